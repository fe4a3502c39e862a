import { listOf } from '../../core/problems/gallery/example.ts';

const [LOWEST, HIGHEST] = [1e-20, 1e60];
/** Halving the logarithm of that range this often leaves neighbouring doubles. */
const BISECTIONS = 70;

/** Exact for zero and for every double in the range. */
const whole = (x: number): bigint => BigInt(x * 2 ** 128);

/** The changes of sign along the leading minors of A − xI, computed without rounding. */
function countBelow(rows: number[][], x: number): number {
  const [[a, b, c], [, d, e], [, , f]] = rows.map((row, i) => row.map((y, j) => whole(y) - (i === j ? whole(x) : 0n)));
  const minors = [1n, a, a * d - b * b, a * (d * f - e * e) - b * (b * f - e * c) + c * (b * e - d * c)];
  const signs = minors.filter((minor) => minor !== 0n).map((minor) => minor > 0n);
  return signs.filter((sign, k) => k > 0 && sign !== signs[k - 1]).length;
}

/** Of a positive definite 3 × 3 matrix, largest first, each to its last digits however small it is. */
export const exactEigenvalues = (rows: number[][]): number[] =>
  listOf(3, (k) => {
    let [low, high] = [LOWEST, HIGHEST];
    for (let step = 0; step < BISECTIONS; step++) {
      const middle = Math.sqrt(low * high);
      if (countBelow(rows, middle) > 2 - k) high = middle;
      else low = middle;
    }
    return high;
  });
