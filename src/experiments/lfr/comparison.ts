import { EPS } from '../../core/numeric/complex.ts';
import { formatReal } from '../../core/numeric/format.ts';
import { orderOf, type Problem } from '../../core/problems/problem.ts';
import type { Cell } from '../../formats/write-table.ts';
import type { Findings, Verdict } from '../shared/experiment.ts';
import { agreementOf, mean } from '../shared/measures.ts';
import { errorsOf, forwardError, referenceFor } from './errors.ts';

export const PAPER = 'Bevilacqua, Del Corso and Gemignani, 2020';

export type Printed = [norm: number, forward: number, backward: number];

/** A row of one of Tables 3 to 7. */
export interface Comparison {
  label: string;
  size: number;
  rank: number;
  runs: number;
  norm: number;
  forward: number;
  backward: number;
  schur: number;
  /** Absent if the paper has no such row. */
  printed?: Printed;
}

export const figure = (x: number): string => formatReal(x, 2);

export const errorCell = (error: number): Cell => (Number.isFinite(error) ? error : 'not converged');

/** The means over `runs` problems of one shape. */
export function compare(label: string, runs: number, build: (run: number) => Problem, printed?: Printed): Comparison {
  const results = Array.from({ length: runs }, (_, run) => {
    const problem = build(run);
    const errors = errorsOf(problem);
    return { ...errors, ...shapeOf(problem), forward: forwardError(errors.eigenvalues, referenceFor(problem)) };
  });
  const [norm, forward, backward, schur] = (['norm', 'forward', 'backward', 'schur'] as const).map((key) =>
    mean(results.map((result) => result[key])),
  );
  return { label, size: results[0].size, rank: results[0].rank, runs, norm, forward, backward, schur, printed };
}

function shapeOf(problem: Problem): { size: number; rank: number } {
  const size = orderOf(problem);
  if (problem.kind === 'matrix-polynomial') return { size, rank: problem.coefficients[0].length };
  return { size, rank: problem.kind === 'unitary-plus-low-rank' ? problem.x[0].length : 1 };
}

/** Whether our errors are at most `factor` times the printed ones. A printed error below eps counts as eps. */
export function againstPrinted(claim: string, pairs: [ours: number, printed: number][], factor: number): Verdict {
  const ratios = pairs.map(([ours, printed]) => ours / Math.max(printed, EPS));
  const holds = ratios.map((ratio) => ratio <= factor);
  return {
    claim,
    measured: `Ours is at most ${factor} times the printed error (or eps, if that is more) in ${holds.filter(Boolean).length} of ${holds.length} rows. The ratio runs from ${figure(Math.min(...ratios))} to ${figure(Math.max(...ratios))}.`,
    agreement: agreementOf(holds),
  };
}

export function stability(claim: string, errors: { size: number; backward: number; schur: number }[]): Verdict {
  const holds = errors.map(({ size, backward, schur }) => Math.max(backward, schur) <= 20 * size * EPS);
  const worst = (key: 'backward' | 'schur'): string => figure(Math.max(...errors.map((error) => error[key])));
  return {
    claim,
    measured: `The backward error reaches ${worst('backward')}. The Schur error, which also asks that Pᴴ A P be triangular with the eigenvalues on its diagonal, reaches ${worst('schur')}. Both are below 20 n eps in ${holds.filter(Boolean).length} of ${holds.length} cases.`,
    agreement: agreementOf(holds),
  };
}

export function findingsOf(title: string, rows: Comparison[]): Findings {
  const pairs = (key: 'forward' | 'backward', place: number): [number, number][] =>
    rows.flatMap((row) => (row.printed ? [[row[key], row.printed[place]]] : []));
  const beside = ['‖A‖∞', 'forward error', 'backward error'].flatMap((name) => [
    name[0].toUpperCase() + name.slice(1),
    `Printed ${name}`,
  ]);
  return {
    tables: [
      {
        title,
        columns: ['Problem', 'n', 'k', 'Runs', ...beside, 'Schur error'],
        rows: rows.map(({ label, size, rank, runs, norm, forward, backward, schur, printed }) => [
          label,
          size,
          rank,
          runs,
          ...[norm, forward, backward].flatMap((ours, place) => [errorCell(ours), printed?.[place]]),
          errorCell(schur),
        ]),
      },
    ],
    verdicts: [
      stability('The method is backward stable, whatever the norm and the rank.', rows),
      againstPrinted('The backward errors are as small as printed.', pairs('backward', 2), 10),
      againstPrinted('The forward errors are as small as printed.', pairs('forward', 1), 100),
    ],
  };
}
