import type { Complex } from '../numeric/complex.ts';
import type { Recording } from '../results/recording.ts';

/** An eigenvalue, and the frame and sweep in which its block split off. */
export interface Discovery {
  value: Complex;
  row: number;
  frame: number;
  sweep: number;
  /** Its block never split off: the refinement found it, after the last frame. */
  rescued?: true;
}

/** The run's eigenvalues, in the order of the final diagonal. */
export function discoveriesOf({
  result,
  rows,
  deflations,
  rescuedRows,
  length,
}: Pick<Recording, 'result' | 'rows' | 'deflations' | 'rescuedRows' | 'length'>): Discovery[] {
  const splitAfter = new Map(deflations.map((split) => [split.row, split]));
  // A final block has one row or two, so the splits that bound it are near. Beyond the matrix there are none.
  const edge = { frame: 0, sweep: 0 };
  const rescued = new Set(rescuedRows);
  return result.eigenvalues.map((value, k) => {
    const row = rows[k];
    if (rescued.has(row)) return { value, row, frame: length - 1, sweep: result.sweeps, rescued: true };
    const above = splitAfter.get(row - 1) ?? splitAfter.get(row - 2) ?? edge;
    const below = splitAfter.get(row) ?? splitAfter.get(row + 1) ?? edge;
    return { value, row, frame: Math.max(above.frame, below.frame), sweep: Math.max(above.sweep, below.sweep) };
  });
}
