import { abs, type Complex, divide, hypot, multiply, subtract } from './complex.ts';
import { type RealMatrix, realEntry } from './real-matrix.ts';
import type { Guards } from './triangular.ts';

/** A real Schur form. Below the diagonal, only the 2 × 2 blocks are read. Its entries must be of ordinary size. */
export interface QuasiTriangular extends RealMatrix {
  /** For the first row of each 2 × 2 block, its eigenvalue, which is not real. The second row has the conjugate. */
  pairs: Map<number, Complex>;
}

/** A solution that grows longer than this is scaled down. */
const LARGE = 1e50;

/** One division of a back-substitution, as its guards allow. */
type Quotient = (side: Complex, pivot: Complex) => Complex;

const shiftedEntry = (t: RealMatrix, i: number, j: number, shift: Complex): Complex =>
  i === j ? [realEntry(t, i, i) - shift[0], -shift[1]] : [realEntry(t, i, j), 0];

/** Solves with a shifted 2 × 2 block. It is singular at a repeated pair, where only complete pivoting keeps the residual small. */
function solveBlock(t: RealMatrix, top: number, shift: Complex, sides: Complex[], quotient: Quotient): Complex[] {
  const at = (i: number, j: number): Complex => shiftedEntry(t, top + i, top + j, shift);
  const sizes = [abs(at(0, 0)), abs(at(0, 1)), abs(at(1, 0)), abs(at(1, 1))];
  const largest = sizes.indexOf(Math.max(...sizes));
  const [i, j] = [Math.floor(largest / 2), largest % 2];
  const [pivot, beside] = [at(i, j), at(i, 1 - j)];
  const factor = divide(at(1 - i, j), pivot);
  const other = quotient(
    subtract(sides[1 - i], multiply(factor, sides[i])),
    subtract(at(1 - i, 1 - j), multiply(factor, beside)),
  );
  const pivoted = quotient(subtract(sides[i], multiply(beside, other)), pivot);
  return j === 0 ? [pivoted, other] : [other, pivoted];
}

/** A unit eigenvector of a 2 × 2 block, from the row that has the larger off-diagonal entry. */
function blockVector(t: RealMatrix, top: number, [re, im]: Complex, negligible: number): Complex[] {
  const [above, below] = [realEntry(t, top, top + 1), realEntry(t, top + 1, top)];
  const departure = hypot(above + below, realEntry(t, top, top) - realEntry(t, top + 1, top + 1));
  // A block that is normal but for rounding gets the vector of a normal one, which is orthogonal to its conjugate.
  if (departure <= negligible)
    return [
      [Math.SQRT1_2, 0],
      [0, Math.SQRT1_2 * Math.sign(above) * Math.sign(im)],
    ];
  const isUpper = Math.abs(above) >= Math.abs(below);
  const [coupling, row] = isUpper ? [above, top] : [below, top + 1];
  const gap = re - realEntry(t, row, row);
  const length = Math.hypot(coupling, gap, im);
  const parts: Complex[] = [
    [coupling / length, 0],
    [gap / length, im / length],
  ];
  return isUpper ? parts : parts.reverse();
}

/**
 * Writes an eigenvector for the block that begins in row k into `re` and `im`, which must hold zeros. Only a pair's vector
 * has an imaginary part.
 */
export function quasiTriangularEigenvector(
  t: QuasiTriangular,
  k: number,
  { leastPivot, negligible = 0 }: Guards,
  re: Float64Array,
  im: Float64Array,
): void {
  const { size, values, pairs } = t;
  const pair = pairs.get(k);
  const [shift, last]: [Complex, number] = pair ? [pair, k + 1] : [[realEntry(t, k, k), 0], k];
  let length = 0;
  const quotient: Quotient = (side, pivot) =>
    abs(side) <= negligible * length ? [0, 0] : divide(side, abs(pivot) >= leastPivot ? pivot : [leastPivot, 0]);
  const sideOf = (row: number, from: number): Complex => {
    let [sideRe, sideIm] = [0, 0];
    for (let j = from, at = row * size + from; j <= last; j++, at++) {
      sideRe -= values[at] * re[j];
      sideIm -= values[at] * im[j];
    }
    return [sideRe, sideIm];
  };
  const store = (row: number, x: Complex): void => {
    re[row] = x[0];
    im[row] = x[1];
    length = hypot(length, abs(x));
  };

  if (pair) for (const [i, x] of blockVector(t, k, pair, negligible).entries()) store(k + i, x);
  else store(k, [1, 0]);
  for (let i = k - 1; i >= 0; i--) {
    if (pairs.has(i - 1)) {
      const [upper, lower] = solveBlock(t, i - 1, shift, [sideOf(i - 1, i + 1), sideOf(i, i + 1)], quotient);
      store(i--, lower);
      store(i, upper);
    } else {
      store(i, quotient(sideOf(i, i + 1), shiftedEntry(t, i, i, shift)));
    }
    if (length <= LARGE) continue;
    for (let j = i; j <= last; j++) {
      re[j] /= length;
      im[j] /= length;
    }
    length = 1;
  }
}
