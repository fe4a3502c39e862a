import { EPS } from '../../core/numeric/complex.ts';
import { listOf } from '../../core/problems/gallery/example.ts';
import { buildExample } from '../../core/problems/gallery/index.ts';
import type { Problem } from '../../core/problems/problem.ts';
import type { ResultTable, Verdict } from '../shared/experiment.ts';
import { agreementOf, growthExponent } from '../shared/measures.ts';
import { errorCell, figure } from './comparison.ts';
import type { Errors } from './errors.ts';

/** Builders of `count` problems whose low-rank parts have norms from 1 to 10^decades, evenly on a logarithmic scale. */
export const ladder = (
  example: string,
  size: number,
  count: number,
  decades: number,
  nextSeed: () => number,
): (() => Problem)[] =>
  listOf(
    count,
    (k) => () => buildExample(example, size, nextSeed(), { rank: 5, norm: 10 ** ((decades * k) / (count - 1)) }),
  );

/** Absolute errors against the norm. Each series has a header, and relative errors in the order of `norms`. */
export function growthTable(title: string, norms: number[], series: Record<string, number[]>): ResultTable {
  const y = [...Object.keys(series), 'eps ‖A‖∞'];
  return {
    title,
    columns: ['‖A‖∞', ...y],
    rows: norms.map((norm, k) => [
      norm,
      ...Object.values(series).map((errors) => errorCell(errors[k] * norm)),
      EPS * norm,
    ]),
    plots: [{ x: '‖A‖∞', y, yLabel: 'Absolute error', xScale: 'log', yScale: 'log' }],
  };
}

export function growthVerdict(claim: string, runs: Errors[], power: number): Verdict {
  const exponent = growthExponent(
    runs.map(({ norm }) => norm),
    runs.map(({ norm, backward }) => norm * backward),
  );
  return {
    claim,
    measured: Number.isFinite(exponent)
      ? `It grows as the norm to the power ${exponent.toFixed(2)}, and is at most ${figure(Math.max(...runs.map(({ backward }) => backward)))} times the norm.`
      : 'A run did not converge.',
    agreement: agreementOf([Math.abs(exponent - power) <= 0.25]),
  };
}
