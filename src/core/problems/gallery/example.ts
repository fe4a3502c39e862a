import type { Scalar } from '../../numeric/complex.ts';
import type { Random } from '../../numeric/random.ts';
import type { Problem } from '../problem.ts';

/** A named problem. Links refer to it by id, size and seed, so what those give must never change. */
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
  /** The options under which it shows what the note says. Without them the user's stay. */
  options?: object;
  build(size: number, random: Random): Problem;
}

export const listOf = <T>(length: number, item: (i: number) => T): T[] => Array.from({ length }, (_, i) => item(i));

export const matrixOf = (size: number, value: (i: number, j: number) => Scalar): Problem => ({
  kind: 'matrix',
  rows: listOf(size, (i) => listOf(size, (j) => value(i, j))),
});
