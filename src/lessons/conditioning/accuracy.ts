import { backwardError } from '../../core/analysis/backward-error.ts';
import { trustedDigits } from '../../core/analysis/trusted-digits.ts';
import { type Complex, distance, EPS } from '../../core/numeric/complex.ts';
import { formatScalar } from '../../core/numeric/format.ts';
import { adjoint, frobeniusNorm, type Matrix, product } from '../../core/numeric/matrix.ts';
import { singularValues } from '../../core/numeric/singular-values.ts';
import { denseMatrix } from '../../core/problems/dense.ts';
import { estimateErrors } from '../../core/results/errors/estimate.ts';
import { decompose } from '../../core/run/decomposition.ts';
import { Driver } from '../../core/run/driver.ts';
import type { RunSpec } from '../../formats/run-spec.ts';
import { agree, near } from '../shared/closeness.ts';
import { cueOf } from '../shared/frames.ts';
import type { Question, Stop } from '../shared/lesson.ts';
import { real, shifted } from '../shared/matrices.ts';
import { tex } from '../shared/phrases.ts';

const options: RunSpec['options'] = { method: 'hessenberg-qr', balance: false };
const PROBE: Complex = [-2, 0.3];

/** The norm of the smallest change that makes z an eigenvalue. */
const leastChange = (a: Matrix, z: Complex): number => Math.min(...singularValues(shifted(a, z)));

const gapTo = (values: Complex[], z: Complex): number => Math.min(...values.map((value) => distance(value, z)));

const isNormal = (a: Matrix): boolean => agree(product(adjoint(a), a), product(a, adjoint(a)));

/** Of a tridiagonal matrix that is constant along its diagonals. */
const exactEigenvalues = (a: Matrix): Complex[] =>
  Array.from({ length: a.height }, (_, k) => [
    real(a, 0, 0) + 2 * Math.sqrt(real(a, 1, 0) * real(a, 0, 1)) * Math.cos(((k + 1) * Math.PI) / (a.height + 1)),
    0,
  ]);

/** Each option holds if it is within a factor of the truth. */
const sizeOptions = (sizes: number[], truth: number, factor: number): Question['options'] =>
  sizes.map((size) => ({
    text: `About $${tex(size, 1)}$`,
    holds: Math.abs(Math.log(size / truth)) < Math.log(factor),
  }));

const discs: Stop = {
  id: 'pseudospectra',
  title: 'How far can an eigenvalue move?',
  spec: { source: { example: 'second-difference', size: 5 }, options },
  numbers: true,
  panels: ['pseudospectra'],
  conceals: 'readings',
  write(run) {
    const a = denseMatrix(run.problem);
    const z: Complex = [real(a, 0, 0), PROBE[1]];
    const [gap, change] = [gapTo(run.result.eigenvalues, z), leastChange(a, z)];
    return {
      step: 0,
      text: `Entries are measured or rounded, so we never have the matrix $A$ exactly. We have $A+E$, with a small error $E$. Its size is its **norm** $\\|E\\|$: the most by which it can lengthen a vector.

Pick any complex number $z$, and ask how large $E$ must be to make $z$ an eigenvalue. The answer is written $\\sigma_{\\min}(zI-A)$, and the lower picture shades the plane by it. All the points that an error of a given size can reach form a **pseudospectrum**.

Drag the ring, which is $z$. The curve through it bounds the pseudospectrum that just reaches it.`,
      claims: { 'the matrix is normal': isNormal(a), 'the change equals the distance': near(change, gap) },
      question: {
        prompt: `This matrix is symmetric. How large an error moves an eigenvalue by $${tex(gap)}$, to ${formatScalar(z)}?`,
        options: sizeOptions([gap / 100, gap, gap * 10], change, 2),
        explanation: `It takes $${tex(change)}$, the distance itself, so the pseudospectra are discs. That holds for every **normal** matrix: one whose eigenvectors are perpendicular, as those of symmetric and unitary matrices are.`,
      },
    };
  },
};

const nonNormal: Stop = {
  id: 'non-normal',
  title: 'Far from normal',
  spec: { source: { example: 'convection', size: 12 }, options },
  panels: ['pseudospectra'],
  conceals: 'readings',
  write(run) {
    const a = denseMatrix(run.problem);
    const [gap, change] = [gapTo(exactEigenvalues(a), PROBE), leastChange(a, PROBE)];
    return {
      step: 0,
      text: `This matrix has $${tex(real(a, 0, 0))}$ on its diagonal, $${tex(real(a, 1, 0))}$ just below it and $${tex(real(a, 0, 1))}$ just above. It describes something carried along by a current. Its eigenvalues are real and distinct, as before.

But its eigenvectors are nearly parallel. To build an ordinary vector from them takes huge amounts that almost cancel, and a small error spoils the cancellation.

Drag $z$ away from the eigenvalues, and count the shades that it crosses. Each is a factor of ten in $\\sigma_{\\min}$.`,
      claims: {
        'the matrix is not normal': !isNormal(a),
        'the eigenvalues are real': run.result.eigenvalues.every((value) => gapTo(exactEigenvalues(a), value) < 1e-6),
      },
      question: {
        prompt: `The point ${formatScalar(PROBE)} is again about $${tex(gap, 1)}$ from the nearest eigenvalue. How large an error makes it an eigenvalue?`,
        options: sizeOptions([gap, gap / 100, change], change, 2),
        explanation: `An error of $${tex(change, 2)}$ moves an eigenvalue $${tex(gap / change, 1)}$ times as far. Such eigenvalues are **ill conditioned**. That is a fact about the matrix, whichever algorithm we use.`,
      },
    };
  },
};

const roundingLevel: Stop = {
  id: 'rounding-level',
  title: 'A good algorithm, and a wrong answer',
  spec: { source: { example: 'convection', size: 40 }, options },
  panels: ['pseudospectra'],
  write(run) {
    const a = denseMatrix(run.problem);
    const { eigenvalues } = run.result;
    const [worst] = eigenvalues.toSorted((x, y) => Math.abs(y[1]) - Math.abs(x[1]));
    const off = gapTo(exactEigenvalues(a), worst);
    const backward = backwardError(decompose(new Driver(run.problem, options)));
    return {
      step: run.length - 1,
      text: `Here is the same kind of matrix, of order ${a.height}, at the end of its run. A formula gives its eigenvalues, and they are all real. Yet the computed ones, the dots, are not: one is ${formatScalar(worst, 2)}.

Rounding acts like an error $E$ of about $${tex(EPS, 1)}$ times the size of $A$. The orange region is the pseudospectrum of that **rounding level**. In 16 digits, no point inside it can be told from an eigenvalue.

The **backward error** is the size, relative to $A$, of a change for which the computed eigenvalues are exact.`,
      cue: cueOf('The run is over', 'Every row has split off, and nothing has gone wrong on the way.'),
      claims: {
        'the run converges': run.result.status === 'converged',
        'the formula gives real values': real(a, 1, 0) * real(a, 0, 1) > 0,
        'the answer is far off': off > 0.01,
        'the worst value is at the rounding level': leastChange(a, worst) < 10 * EPS * frobeniusNorm(a),
      },
      question: {
        prompt: `The answer is off by $${tex(off, 1)}$. How large is this run's backward error?`,
        options: sizeOptions([off, 1e-8, 1e-15], backward, 30),
        explanation: `It is $${tex(backward, 1)}$. The algorithm has solved a problem as near to ours as rounding allows, and that problem has quite different eigenvalues.`,
      },
    };
  },
};

const digits: Stop = {
  id: 'trusted-digits',
  title: 'Which digits can you trust?',
  spec: { source: { example: 'frank', size: 8 }, options },
  panels: ['eigenvalues'],
  conceals: 'panels',
  write(run) {
    const { eigenvalues } = run.result;
    const rows = estimateErrors(run.problem, eigenvalues)
      .map(({ error, reference: { condition } }, k) => ({
        value: eigenvalues[k][0],
        condition,
        digits: trustedDigits(eigenvalues[k], error),
      }))
      .sort((x, y) => x.condition - y.condition);
    const [best, worst] = [rows[0], rows[rows.length - 1]];
    const lost = best.digits - worst.digits;
    return {
      step: run.length - 1,
      text: `Most matrices lie between these extremes, and each eigenvalue has its own sensitivity. Its **condition number** says how many times a tiny error in the matrix can be magnified in it: $$\\text{error}\\lesssim\\text{condition}\\times\\|E\\|.$$ Every factor of ten costs a digit. An eigenvalue much smaller than the matrix loses more, since the same error is a larger share of it.

In this matrix, the eigenvalue $${tex(best.value)}$ has the condition number $${tex(best.condition, 2)}$, and ${best.digits} digits that can be trusted.`,
      cue: cueOf('The run is over', 'The eigenvalues stand on the diagonal.'),
      claims: {
        'the run converges': run.result.status === 'converged',
        'the condition numbers explain the loss': Math.abs(lost - Math.log10(worst.condition / best.condition)) < 2,
      },
      question: {
        prompt: `The eigenvalue $${tex(worst.value)}$ has the condition number $${tex(worst.condition, 2)}$. How many digits fewer does it keep?`,
        options: [0, 4, 12].map((count) => ({
          text: count === 0 ? 'None' : `About ${count}`,
          holds: Math.abs(count - lost) <= 1,
        })),
        explanation: `It keeps ${worst.digits}, which is ${lost} fewer. The table greys out the digits that cannot be trusted: one run gives some eigenvalues to nearly full accuracy, and others not.`,
      },
    };
  },
};

export const ACCURACY: Stop[] = [discs, nonNormal, roundingLevel, digits];
