import { abs, type Complex, conjugate, divide, EPS, multiply, phase, subtract } from '../../numeric/complex.ts';
import {
  adjoint,
  copy,
  difference,
  entry,
  frobeniusNorm,
  type Matrix,
  product,
  scaleRow,
  setEntry,
  tabulate,
} from '../../numeric/matrix.ts';
import { generateFrom } from '../../rotations/generate.ts';
import { eliminateLeftward } from '../../rotations/pass-through.ts';
import { identityRotations } from '../../rotations/rotations.ts';
import { at, type ColumnRotation, load, rotate, type ShortRow } from './short-rows.ts';
import { denseTriangle, type WeightForm } from './weight-form.ts';

// The two other restorations of the paper's section 3.6.2, done densely. They decide ranks, and are less accurate.

const scratch = identityRotations(1);

/** The triangle of a QR factorization, with a real diagonal that is not negative. A is used up. */
function triangleOf(a: Matrix): Matrix {
  for (let j = 0; j < a.width; j++) {
    for (let i = a.height - 2; i >= j; i--) eliminateLeftward(a, scratch, 0, i, j);
    scaleRow(a, j, conjugate(phase(entry(a, j, j))));
  }
  return tabulate(a.width, a.width, (i, j) => (i <= j ? entry(a, i, j) : 0));
}

/** B S⁻¹ for an upper triangular S, whose pivots are kept above `floor`. */
function divideBy(b: Matrix, s: Matrix, floor: number): Matrix {
  const x = copy(b);
  for (let i = 0; i < x.height; i++) {
    for (let j = 0; j < x.width; j++) {
      let value = entry(x, i, j);
      for (let k = 0; k < j; k++) value = subtract(value, multiply(entry(x, i, k), entry(s, k, j)));
      setEntry(x, i, j, divide(value, abs(entry(s, j, j)) > floor ? entry(s, j, j) : [floor, 0]));
    }
  }
  return x;
}

const normalized = (a: Matrix): Matrix => {
  const norm = frobeniusNorm(a) || 1;
  return { ...a, data: a.data.map((x) => x / norm) };
};

/** The right singular vector of the smallest singular value, by inverse iteration. */
function weakestDirection(rows: ShortRow[], width: number): Complex[] {
  const s = normalized(triangleOf(tabulate(Math.max(rows.length, width), width, (i, j) => at(rows[i] ?? [], j))));
  const reversed = (a: Matrix): Matrix =>
    tabulate(a.height, a.width, (i, j) => entry(a, a.height - 1 - i, a.width - 1 - j));
  // The row yᴴ is divided by S, and then by Sᴴ, which is upper triangular when read backwards.
  let row = tabulate(1, width, (_, j) => [Math.cos(j + 1), Math.sin(j + 1)]);
  for (let pass = 0; pass < 3; pass++) {
    row = normalized(divideBy(row, s, EPS * EPS));
    row = normalized(reversed(divideBy(reversed(row), reversed(adjoint(s)), EPS * EPS)));
  }
  return Array.from({ length: width }, (_, j) => conjugate(entry(row, 0, j)));
}

/** Is told of each finished row, with the norm of what was dropped from its block. */
type OnRow = (k: number, dropped: number, form: WeightForm) => void;

/** The regular form with 2p layers that comes of dropping one singular direction from each block above the diagonal. */
function truncated(r: Matrix, u: Matrix, v: Matrix, onRow?: OnRow): WeightForm {
  const [size, layers] = [r.height, 2 * u.width];
  const form: WeightForm = {
    diagonal: new Float64Array(2 * size),
    weights: new Array(size),
    lists: new Array(size),
    u,
    v,
  };
  const rows: ShortRow[] = Array.from({ length: size }, () => new Array(2 * layers).fill(0));
  for (let k = size - 1; k >= 0; k--) {
    rows.length = k + 1;
    for (const [i, row] of rows.entries()) row.unshift(...(k + 1 < size ? entry(r, i, k + 1) : [0, 0]));
    const direction = weakestDirection(rows, layers + 1);
    const list: ColumnRotation[] = [];
    for (let m = 0, carried = direction[0]; m < layers; m++) {
      // Past the last column the block is zero, and the rotations must have no sine.
      const inside = k + layers + 1 < size;
      carried = [generateFrom(scratch, 0, inside ? direction[m + 1] : [1, 0], inside ? conjugate(carried) : [0, 0]), 0];
      list.unshift(load(scratch, 0, k + 1 + m));
      for (const row of rows) rotate(row, m, list[0], -1);
    }
    const dropped = rows.flatMap((row) => row.splice(2 * layers));
    form.diagonal.set(entry(r, k, k), 2 * k);
    form.weights[k] = rows[k];
    form.lists[k] = list;
    onRow?.(k, Math.hypot(...dropped), form);
  }
  return form;
}

/** The first variant: only the ranks are restored, not the unitary part. */
export const truncate = (form: WeightForm, onRow?: OnRow): WeightForm =>
  truncated(denseTriangle(form), form.u, form.v, onRow);

/** The second: R S⁻¹ is formed, and then truncated. */
export function divideAndTruncate(form: WeightForm, onRow?: OnRow): WeightForm {
  const r = denseTriangle(form);
  const s = triangleOf(difference(r, product(form.u, adjoint(form.v))));
  return truncated(divideBy(r, s, EPS), form.u, adjoint(divideBy(adjoint(form.v), s, EPS)), onRow);
}
