import { abs, EPS, toComplex } from '../../core/numeric/complex.ts';
import { formatReal } from '../../core/numeric/format.ts';
import { adjoint, entry, frobeniusNorm, identity, type Matrix, product } from '../../core/numeric/matrix.ts';
import type { RunSpec } from '../../formats/run-spec.ts';
import { agree, allNear, near } from '../shared/closeness.ts';
import { cueOf, matrixAt, nodesAt, similarityOf, sweepSpan, upTo } from '../shared/frames.ts';
import type { Lesson, Stop } from '../shared/lesson.ts';
import { coupling, hasSubdiagonals, inverse, shifted, spectrum } from '../shared/matrices.ts';
import { lessonRun } from '../shared/open-stop.ts';
import { listed } from '../shared/phrases.ts';
import {
  couplingAfter,
  finalDiagonal,
  fixedShift,
  ORDER,
  polynomial,
  predicted,
  rateOf,
  rational,
  SHIFT,
  SWEEPS,
  wholeRun,
} from './fixed-shift.ts';
import { cancelling, movedPole, poles } from './poles.ts';

const tex = String.raw;

const QR_BEGINS = cueOf(
  'Sweep 1',
  'The first QR sweep has just begun on $A$, which is stored as a chain times a triangle.',
);

const multiplying: Stop = {
  id: 'multiplying',
  title: 'A sweep multiplies',
  spec: fixedShift('qr-wedge'),
  panels: ['spectrum'],
  settings: { sweeps: 'all' },
  write(run) {
    const { step, until } = wholeRun(run);
    const a = matrixAt(run, 0);
    const sweeps = 3;
    const power = upTo(sweeps).reduce((m) => product(m, shifted(a, SHIFT)), identity(ORDER));
    return {
      step,
      until,
      text: tex`To see why QH converges, we first look again at QR. Its step has the function $p(\lambda)=\lambda-\mu$, where $\mu$ is the shift. (This $p$ is not the rank.) We write $p(A)$ for $A-\mu I$.

Any vector is a mixture of the eigenvectors of this $A$. Multiplying by $p(A)$ scales the part with eigenvalue $\lambda$ by $p(\lambda)$. Do it again and again, and the parts with the largest $|p(\lambda)|$ take over. On several vectors at once, this is **subspace iteration**.

Sweeps do it unseen: the $Q$ of ${sweeps} sweeps together is the $Q$ in the QR factorization of $p(A)^${sweeps}$.

The plane shows $|p|$, multiplied over all sweeps so far: small in orange, large in blue. Skip ahead to sweep ${SWEEPS}, and see on the axis of the ranking how far the values have drawn apart.`,
      cue: QR_BEGINS,
      claims: {
        'the sweeps factor a power of p(A)': hasSubdiagonals(
          product(adjoint(similarityOf(run, step - 1, sweepSpan(run, sweeps).until)), power),
          0,
        ),
      },
    };
  },
};

const powers: Stop = {
  id: 'powers',
  title: 'Why QR converges',
  spec: fixedShift('qr-wedge'),
  panels: ['spectrum'],
  write(run) {
    const values = spectrum(matrixAt(run, 0));
    const [rate, expected] = [rateOf(run, ORDER - 1), predicted(values, polynomial, ORDER - 1)];
    const last = finalDiagonal(run)[ORDER - 1];
    const nearest = values.toSorted((x, y) => Math.abs(x - SHIFT) - Math.abs(y - SHIFT))[0];
    return {
      ...wholeRun(run),
      text: tex`So the eigenvalues line up on the diagonal by falling $|p(\lambda)|$, as in the ranking beside the plane.

The coupling below row $k$ is the size of the block under that row, in columns 1 to $k$. When it is zero, the matrix splits in two. After the first few, each sweep multiplies it by about

$$|p(\lambda_{k+1})|\,/\,|p(\lambda_k)|,$$

where $\lambda_k$ is number $k$ in the ranking. Here the eigenvalues are ${listed(values)}, and we hold the shift at $\mu$ = ${SHIFT} for ${SWEEPS} sweeps.`,
      cue: QR_BEGINS,
      claims: {
        'the last coupling shrinks as predicted': near(rate, expected, 0.05),
        'the nearest eigenvalue is last': near(last, nearest, 1e-6),
      },
      question: {
        prompt: 'Which eigenvalue will appear at the bottom of the diagonal?',
        options: values.map((x) => ({ text: formatReal(x, 3), holds: near(last, x, 1e-3) })),
        explanation: tex`The one nearest the shift has the smallest $|p(\lambda)|$, and the last diagonal entry of $A$ is now ${formatReal(last, 6)}. For the last coupling the ranking predicts a factor of ${formatReal(expected, 2)}, and sweep ${SWEEPS} gave ${formatReal(rate, 2)}. Drag the shift $\mu$ nearer to it, and the factor falls.`,
      },
    };
  },
};

/** Halfway between the two largest eigenvalues, which are 1 / (2 − 2 cos(kπ / (2n + 1))) for k = 1 and 3. */
const MIDWAY = [1, 3].reduce((sum, k) => sum + 0.25 / (1 - Math.cos((k * Math.PI) / (2 * ORDER + 1))), 0);

const tie: Stop = {
  id: 'tie',
  title: 'A tie in the ranking',
  spec: fixedShift('qr-wedge', MIDWAY),
  panels: ['spectrum'],
  write(run) {
    const values = spectrum(matrixAt(run, 0));
    const [low, high] = values.slice(-2);
    const [first, last] = [1, SWEEPS].map((sweep) => couplingAfter(run, sweep, ORDER - 1));
    return {
      ...wholeRun(run),
      text: tex`If the ranking is the whole story, we can make QR fail. Put the shift at ${formatReal(MIDWAY, 3)}, halfway between the eigenvalues ${formatReal(low, 3)} and ${formatReal(high, 3)}. Both now have $|p(\lambda)|$ = ${formatReal(high - MIDWAY, 3)}, so their ratio is 1, and neither sinks below the other.

Skip ahead. The last coupling is ${formatReal(first, 2)} after one sweep, and ${formatReal(last, 2)} after ${SWEEPS}.

Now drag the shift $\mu$ to the left or right, or tab to it and use the arrow keys. The sweeps run again as you move it, and the nearer eigenvalue wins. Dragging straight up or down is no help, because the two distances stay equal.`,
      cue: QR_BEGINS,
      claims: {
        'the ratio is one': near(
          predicted(values, (x) => x - MIDWAY, ORDER - 1),
          1,
        ),
        'the coupling stays large': last > 0.5 * first && run.deflations.length === 0,
        'a shift to either side picks the nearer eigenvalue': [low, high].every((x) =>
          near(finalDiagonal(lessonRun(fixedShift('qr-wedge', x + 0.01)))[ORDER - 1], x, 1e-6),
        ),
      },
    };
  },
};

const rationalFunction: Stop = {
  id: 'rational-function',
  title: 'QH divides as well',
  spec: fixedShift('qh'),
  write(run) {
    const { step, until } = sweepSpan(run, 1);
    const [a, q] = [matrixAt(run, step), similarityOf(run, step, until)];
    const lessShift = shifted(a, SHIFT);
    const factors = (m: Matrix): boolean => hasSubdiagonals(product(adjoint(q), m), 0);
    return {
      step,
      until,
      text: tex`Which function $p$ belongs to QH? Let $Q$ be the product of a sweep’s similarities. The sweep multiplies by $p(A)$ if $p(A)$ is $Q$ times a triangle, that is, if $Q^Hp(A)$ is triangular.

Recall that a QH sweep is a QR sweep with its last half left out. The whole sweep multiplies by $A-\mu I$. The missing half is a QR sweep without a shift, which multiplies by $A$.`,
      cue: cueOf('Before the sweep', '$A$ is stored as an ascending chain times a triangle.'),
      claims: {
        'the inverse is right': agree(product(a, inverse(a)), identity(ORDER)),
        'QH iterates with (λ − μ)/λ': factors(product(lessShift, inverse(a))),
      },
      question: {
        prompt: 'Which matrix does the $Q^H$ of this QH sweep make triangular?',
        options: [
          { text: tex`$A-\mu I$`, holds: factors(lessShift) },
          { text: tex`$(A-\mu I)\,A$`, holds: factors(product(lessShift, a)) },
          { text: tex`$(A-\mu I)\,A^{-1}$`, holds: factors(product(lessShift, inverse(a))) },
        ],
        explanation: tex`Leaving out a multiplication divides. So QH iterates with $p(\lambda)=(\lambda-\mu)/\lambda$, a **rational function**: a quotient of polynomials. It is zero at the shift, and infinite at 0, its **pole**. Yet the sweep inverts nothing.`,
      },
    };
  },
};

const firstRotation: Stop = {
  id: 'first-rotation',
  title: 'Where the function enters',
  spec: fixedShift('qh'),
  panels: ['inside'],
  write(run) {
    const step = run.find('open');
    const a = matrixAt(run, 0);
    const p = product(shifted(a, SHIFT), inverse(a));
    const turned = product(adjoint(similarityOf(run, step - 1, step)), p);
    return {
      step,
      text: tex`How can a chase know about $p$? By the implicit Q theorem, the first column of $Q$ fixes all the rest. So it is enough that this column points the same way as the first column of $p(A)$.

For QH, $p(A)=I-\mu A^{-1}$, and $A^{-1}$ is Hessenberg. So that column has only two entries that are not zero. With $\mu$ = ${SHIFT} they are ${formatReal(entry(p, 0, 0)[0], 3)} and ${formatReal(entry(p, 1, 0)[0], 3)}.

The picture under the diagram draws a multiple of this pair as an arrow. The sweep’s first rotation is the one that turns it onto the axis. Move the shift there, and the arrow turns. All the later rotations only repair the structure, and never look at the shift.`,
      claims: {
        'p(A) is Hessenberg': hasSubdiagonals(p, 1),
        'the first rotation clears the second entry': abs(entry(turned, 1, 0)) < 1e-12 * abs(entry(turned, 0, 0)),
      },
    };
  },
};

const extra: Stop = {
  id: 'extra-convergence',
  title: 'Convergence at the top too',
  spec: fixedShift('qh'),
  panels: ['spectrum'],
  settings: { below: '1' },
  write(run) {
    const values = spectrum(matrixAt(run, 0));
    const qr = lessonRun(fixedShift('qr-wedge'));
    const [ofQh, ofQr] = [run, qr].map((each) => couplingAfter(each, SWEEPS, 1));
    const [fast, slow] = [rational, polynomial].map((p) => predicted(values, p, 1));
    return {
      ...wholeRun(run),
      text: tex`The shift $\mu$ = ${SHIFT} is far from the two smallest eigenvalues, ${listed(values.slice(0, 2)).replace(', ', ' and ')}. To QR they look almost alike: the ratio of their $|\lambda-\mu|$ is ${formatReal(slow, 2)}. After ${SWEEPS} QR sweeps, the coupling below row 1 is still ${formatReal(ofQr, 2)}.

QH gets the same matrix and the same shift, but its function is

$$p(\lambda)=\frac{\lambda-\mu}{\lambda}.$$

The plane shows $|p|$: an orange pit at the shift, and a blue peak at the pole.`,
      claims: {
        'QR hardly separates them': slow > 0.95 && ofQr > 0.1,
        'QH shrinks the first coupling as predicted': near(rateOf(run, 1), fast, 0.05),
        'small eigenvalues rise': allNear(finalDiagonal(run), values, 0.01),
      },
      question: {
        prompt: `How large is that coupling after ${SWEEPS} QH sweeps?`,
        options: [
          { text: 'Larger: QH does only half of the work', holds: ofQh > 2 * ofQr },
          { text: 'About the same', holds: ofQh <= 2 * ofQr && ofQh >= ofQr / 10 },
          { text: 'Over ten times smaller', holds: ofQh < ofQr / 10 },
        ],
        explanation: tex`It is ${formatReal(ofQh, 2)}. These two eigenvalues stand on the steep side of the peak, so their ratio is ${formatReal(fast, 2)}. The shift draws one eigenvalue to the bottom, and the pole draws those near it to the top. This is the **extra convergence** of QH.`,
      },
    };
  },
};

const RACE_ORDER = 8;
const race = (method: 'qh' | 'qr-wedge'): RunSpec => ({
  source: { example: 'hessenberg-like', size: RACE_ORDER },
  options: { method },
});

const goodShifts: Stop = {
  id: 'good-shifts',
  title: 'What it is worth',
  spec: race('qh'),
  panels: ['convergence'],
  reference: 'qr-wedge',
  write(run) {
    const qr = lessonRun(race('qr-wedge'));
    const [ours, theirs] = [run, qr].map(({ sweeps }) => sweeps[sweeps.length - 1].similarities);
    return {
      ...wholeRun(run),
      text: tex`In practice each sweep takes a new shift: the Wilkinson shift, an eigenvalue of the last $2\times2$ block. Soon the pit lies almost exactly on one eigenvalue. Its $|p(\lambda)|$ is then tiny, and that matters far more than the pole.

On this random matrix of order ${RACE_ORDER}, QH takes ${run.sweeps.length} sweeps and QR takes ${qr.sweeps.length}. In the plot, each falling curve is the last coupling on the way to one eigenvalue. The curves get steeper as they fall, because a smaller coupling gives a better shift.

So do not expect far fewer sweeps. The main gain is that they are cheaper: ${ours} similarities in all, against ${theirs}.`,
      claims: {
        'both converge': [run, qr].every(({ result }) => result.status === 'converged'),
        'the sweeps are about as many': near(run.sweeps.length, qr.sweeps.length, 0.25),
        'QH has far fewer similarities': ours < 0.65 * theirs,
      },
    };
  },
};

const split: Stop = {
  id: 'split',
  title: 'When a coupling is small enough',
  spec: race('qh'),
  panels: ['inside'],
  write(run) {
    const [{ frame, row, sweep }] = run.deflations;
    const [before, after] = [frame - 1, frame].map((at) => matrixAt(run, at));
    const [dropped, norm] = [coupling(before, row + 1), frobeniusNorm(before)];
    return {
      step: frame,
      text: tex`A coupling shrinks, but seldom becomes exactly zero. After sweep ${sweep}, the one below row ${row + 1} is ${formatReal(dropped, 2)}. Its size is measured by the **norm**: the root of the sum of the squared sizes of the entries. The whole matrix has the norm ${formatReal(norm, 2)}.

Rounding changes the matrix by about ${formatReal(EPS, 2)} of its norm anyway, so dropping less than that does no further harm. That is the threshold in the picture under the diagram.

In a Hessenberg matrix, a deflation drops one entry. Here the coupling is a whole block, but every entry in it has the sine of one rotation as a factor. Setting that sine to zero drops them all, and row ${row + 2} is left with its eigenvalue.`,
      claims: {
        'the coupling is below rounding error': dropped > 0 && dropped < EPS * norm,
        'the rotation has no sine left': nodesAt(run, frame, 'rotation').every(
          (g) => g.row !== row || abs(toComplex(g.s)) === 0,
        ),
        'the whole block goes with it': coupling(after, row + 1) === 0,
        'the last row splits off': row === RACE_ORDER - 2,
      },
    };
  },
};

export const convergence: Lesson = {
  id: 'qh-convergence',
  title: 'Why QH converges',
  summary: 'A rational function sorts the eigenvalues: its zero draws one down, and its pole draws others up.',
  stops: [
    multiplying,
    powers,
    tie,
    rationalFunction,
    firstRotation,
    extra,
    movedPole,
    cancelling,
    goodShifts,
    split,
    poles,
  ],
};
