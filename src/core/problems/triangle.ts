import { nearestPlaces } from '../numeric/assignment.ts';
import { type Complex, isZero, toComplex } from '../numeric/complex.ts';
import { entry, type Matrix, type Rows, tabulate } from '../numeric/matrix.ts';
import type { Problem } from './problem.ts';

/** A matrix that becomes the upper triangle `t` when its rows and columns are taken in this order. */
export interface Triangle {
  order: number[];
  t: Matrix;
}

/** Takes off, again and again, a row whose only entry in the remaining columns is on the diagonal. */
function triangularOrder(rows: Rows): number[] | undefined {
  const remaining = new Set(rows.keys());
  /** For each row, the first column that may still stand in its way. */
  const obstacles = new Int32Array(rows.length);
  const isFree = (i: number): boolean => {
    const isClear = (j: number): boolean => j === i || !remaining.has(j) || isZero(toComplex(rows[i][j]));
    while (obstacles[i] < rows.length && isClear(obstacles[i])) obstacles[i]++;
    return obstacles[i] === rows.length;
  };
  const order: number[] = [];
  while (remaining.size > 0) {
    const free = rows.findLastIndex((_, i) => remaining.has(i) && isFree(i));
    if (free < 0) return undefined;
    remaining.delete(free);
    order.unshift(free);
  }
  return order;
}

export function triangleOf(problem: Problem): Triangle | undefined {
  if (problem.kind !== 'matrix') return undefined;
  const { rows } = problem;
  const order = triangularOrder(rows);
  return order && { order, t: tabulate(rows.length, rows.length, (i, j) => rows[order[i]][order[j]]) };
}

/** For a lower triangular matrix, say. An upper triangle hides nothing, since every method splits it at once. */
export function hiddenTriangleOf(problem: Problem): Triangle | undefined {
  const triangle = triangleOf(problem);
  return triangle?.order.some((row, place) => row !== place) ? triangle : undefined;
}

/** For each value, a place of its own on the diagonal, with an entry that is near it. */
export const placesOnDiagonal = ({ order, t }: Triangle, values: Complex[]): number[] =>
  nearestPlaces(
    values,
    order.map((_, k) => entry(t, k, k)),
  );
