import type { MethodId } from '../../core/methods/options.ts';
import { entry } from '../../core/numeric/matrix.ts';
import { listOf } from '../../core/problems/gallery/example.ts';
import type { Problem } from '../../core/problems/problem.ts';
import { record } from '../../core/results/api.ts';
import { evaluate } from '../../core/trace/evaluate.ts';
import type { Experiment } from '../shared/experiment.ts';
import { agreementOf, eachCase } from '../shared/measures.ts';
import { PAPER, withEigenvalues } from './spectra.ts';

const STAIR = 10;
const GAP = 50;
const CURVES = ['Eigenvalue', 'Semiseparable form', 'Tridiagonal form'];

function diagonalAfterReduction(problem: Problem, method: MethodId): number[] {
  const reduction = record(problem, { method, maxSweeps: 0, balance: false });
  const { expression, size } = reduction.frame(reduction.length - 1);
  const reduced = evaluate(expression, size);
  return listOf(size, (k) => Math.abs(entry(reduced, k, k)[0]));
}

export const devilsStairs: Experiment = {
  id: 'semiseparable-devils-stairs',
  title: 'Stewart’s devil’s stairs',
  paper: PAPER,
  summary:
    'Section 6.3, Figure 6: the diagonal after the reduction, before any sweep, beside the eigenvalues. There are ten ' +
    'stairs (quick: six) of ten eigenvalues, each 50 times lower than the last. The slope of a stair, from 1 to 0.8, and ' +
    'the random eigenvectors are our choice. The tenth stair lies at the level of rounding error.',
  run({ size, seed }, onProgress) {
    const order = STAIR * (size === 'quick' ? 6 : 10);
    const exact = listOf(order, (k) => (1 - (0.2 * (k % STAIR)) / (STAIR - 1)) / GAP ** Math.floor(k / STAIR));
    const problem = withEigenvalues(exact, seed);
    const diagonals = eachCase<MethodId, number[]>(['semiseparable-qr', 'tridiagonal-qr'], onProgress, (method) =>
      diagonalAfterReduction(problem, method),
    );
    const near = (diagonal: number[]): number =>
      diagonal.filter((x, k) => Math.abs(Math.log2(x / exact[k])) <= 1).length;
    const inPlace = diagonals.map(near);
    const sorted = diagonals.map((diagonal) => near([...diagonal].sort((a, b) => b - a)));
    return {
      tables: [
        {
          title: 'Diagonal entries within a factor 2 of their eigenvalue',
          columns: ['Form', 'As they stand', 'After sorting', 'Out of'],
          rows: ['Semiseparable', 'Tridiagonal'].map((form, k) => [form, inPlace[k], sorted[k], order]),
        },
        {
          title: 'Moduli of the diagonal entries',
          columns: ['Row', ...CURVES],
          rows: exact.map((value, k) => [k + 1, value, ...diagonals.map((diagonal) => diagonal[k])]),
          plots: [{ x: 'Row', y: CURVES, yLabel: 'Modulus', yScale: 'log' }],
        },
      ],
      verdicts: [
        {
          claim: 'The semiseparable diagonal follows the stairs much better than the tridiagonal one.',
          measured: `${inPlace[0]} against ${inPlace[1]} of ${order} entries are within a factor 2 of their eigenvalue; after sorting, ${sorted[0]} against ${sorted[1]}. “Much better” is taken as a whole stair more.`,
          agreement: agreementOf(
            [inPlace, sorted].map(([semiseparable, tridiagonal]) => semiseparable >= tridiagonal + STAIR),
          ),
        },
      ],
    };
  },
};
