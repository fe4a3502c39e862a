import { toComplex } from '../../core/numeric/complex.ts';
import { formatReal } from '../../core/numeric/format.ts';
import { adjoint, difference, identity, type Matrix, product, tabulate } from '../../core/numeric/matrix.ts';
import type { RunSpec } from '../../formats/run-spec.ts';
import { matrixAt, nodesAt } from '../shared/frames.ts';
import type { Lesson, LessonRun, Stop } from '../shared/lesson.ts';
import { lessonRun } from '../shared/open-stop.ts';
import {
  agree,
  allNear,
  coupling,
  hasSubdiagonals,
  listed,
  near,
  realDiagonal,
  similarityOf,
  spectrum,
  sweepSpan,
} from './measure.ts';

const tex = String.raw;
const [ORDER, SHIFT, SWEEPS] = [4, 10, 10];
const source = { example: 'min-ij', size: ORDER };
const fixedShift = (method: 'qh' | 'qr-wedge'): RunSpec => ({
  source,
  options: { method, shift: { fixed: SHIFT }, maxSweeps: SWEEPS, balance: false },
});

const couplingAfter = (run: LessonRun, sweep: number, rows: number): number =>
  coupling(matrixAt(run, sweepSpan(run, sweep).until), rows);

/** The factor by which the last sweep shrank the block below these rows. */
const rateOf = (run: LessonRun, rows: number): number =>
  couplingAfter(run, SWEEPS, rows) / couplingAfter(run, SWEEPS - 1, rows);

/** What subspace iteration predicts for that factor. */
function predicted(eigenvalues: number[], p: (x: number) => number, rows: number): number {
  const sizes = eigenvalues.map((x) => Math.abs(p(x))).sort((x, y) => y - x);
  return sizes[rows] / sizes[rows - 1];
}

const polynomial = (x: number): number => x - SHIFT;
const rational = (x: number): number => (x - SHIFT) / x;
const wholeRun = (run: LessonRun): { step: number; until: number } => ({
  step: sweepSpan(run, 1).step,
  until: run.length - 1,
});

const powers: Stop = {
  id: 'powers',
  title: 'Why QR converges',
  spec: fixedShift('qr-wedge'),
  panels: ['maps'],
  write(run) {
    const values = spectrum(matrixAt(run, 0));
    const [rate, expected] = [rateOf(run, ORDER - 1), predicted(values, polynomial, ORDER - 1)];
    const last = realDiagonal(matrixAt(run, run.length - 1))[ORDER - 1];
    const nearest = values.toSorted((x, y) => Math.abs(x - SHIFT) - Math.abs(y - SHIFT))[0];
    return {
      ...wholeRun(run),
      text: tex`Multiply vectors by $p(A)$ again and again, and the eigenvectors with the largest $|p(\lambda)|$ take over. This is **subspace iteration**. A QR step, or **sweep**, does it unseen, with $p(\lambda)=\lambda-\mu$.

So the eigenvalues line up on the diagonal by falling $|p(\lambda)|$. The **coupling** after row $k$, the norm of the block below that row and left of the diagonal, shrinks per sweep by about

$$|p(\lambda_{k+1})|\,/\,|p(\lambda_k)|.$$

This matrix has the eigenvalues ${listed(values)}. We hold the shift at $\mu$ = ${SHIFT} for ${SWEEPS} sweeps.`,
      claims: {
        'the last coupling shrinks as predicted': near(rate, expected, 0.05),
        'the nearest eigenvalue is last': near(last, nearest, 1e-6),
      },
      question: {
        prompt: 'Which eigenvalue will appear at the bottom of the diagonal?',
        options: values.map((x) => ({ text: formatReal(x, 3), holds: near(last, x, 1e-3) })),
        explanation: tex`The one nearest the shift has the smallest $|p(\lambda)|$: the last diagonal entry of the product $QR$ is now ${formatReal(last, 6)}. For the last coupling the formula predicts a factor of ${formatReal(expected, 2)}, and sweep ${SWEEPS} gave ${formatReal(rate, 2)}.`,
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
    // The inverse of min(i, j) is a second difference.
    const inverse = tabulate(ORDER, ORDER, (i, j) =>
      i === j ? (i + 1 < ORDER ? 2 : 1) : -Number(Math.abs(i - j) === 1),
    );
    const shifted = difference(
      a,
      tabulate(ORDER, ORDER, (i, j) => (i === j ? SHIFT : 0)),
    );
    const factors = (m: Matrix): boolean => hasSubdiagonals(product(adjoint(q), m), 0);
    return {
      step,
      until,
      text: tex`Which $p$ belongs to QH? The test is this: a sweep with the unitary matrix $Q$ iterates with $p$ if $Q^H p(A)$ is triangular.

Recall that a QH sweep is a QR sweep with its last half left out. The whole sweep multiplies by $A-\mu I$. The missing half is a QR sweep without a shift, which multiplies by $A$.`,
      claims: {
        'the inverse is right': agree(product(a, inverse), identity(ORDER)),
        'QH iterates with (λ − μ)/λ': factors(product(shifted, inverse)),
      },
      question: {
        prompt: 'Which matrix does the $Q^H$ of this QH sweep make triangular?',
        options: [
          { text: tex`$A-\mu I$`, holds: factors(shifted) },
          { text: tex`$(A-\mu I)\,A$`, holds: factors(product(shifted, a)) },
          { text: tex`$(A-\mu I)\,A^{-1}$`, holds: factors(product(shifted, inverse)) },
        ],
        explanation: tex`Leaving out a multiplication divides. So QH iterates with $p(\lambda)=(\lambda-\mu)/\lambda$, a **rational function**: a quotient of polynomials. It is zero at the shift, and infinite at 0, its **pole**. Yet the sweep inverts nothing.`,
      },
    };
  },
};

const extra: Stop = {
  id: 'extra-convergence',
  title: 'Convergence at the top too',
  spec: fixedShift('qh'),
  panels: ['maps'],
  write(run) {
    const values = spectrum(matrixAt(run, 0));
    const qr = lessonRun(fixedShift('qr-wedge'));
    const [ofQh, ofQr] = [run, qr].map((each) => couplingAfter(each, SWEEPS, 1));
    const [fast, slow] = [rational, polynomial].map((p) => predicted(values, p, 1));
    return {
      ...wholeRun(run),
      text: tex`The shift $\mu$ = ${SHIFT} is far from the two smallest eigenvalues, ${listed(values.slice(0, 2)).replace(', ', ' and ')}. To $\lambda-\mu$ they look almost alike: the ratio is ${formatReal(slow, 2)}. After ${SWEEPS} QR sweeps, the coupling after the first row is still ${formatReal(ofQr, 2)}.

QH gets the same matrix and the same shift, but iterates with

$$p(\lambda)=\frac{\lambda-\mu}{\lambda}.$$`,
      claims: {
        'QR hardly separates them': slow > 0.95 && ofQr > 0.1,
        'QH shrinks the first coupling as predicted': near(rateOf(run, 1), fast, 0.05),
        'small eigenvalues rise': allNear(realDiagonal(matrixAt(run, run.length - 1)), values, 0.01),
      },
      question: {
        prompt: `How large is that coupling after ${SWEEPS} QH sweeps?`,
        options: [
          { text: 'Larger: QH does only half of the work', holds: ofQh > 2 * ofQr },
          { text: 'About the same', holds: ofQh <= 2 * ofQr && ofQh >= ofQr / 10 },
          { text: 'Over ten times smaller', holds: ofQh < ofQr / 10 },
        ],
        explanation: tex`It is ${formatReal(ofQh, 2)}. Dividing by $\lambda$ brings the ratio down to ${formatReal(fast, 2)}. While the shift draws one eigenvalue to the bottom, the pole draws the small ones to the top. This is the **extra convergence** of QH.`,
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
      text: tex`In practice each sweep takes a new shift: the **Wilkinson shift**, the eigenvalue of the last $2\times2$ block that is nearer the last entry. Near the end, $\lambda-\mu$ is tiny for one eigenvalue, and that matters far more than the pole.

On this random matrix of order ${RACE_ORDER}, QH takes ${run.sweeps.length} sweeps and QR takes ${qr.sweeps.length}. In the plot, each falling curve is the last coupling on the way to one eigenvalue.

So do not expect far fewer sweeps. The main gain is that they are cheaper: ${ours} similarities in all, against ${theirs}.`,
      claims: {
        'both converge': [run, qr].every(({ result }) => result.status === 'converged'),
        'the sweeps are about as many': near(run.sweeps.length, qr.sweeps.length, 0.25),
        'QH has far fewer similarities': ours < 0.65 * theirs,
      },
    };
  },
};

const poles: Stop = {
  id: 'poles',
  title: 'The diagonal shifts up',
  spec: { source, options: { method: 'qh', diagonal: { entries: [-1, -2, -3, -4] }, balance: false, maxSweeps: 3 } },
  numbers: true,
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
      text: tex`The pole need not be 0. Store $A=Z+D$, with $Z$ Hessenberg-like and $D$ diagonal. QH then takes its $Q$ from $(A-\mu I)\,Z^{-1}$. If $D=\kappa I$, that is

$$p(\lambda)=\frac{\lambda-\mu}{\lambda-\kappa},$$

so the entries of $D$ are called the poles. Here they are ${listed(before)}.

A rotation leaves $D$ diagonal only if its two rows have equal poles. So before each similarity, the sweep overwrites the upper of the two with the lower, and adjusts $Z$ to keep $A$ as it is.`,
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

export const convergence: Lesson = {
  id: 'qh-convergence',
  title: 'Why QH converges',
  summary: 'A rational function sorts the eigenvalues: its zero draws one down, and its pole draws others up.',
  stops: [powers, rationalFunction, extra, goodShifts, poles],
};
