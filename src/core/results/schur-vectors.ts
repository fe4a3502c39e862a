import { abs, type Complex, divide, EPS, hypot, subtract } from '../numeric/complex.ts';
import { entry, frobeniusNorm, type Matrix, product, setEntry, transpose, zeros } from '../numeric/matrix.ts';
import { rotateColumns, rotateRowsBack } from '../rotations/apply.ts';
import { generateFrom } from '../rotations/generate.ts';
import { identityRotations } from '../rotations/rotations.ts';
import type { Decomposition } from '../run/decomposition.ts';

/** Makes each final 2 × 2 block triangular by a complex rotation, whose first column is the block's eigenvector. */
function splitPairs({ p, t, splits, eigenvalues }: Decomposition): void {
  const g = identityRotations(1);
  for (const [row, value] of eigenvalues) {
    if (splits[row] !== 0) continue;
    const [b, c] = [entry(t, row, row + 1), entry(t, row + 1, row)];
    if (abs(b) >= abs(c)) generateFrom(g, 0, b, subtract(value, entry(t, row, row)));
    else generateFrom(g, 0, subtract(value, entry(t, row + 1, row + 1)), c);
    rotateRowsBack(t, g, 0, row);
    rotateColumns(t, g, 0, row);
    rotateColumns(p, g, 0, row);
  }
}

const LARGE = 1e50;

/** Solves (T − t_kk I) x = 0 with x_k = 1 by back substitution, into row k of `vectors`. */
function substitute(t: Matrix, k: number, norm: number, vectors: Matrix): void {
  const { data, width } = t;
  const x = vectors.data.subarray(2 * k * width, 2 * (k + 1) * width);
  x[2 * k] = 1;
  let length = 1;
  for (let i = k - 1; i >= 0; i--) {
    let [re, im] = [0, 0];
    for (let j = 2 * (i + 1), at = 2 * (i * width + i + 1); j <= 2 * k; j += 2, at += 2) {
      re += data[at] * x[j] - data[at + 1] * x[j + 1];
      im += data[at] * x[j + 1] + data[at + 1] * x[j];
    }
    const gap = subtract(entry(t, k, k), entry(t, i, i));
    // Between close eigenvalues, a coupling that is mere rounding error would tilt vectors that can be orthogonal.
    if (hypot(re, im) <= 4 * EPS * Math.sqrt(width) * norm * length) continue;
    const pivot: Complex = abs(gap) > EPS * EPS * norm ? gap : [EPS * EPS * norm, 0];
    setEntry(vectors, k, i, divide([re, im], pivot));
    length = hypot(length, hypot(x[2 * i], x[2 * i + 1]));
    if (length > LARGE) {
      for (let j = 0; j < x.length; j++) x[j] /= length;
      length = 1;
    }
  }
}

/** Eigenvectors of A from a finished decomposition, which is used up. Row k belongs to row k of T. */
export function schurVectors(decomposition: Decomposition): Matrix {
  splitPairs(decomposition);
  const { p, t } = decomposition;
  const norm = frobeniusNorm(t);
  const vectors = zeros(t.height);
  for (let k = 0; k < t.height; k++) substitute(t, k, norm, vectors);
  return product(vectors, transpose(p));
}
