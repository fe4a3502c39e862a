import { abs, distance, EPS, scale, toComplex } from '../../core/numeric/complex.ts';
import { difference, frobeniusNorm, submatrix } from '../../core/numeric/matrix.ts';
import { coefficientError } from '../../core/problems/backward-error/coefficient-error.ts';
import { rotationsIn } from '../../core/trace/expression.ts';
import type { RunSpec } from '../../formats/run-spec.ts';
import { cueOf, matrixAt } from '../shared/frames.ts';
import type { Lesson, LessonRun } from '../shared/lesson.ts';
import { countInFirstSweep, numberOptions, partNamed, rankFromUnitary, scientific, traceOf } from './measure.ts';

const tex = String.raw;
const K = 2;
const COMPANION: RunSpec = { source: { example: 'companion', size: 5 }, options: { method: 'amvw' } };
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
      panels: ['spectrum'],
      write(run) {
        const { first, last } = run.sweeps[0].frames;
        const { size, expression } = run.frame(first - 1);
        const rotations = rotationsIn(expression).length;
        const turnovers = countInFirstSweep(run, 'turnover');
        return {
          step: first - 1,
          until: last,
          text: tex`Factor a unitary Hessenberg matrix of order $n$ as $QR$. The columns of a unitary matrix are perpendicular and of length one. A triangle can manage that only by being diagonal, so $R$ is a diagonal matrix $D$ of phases: numbers of size one. Here ${rotations} rotations and ${size} phases hold the whole matrix.

A QR step brings in a misfit and chases it to the bottom. Passing $D$ is almost free, and each turnover in $Q$ moves the misfit down a row.`,
          claims: {
            'one chain holds the matrix': rotations === size - 1,
            'the step has two fusions': countInFirstSweep(run, 'fusion') === 2,
            'the matrix is unitary at the end': rankFromUnitary(run.frame(run.length - 1)) === 0,
            'the eigenvalues have modulus one': run.result.eigenvalues.every((x) => Math.abs(abs(x) - 1) < 4 * EPS),
          },
          question: {
            prompt: `The misfit starts on rows 1–2, and fuses on rows ${size - 1}–${size}. How many turnovers does it take?`,
            options: numberOptions([size - 2, size, size * rotations], turnovers),
            explanation: tex`${turnovers}, which is $n - 2$, so a step costs $O(n)$. Further steps turn $Q$ into the identity, and leave the eigenvalues in $D$. So they all lie on the unit circle, as the plane shows.`,
          },
        };
      },
    },
    {
      id: 'three-chains',
      title: 'A triangle made of rotations',
      spec: COMPANION,
      write(run) {
        const n = run.frame(0).size;
        const ready = run.frame(run.sweeps[0].frames.first - 1);
        const a = matrixAt(run, ready.index);
        const rotations = rotationsIn(ready.expression).length;
        return {
          step: ready.index,
          text: tex`A companion matrix is only unitary plus rank one, so its triangle $R$ fills up. **AMVW**, a method named for Aurentz, Mach, Vandebril and Watkins, writes that triangle in rotations too. With one extra row and column,
$$A = Q\,D\,\underbrace{L\,(B + e_1y^T)}_{R}.$$
The ascending chain $L$ turns the first column of $I$, called $e_1$, into the column of the rank-one part. What remains of the unitary part is Hessenberg, so it is one descending chain, $B$. For degree ${n}, that makes ${rotations} rotations.

The row $y^T$ is never stored. The extra row of $A$ is zero, and that determines $y^T$ from the rotations. So there is no second copy that could drift away, as the generators did.`,
          claims: {
            'one row is added': ready.size === n + 1,
            'there are three chains': rotations === 3 * n - 1,
            'the extra row is zero': frobeniusNorm(submatrix(a, { first: n, last: n }, { first: 0, last: n })) < 1e-14,
          },
        };
      },
    },
    {
      id: 'amvw',
      title: 'A companion matrix in three chains',
      spec: COMPANION,
      panels: ['inside'],
      write(run) {
        const { step, until, turnovers } = turnoversInOneRound(run);
        const n = run.frame(0).size;
        return {
          step,
          until: until - 1,
          text: tex`Now the companion matrix is three chains, $Q$, $L$ and $B$, and passing through the triangle needs no entries at all. The misfit crosses a chain by a turnover, and the phases in $D$ almost for free.

It does not disturb the rank-one part $e_1y^T$ either. That part is only in row 1, and the misfit comes out of $B$ lower down.`,
          cue: cueOf(
            'The misfit',
            'It stands at the right end, and is about to cross $B$.',
            rotationsIn(run.frame(step).expression).filter(({ role }) => role === 'misfit'),
          ),
          claims: {
            'the misfit is below the first row': (run.frame(step).row ?? 0) > 0,
            'the misfit goes through B, L and Q':
              [1, 2, 4].map((k) => run.frame(step + k).move).join() === 'through-b,through-l,through-q',
            'it ends one row lower': run.frame(until).row === run.frame(step).row + 1,
          },
          question: {
            prompt: 'The misfit is at the far right, in mid-chase. How many turnovers take it once round?',
            options: numberOptions([1, 3, n], turnovers),
            explanation: tex`${turnovers}, whatever the degree: down through $B$, up through $L$, down through $Q$. It ends one row lower. So a step costs $O(n)$, and all the roots cost $O(n^2)$. Step back to look inside each turnover.`,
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
          text: tex`The idea extends to any matrix that is unitary plus rank $k$. Bevilacqua, Del Corso and Gemignani add $k$ rows and columns, and write the result as three factors, the **LFR form**:
$$L\,\underbrace{(QD + TZ^H)}_{F}\,R.$$
Here $R$ is no triangle: it is $k$ descending chains, and $L$ is $k$ ascending ones. $Q$ is still one chain, and $D$ holds phases. $T$ and $Z$ have $k$ columns, and their product is the part of rank $k$. It sits in the top $k$ rows, where the misfit never meets it.

In this diagram $n = ${n}$ and $k = ${K}$.`,
          claims: {
            'the input is unitary plus rank k': rankFromUnitary(run.frame(0)) === K,
            'k rows are added': ready.size === n + K,
            'L and R have k chains each': ['L', 'R'].every((x) => rotationsIn(partNamed(ready, x)).length === K * n),
            'Q stays below the top k rows': rotationsIn(partNamed(ready, 'Q')).every(({ row }) => row >= K),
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
      id: 'rounding',
      title: 'Why errors stay small',
      spec: COMPANION,
      panels: ['inside'],
      write(run) {
        const step = run.find('through-q');
        const change = (at: number): number =>
          frobeniusNorm(difference(matrixAt(run, at), matrixAt(run, at - 1))) / frobeniusNorm(matrixAt(run, at));
        const { first, last } = run.sweeps[0].frames;
        const turnovers = Array.from({ length: last - first + 1 }, (_, k) => first + k).filter(
          (at) => run.frame(at).op === 'turnover',
        );
        const worst = Math.max(...turnovers.map(change));
        return {
          step,
          text: tex`Nearly all the arithmetic of these methods is in turnovers, so look at what rounding does to one. On the sphere under the diagram, the old three rotations and the new three take a point to the same place. Drag the point: they always do.

In a computer the two routes miss each other by a rounding error. Of the ${turnovers.length} turnovers in this sweep, the worst changes the matrix by ${scientific(worst)} of its size.

What matters is what happens to that error next. Every later move multiplies it by rotations, and a rotation changes no length. So the errors can add up, but none is ever magnified. The divisions of the method on generators gave no such promise.`,
          claims: {
            'the frame is a turnover': run.frame(step).op === 'turnover',
            'every turnover is exact but for rounding': worst < 20 * EPS,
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
          text: tex`Wilkinson’s polynomial $(x-1)\cdots(x-${run.frame(0).size})$ broke the method on generators. We give it to AMVW, which first divides the roots by ${scalingOf(run)} to even out the coefficients. Call that scaled polynomial $f$.

To judge the computed roots, multiply them out into a polynomial $\hat f$. Their joint **backward error** is the largest difference between the coefficients of $\hat f$ and $f$, divided by the largest coefficient of $f$.

A method is **backward stable** if that is always a modest multiple of one rounding error, about ${scientific(EPS)}. It has then solved a nearby problem exactly.`,
          claims: { 'every root is found': status === 'converged' && eigenvalues.length === run.frame(0).size },
          question: {
            prompt: 'How large is the backward error here?',
            options: [
              { text: 'Below $10^{-12}$', holds: error < 1e-12 },
              { text: 'Between $10^{-12}$ and $10^{-4}$', holds: error >= 1e-12 && error <= 1e-4 },
              { text: 'Above $10^{-4}$', holds: error > 1e-4 },
            ],
            explanation: tex`It is ${scientific(error)}, with all ${eigenvalues.length} roots found. With the scaling undone, it is ${scientific(backwardError(run, 1))}.`,
          },
        };
      },
    },
    {
      id: 'forward',
      title: 'Stable does not mean accurate',
      spec: WILKINSON,
      panels: ['pseudospectra'],
      write(run) {
        const { eigenvalues } = run.result;
        const miss = Math.max(
          ...eigenvalues.map((_, k) => Math.min(...eigenvalues.map((x) => distance(x, [k + 1, 0])))),
        );
        return {
          step: run.length - 1,
          text: tex`The true roots are $1, 2, \dots, ${eigenvalues.length}$, yet one is ${miss.toPrecision(2)} away from every computed root. Error in the answer itself is called **forward error**.

But the backward error was only ${scientific(backwardError(run))}. Both are right, because this problem is **ill-conditioned**: tiny changes move its roots a long way. Roughly,
$$\text{forward} \le \text{sensitivity} \times \text{backward}.$$
A stable method keeps the last factor small. The sensitivity belongs to the problem.

The plane shows it. The dots are the computed roots. Any point of the orange region could become an eigenvalue if the companion matrix, suitably scaled, changed by one rounding error of its norm. The lesson on conditioning explains this picture.`,
          claims: {
            'the backward error is tiny': backwardError(run) < 1e-12,
            'the forward error is visible': miss > 1e-4,
          },
        };
      },
    },
  ],
};
