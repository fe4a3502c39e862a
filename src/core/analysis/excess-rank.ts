import type { Matrix } from '../numeric/matrix.ts';
import type { RankStructure } from '../trace/expression.ts';
import type { Frame } from '../trace/frame.ts';
import { allowedRank, countedFrom, type Side } from './corners.ts';
import { evaluateWithTolerance, subjectsOf } from './subjects.ts';

/** A whole rank map, or a square of it on the diagonal. */
export type RanksOf = (matrix: Matrix, tolerance: number) => Int32Array | undefined;

/** Why a rank is above its bound: the structure is still being set up, a chase is passing, or the structure is lost. */
export type Excess = 'reducing' | 'chasing' | 'lost';

export function exceedsStructure(ranks: Int32Array | undefined, side: Side, structure: RankStructure): boolean {
  if (!ranks) return false;
  const size = Math.sqrt(ranks.length);
  return ranks.some(
    (rank, k) => rank > (allowedRank({ row: Math.floor(k / size), column: k % size }, side, structure) ?? rank),
  );
}

/**
 * A chase gives back the ranks that it raises, so only an excess in the last frame of a sweep is a loss.
 * `ranksOf` gives the square that begins at row `first`.
 */
export function excessAtEndOfSweep(
  end: Frame,
  sweeps: number,
  label: string,
  side: Side,
  ranksOf: RanksOf,
  first = 0,
): Excess {
  const subject = subjectsOf(end).find((one) => one.label === label);
  if (!subject) return 'chasing';
  const { matrix, tolerance } = evaluateWithTolerance(subject.node, end.size, sweeps);
  return exceedsStructure(ranksOf(matrix, tolerance), side, countedFrom(first, subject.structure)) ? 'lost' : 'chasing';
}
