import { abs, distance, EPS, scale, toComplex } from '../../core/numeric/complex.ts';
import { coefficientError } from '../../core/problems/backward-error/coefficient-error.ts';
import type { RunSpec } from '../../formats/run-spec.ts';
import type { Lesson, LessonRun } from '../shared/lesson.ts';
import {
  countInFirstSweep,
  numberOptions,
  partNamed,
  rankFromUnitary,
  rotationsOf,
  scientific,
  traceOf,
} from './measure.ts';

const K = 2;
const WILKINSON: RunSpec = {
  source: { example: 'wilkinson-polynomial', size: 20 },
  options: { method: 'amvw' },
};

/** The power of two by which the set-up divided the roots. */
const scalingOf = (run: LessonRun): number =>
  2 ** Math.round(Math.log2(abs(traceOf(run.frame(0))) / abs(traceOf(run.frame(run.sweeps[0].frames.first)))));

/** By default for the scaled polynomial, which is the one that the method works on. */
function backwardError(run: LessonRun, divisor = scalingOf(run)): number {
  const { problem, result } = run;
  if (problem.kind !== 'polynomial') throw new Error('Only a polynomial has a coefficient error.');
  return coefficientError(
    problem.coefficients.map((x, k) => scale(toComplex(x), divisor ** -k)),
    result.eigenvalues.map((x) => scale(x, 1 / divisor)),
  );
}

/** The turnovers that take the first sweep's misfit one row down. */
function turnoversInOneRound(run: LessonRun): { step: number; until: number; turnovers: number } {
  const step = run.find('similarity', run.sweeps[0].frames.first + 1);
  const until = run.find('similarity', step + 1);
  const ops = Array.from({ length: until - step }, (_, k) => run.frame(step + k).op);
  return { step, until, turnovers: ops.filter((op) => op === 'turnover').length };
}

export const stability: Lesson = {
  id: 'backward-stability',
  title: 'Nothing but rotations: fast and stable',
  summary: 'Unitary QR, AMVW and LFR chase one rotation through others. What does that promise about the answer?',
  stops: [
    {
      id: 'unitary',
      title: 'A unitary matrix needs no triangle',
      spec: { source: { example: 'unitary-hessenberg', size: 5 }, options: { method: 'unitary-qr' } },
      panels: ['plane'],
      write(run) {
        const { first, last } = run.sweeps[0].frames;
        const { size, expression } = run.frame(first - 1);
        const rotations = rotationsOf(expression).length;
        const turnovers = countInFirstSweep(run, 'turnover');
        return {
          step: first - 1,
          until: last,
          text: `Factor a unitary Hessenberg matrix as $QR$. Then $R$ is both triangular and unitary, so it is a diagonal matrix $D$ of **phases**: numbers of modulus one. Here ${rotations} rotations and ${size} phases hold the whole matrix.

A QR step brings in a misfit and chases it to the bottom, where it fuses. Passing $D$ is almost free, and each turnover in $Q$ moves it down a row. Rounding may nudge a rotation, but rescaling makes it a rotation again, so the matrix stays unitary.`,
          claims: {
            'one chain holds the matrix': rotations === size - 1,
            'the step has two fusions': countInFirstSweep(run, 'fusion') === 2,
            'the matrix is unitary at the end': rankFromUnitary(run.frame(run.length - 1)) === 0,
            'the eigenvalues have modulus one': run.result.eigenvalues.every((x) => Math.abs(abs(x) - 1) < 4 * EPS),
          },
          question: {
            prompt: `The misfit starts on rows 1–2, and fuses on rows ${size - 1}–${size}. How many turnovers does it take?`,
            options: numberOptions([size - 2, size, size * rotations], turnovers),
            explanation: `${turnovers}, which is $n - 2$, so a step costs $O(n)$. Further steps turn $Q$ into the identity, and leave the eigenvalues in $D$, all on the unit circle.`,
          },
        };
      },
    },
    {
      id: 'amvw',
      title: 'A companion matrix in three chains',
      spec: { source: { example: 'companion', size: 5 }, options: { method: 'amvw' } },
      write(run) {
        const { step, until, turnovers } = turnoversInOneRound(run);
        const n = run.frame(0).size;
        const { size, expression } = run.frame(run.sweeps[0].frames.first - 1);
        return {
          step,
          until,
          text: `A companion matrix is only unitary plus rank one, so its triangle $R$ is full. **AMVW**, named for Aurentz, Mach, Vandebril and Watkins, writes that in rotations too. With one extra row and column,
$$A = Q\\,D\\,\\underbrace{L\\,(B + e_1y^T)}_{R}.$$
The chains $Q$ and $B$ descend, and $L$ ascends; $e_1$ is the first column of the identity. For degree ${n}, that is ${rotationsOf(expression).length} rotations.

The vector $y$ is never stored. The extra row of $A$ is zero, and that determines $y$ from the rotations. So there is no second copy to drift away.`,
          claims: {
            'one row is added': size === n + 1,
            'there are three chains': rotationsOf(expression).length === 3 * n - 1,
            'the misfit goes through B, L and Q':
              [1, 2, 4].map((k) => run.frame(step + k).move).join() === 'through-b,through-l,through-q',
            'it ends one row lower': run.frame(until).row === run.frame(step).row + 1,
          },
          question: {
            prompt: 'The misfit is at the far right, in mid-chase. How many turnovers take it once round?',
            options: numberOptions([1, 3, n], turnovers),
            explanation: `${turnovers}, whatever the degree: down through $B$, up through $L$, down through $Q$. It ends one row lower. A step costs $O(n)$, and all the roots $O(n^2)$.`,
          },
        };
      },
    },
    {
      id: 'lfr',
      title: 'Higher rank, more chains',
      spec: { source: { example: 'unitary-plus-low-rank', size: 5, rank: K }, options: { method: 'lfr' } },
      write(run) {
        const { step, until, turnovers } = turnoversInOneRound(run);
        const n = run.frame(0).size;
        const ready = run.frame(run.sweeps[0].frames.first - 1);
        return {
          step,
          until,
          text: `The idea extends to any matrix that is unitary plus rank $k$. Bevilacqua, Del Corso and Gemignani add $k$ rows and columns, and write the result in **LFR form**:
$$L\\,\\underbrace{(QD + TZ^H)}_{F}\\,R.$$
Here $R$ is no triangle: it is $k$ descending chains, and $L$ is $k$ ascending ones. $Q$ is still one chain. The low-rank part $TZ^H$ sits in the top $k$ rows, where the misfit never meets it.

In this picture $n = ${n}$ and $k = ${K}$.`,
          claims: {
            'the input is unitary plus rank k': rankFromUnitary(run.frame(0)) === K,
            'k rows are added': ready.size === n + K,
            'L and R have k chains each': ['L', 'R'].every((x) => rotationsOf(partNamed(ready, x)).length === K * n),
            'Q stays below the top k rows': rotationsOf(partNamed(ready, 'Q')).every(({ row }) => row >= K),
            'a round has 2k + 1 turnovers': turnovers === 2 * K + 1,
          },
          question: {
            prompt: 'How many turnovers take the misfit once round now?',
            options: numberOptions([3, 2 * K + 1, 3 * K], turnovers),
            explanation: `${turnovers}, which is $2k + 1$: one for each chain. It drops $k$ rows in $R$ and one in $Q$, and climbs $k$ in $L$. A step costs $O(nk)$.`,
          },
        };
      },
    },
    {
      id: 'backward',
      title: 'The exact answer to a nearby question',
      spec: WILKINSON,
      write(run) {
        const error = backwardError(run);
        const { status, eigenvalues } = run.result;
        return {
          step: run.sweeps[0].frames.first - 1,
          until: run.length - 1,
          text: String.raw`Wilkinson’s polynomial $(x-1)\cdots(x-${run.frame(0).size})$ broke the method on generators. Give it to AMVW, which first divides the roots by ${scalingOf(run)} to even out the coefficients. Call that scaled polynomial $p$.

To judge the computed roots, multiply them out into a polynomial $\hat p$. Their joint **backward error** is the largest difference between the coefficients of $\hat p$ and $p$, divided by the largest coefficient of $p$.

A method is **backward stable** if that is always a modest multiple of the rounding unit, about ${scientific(EPS)}. It has then solved a nearby problem exactly.`,
          claims: { 'every root is found': status === 'converged' && eigenvalues.length === run.frame(0).size },
          question: {
            prompt: 'How large is the backward error here?',
            options: [
              { text: 'Below $10^{-12}$', holds: error < 1e-12 },
              { text: 'Between $10^{-12}$ and $10^{-4}$', holds: error >= 1e-12 && error <= 1e-4 },
              { text: 'Above $10^{-4}$', holds: error > 1e-4 },
            ],
            explanation: `It is ${scientific(error)}, with all ${eigenvalues.length} roots found (${scientific(backwardError(run, 1))} with the scaling undone). Each turnover is exact for slightly different rotations, and unitary factors never magnify such errors.`,
          },
        };
      },
    },
    {
      id: 'forward',
      title: 'Stable does not mean accurate',
      spec: WILKINSON,
      panels: ['plane'],
      write(run) {
        const { eigenvalues } = run.result;
        const miss = Math.max(
          ...eigenvalues.map((_, k) => Math.min(...eigenvalues.map((x) => distance(x, [k + 1, 0])))),
        );
        return {
          step: run.length - 1,
          text: `The true roots are $1, 2, \\dots, ${eigenvalues.length}$. The plane shows the computed ones. One true root is ${miss.toPrecision(2)} away from the nearest of them, although every operation kept about 16 digits. Error in the answer itself is called **forward error**.

Yet the backward error was ${scientific(backwardError(run))}. Both are right, because this problem is **ill-conditioned**: changes that are tiny beside the largest coefficient move the roots a long way. Roughly,
$$\\text{forward} \\le \\text{sensitivity} \\times \\text{backward}.$$
A stable method keeps the last factor small. The sensitivity belongs to the problem, whichever method solves it.`,
          claims: {
            'the backward error is tiny': backwardError(run) < 1e-12,
            'the forward error is visible': miss > 1e-4,
          },
        };
      },
    },
  ],
};
