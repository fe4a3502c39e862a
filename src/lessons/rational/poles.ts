import { toComplex } from '../../core/numeric/complex.ts';
import { formatReal } from '../../core/numeric/format.ts';
import { allNear, near } from '../shared/closeness.ts';
import { cueOf, matrixAt, nodesAt, sweepSpan } from '../shared/frames.ts';
import type { Stop } from '../shared/lesson.ts';
import { spectrum } from '../shared/matrices.ts';
import { listed } from '../shared/phrases.ts';
import { finalDiagonal, fixedShift, ORDER, predicted, rateOf, SHIFT, SWEEPS, source, wholeRun } from './fixed-shift.ts';

const tex = String.raw;

const POLE = 1.2;

export const movedPole: Stop = {
  id: 'move-the-pole',
  title: 'Move the pole',
  spec: fixedShift('qh', SHIFT, POLE),
  panels: ['spectrum'],
  settings: { below: '1' },
  write(run) {
    const values = spectrum(matrixAt(run, 0));
    const expected = predicted(values, (x) => (x - SHIFT) / (x - POLE), 1);
    const [top] = finalDiagonal(run);
    return {
      ...wholeRun(run),
      text: tex`The pole can be any number $\kappa$. Before the first sweep, similarities bring the matrix to the form $A=Z+D$, with $Z$ Hessenberg-like and $D=\kappa I$. A sweep then divides by $Z=A-\kappa I$ instead of $A$:

$$p(\lambda)=\frac{\lambda-\mu}{\lambda-\kappa}.$$

Here $\kappa$ = ${POLE}, and the shift is still ${SHIFT}.`,
      claims: {
        'the eigenvalue nearest the pole rises': near(
          top,
          values.toSorted((x, y) => Math.abs(x - POLE) - Math.abs(y - POLE))[0],
          1e-3,
        ),
        'the first coupling shrinks as predicted': near(rateOf(run, 1), expected, 0.05),
      },
      question: {
        prompt: 'Which eigenvalue will appear at the top of the diagonal?',
        options: values.map((x) => ({ text: formatReal(x, 3), holds: near(top, x, 1e-3) })),
        explanation: tex`It is nearest the pole, so it has the largest $|p(\lambda)|$. The ranking predicts the factor ${formatReal(expected, 2)} below row 1, and sweep ${SWEEPS} gave ${formatReal(rateOf(run, 1), 2)}. Now drag the pole $\kappa$ next to another eigenvalue, and that one rises instead.`,
      },
    };
  },
};

const CLOSE_SHIFT = 0.005;

export const cancelling: Stop = {
  id: 'shift-at-pole',
  title: 'When shift and pole cancel',
  spec: fixedShift('qh', CLOSE_SHIFT),
  panels: ['diagnosis'],
  write(run) {
    const values = spectrum(matrixAt(run, 0));
    const p = (x: number): number => (x - CLOSE_SHIFT) / x;
    const sizes = values.map(p);
    const [ofQh, ofQr] = [p, (x: number) => x - CLOSE_SHIFT].map((each) => predicted(values, each, ORDER - 1));
    return {
      step: run.length - 1,
      text: tex`The pole has a price. Put it back at 0, and take the shift $\mu$ = ${CLOSE_SHIFT}, right next to it. Seen from the eigenvalues, the pit and the peak then cancel: $|p(\lambda)|$ is between ${formatReal(Math.min(...sizes), 3)} and ${formatReal(Math.max(...sizes), 3)} for all of them.

A function that is the same everywhere favours nothing. The ratio for the last coupling is ${formatReal(ofQh, 3)}, where QR with this shift would have ${formatReal(ofQr, 2)}. After ${run.sweeps.length} sweeps no eigenvalue has been found.

The **diagnosis** under the diagram works this out from the run. Open it on the full page whenever a matrix of your own is slow.`,
      claims: {
        'the function is nearly constant': sizes.every((x) => near(x, 1, 0.02)),
        'QR would be faster': ofQr < 0.7 && ofQh > 0.99,
        'nothing is found': run.deflations.length === 0,
      },
    };
  },
};

const POLES = [-1, -2, -3, -4];

export const poles: Stop = {
  id: 'poles',
  title: 'The diagonal shifts up',
  spec: {
    source,
    options: { method: 'qh', diagonal: { entries: POLES }, balance: false, maxSweeps: 3 },
  },
  write(run) {
    const { step, until } = sweepSpan(run, 1);
    const [before, after] = [step, until].map((at) =>
      nodesAt(run, at, 'diagonal').flatMap(({ entries }) => entries.map((x) => toComplex(x)[0])),
    );
    const [up, down] = [
      [...before.slice(1), before[ORDER - 1]],
      [before[0], ...before.slice(0, -1)],
    ];
    return {
      step,
      until,
      text: tex`In $A=Z+D$, the diagonal entries of $D$ need not be equal. Each row then has a pole of its own. Here the poles are ${listed(before)}.

A similarity leaves $D$ diagonal only if its two rows have equal poles, because only a multiple of $I$ looks the same after any turn. So before each similarity, the sweep overwrites the upper of the two with the lower, and adjusts $Z$ to keep $A$ as it is.`,
      cue: cueOf('Before the sweep', '$A$ is $Z$ = $QR$ plus the diagonal matrix $D$.'),
      claims: {
        'the poles move up and the last is repeated': allNear(after, up),
        'the eigenvalues are kept': allNear(spectrum(matrixAt(run, until)), spectrum(matrixAt(run, 0)), 1e-9),
      },
      question: {
        prompt: 'What is on the diagonal of $D$ after one sweep?',
        options: [before, up, down].map((entries) => ({ text: listed(entries), holds: allNear(after, entries) })),
        explanation:
          'Every pole has moved up a row, and the first has left. The bottom place is free for any new pole; this run repeats the last one.',
      },
    };
  },
};
