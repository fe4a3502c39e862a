import type { Complex } from '../numeric/complex.ts';
import type { Recording } from '../run/recording.ts';

/** An eigenvalue, and the frame and sweep in which its row split off. */
export interface Discovery {
  value: Complex;
  row: number;
  frame: number;
  sweep: number;
}

/** The run's eigenvalues, in the order of the final diagonal. */
export function discoveriesOf(
  { result, deflations }: Pick<Recording, 'result' | 'deflations'>,
  order: number,
): Discovery[] {
  const splitAfter = new Map<number, Pick<Discovery, 'frame' | 'sweep'>>(deflations.map((split) => [split.row, split]));
  const edge = { frame: 0, sweep: 0 };
  splitAfter.set(-1, edge).set(order - 1, edge);
  const solved: Omit<Discovery, 'value'>[] = [];
  for (let row = 0; row < order; row++) {
    const [above, below] = [splitAfter.get(row - 1), splitAfter.get(row)];
    if (!above || !below) continue;
    solved.push({ row, frame: Math.max(above.frame, below.frame), sweep: Math.max(above.sweep, below.sweep) });
  }
  // A run that was asked for only a few keeps the lowest.
  const skipped = solved.length - result.eigenvalues.length;
  return result.eigenvalues.map((value, k) => ({ value, ...(solved[skipped + k] ?? { row: k, ...edge }) }));
}
