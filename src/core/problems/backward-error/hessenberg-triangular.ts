import { isZero, negate } from '../../numeric/complex.ts';
import { entry, type Matrix, setEntry } from '../../numeric/matrix.ts';
import { rotateColumns, rotateRowsBack } from '../../rotations/apply.ts';
import { generateFrom } from '../../rotations/generate.ts';
import { identityRotations } from '../../rotations/rotations.ts';
import type { Pencil } from '../pencil.ts';

/** Makes A Hessenberg and B triangular in place, by a unitary equivalence. It takes no decisions about rank. */
export function hessenbergTriangularForm(a: Matrix, b: Matrix): Pencil {
  const [g, last] = [identityRotations(1), a.height - 1];
  const clearFromAbove = (x: Matrix, i: number, j: number): void => {
    if (isZero(entry(x, i, j))) return;
    generateFrom(g, 0, entry(x, i - 1, j), entry(x, i, j));
    rotateRowsBack(a, g, 0, i - 1, x === a ? j : 0);
    rotateRowsBack(b, g, 0, i - 1, x === a ? i - 1 : j);
    setEntry(x, i, j, [0, 0]);
  };
  for (let j = 0; j < last; j++) for (let i = last; i > j; i--) clearFromAbove(b, i, j);
  for (let j = 0; j < last; j++) {
    for (let i = last; i > j + 1; i--) {
      clearFromAbove(a, i, j);
      if (isZero(entry(b, i, i - 1))) continue;
      generateFrom(g, 0, entry(b, i, i), negate(entry(b, i, i - 1)));
      rotateColumns(a, g, 0, i - 1);
      rotateColumns(b, g, 0, i - 1, 0, i);
      setEntry(b, i, i - 1, [0, 0]);
    }
  }
  return { a, b };
}
