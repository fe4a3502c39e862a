import type { Scalar } from '../../numeric/complex.ts';
import type { Random } from '../../numeric/random.ts';
import type { Problem } from '../problem.ts';

export interface LowRankPart {
  /** The number of columns of X and Y in U + X Yᴴ, which is also the order of the blocks, if there are any. */
  rank: number;
  /** The Frobenius norm of X Yᴴ; for a polynomial, that of the coefficients after the first, once it is monic. */
  norm: number;
}

/** A named problem. Links refer to it by id, size, seed, rank and norm, so what those give must never change. */
export interface Example {
  id: string;
  title: string;
  /** What to watch for. */
  note: string;
  /** The default size; absent if the problem has only one. */
  size?: number;
  /** Default: the limit for dense matrices. */
  maxSize?: number;
  seeded?: boolean;
  /** The default rank; absent if it cannot be chosen. */
  rank?: number;
  /** The default norm; absent if it cannot be chosen. */
  norm?: number;
  /** The options under which it shows what the note says. They do not go along to the next problem. */
  options?: object;
  build(size: number, random: Random, part: LowRankPart): Problem;
}

export const listOf = <T>(length: number, item: (i: number) => T): T[] => Array.from({ length }, (_, i) => item(i));

export const matrixOf = (size: number, value: (i: number, j: number) => Scalar): Problem => ({
  kind: 'matrix',
  rows: listOf(size, (i) => listOf(size, (j) => value(i, j))),
});
