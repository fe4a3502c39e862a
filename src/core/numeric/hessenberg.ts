import { generateReflector, reflectBothSides } from './householder.ts';
import { copy, type Matrix, setEntry } from './matrix.ts';

/** Clears a column below the subdiagonal by a similarity with the reflector `v`. False if it was clear already. */
export function reflectColumnAway(a: Matrix, v: Float64Array, column: number): boolean {
  const head = column + 2 < a.height && generateReflector(v, a, column + 1, column);
  if (!head) return false;
  reflectBothSides(a, v, column + 1);
  setEntry(a, column + 1, column, head);
  const { data, width } = a;
  for (let at = 2 * ((column + 2) * width + column); at < data.length; at += 2 * width) data[at] = data[at + 1] = 0;
  return true;
}

/** A Hessenberg matrix that is unitarily similar. */
export function hessenbergForm(a: Matrix): Matrix {
  const [h, v] = [copy(a), new Float64Array(2 * a.height)];
  for (let column = 0; column + 2 < a.height; column++) reflectColumnAway(h, v, column);
  return h;
}
