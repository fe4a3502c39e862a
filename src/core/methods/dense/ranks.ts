import type { RankBound } from '../../trace/expression.ts';

/** Nothing beyond the first off-diagonal, and so rank one up to it. */
export const HESSENBERG_RANKS: RankBound[] = [
  { rank: 0, reach: -2 },
  { rank: 1, reach: -1 },
];
