import type { Matrix } from '../../numeric/matrix.ts';
import { ldexp } from '../../numeric/scaling.ts';

// Sizes are handled as logarithms here, since the square of an entry, and even a norm, can be out of range.

/** Going on to convergence would grade some problems so steeply that their eigenvectors suffer. */
const MAX_PASSES = 10;

export interface Balancing {
  rowExponents: Int32Array;
  columnExponents: Int32Array;
}

/** log₂ of the modulus of each entry. */
const logModuli = ({ data }: Matrix): Float64Array =>
  Float64Array.from({ length: data.length / 2 }, (_, k) => {
    const [re, im] = [Math.abs(data[2 * k]), Math.abs(data[2 * k + 1])];
    const [small, large] = re < im ? [re, im] : [im, re];
    return large === 0 ? Number.NEGATIVE_INFINITY : Math.log2(large) + Math.log2(1 + (small / large) ** 2) / 2;
  });

/** log₂ of the 2-norm of `count` numbers, each given by its own log₂. */
function logLength(count: number, logAt: (k: number) => number): number {
  let largest = Number.NEGATIVE_INFINITY;
  for (let k = 0; k < count; k++) largest = Math.max(largest, logAt(k));
  if (!Number.isFinite(largest)) return largest;
  let squares = 0;
  for (let k = 0; k < count; k++) squares += Math.exp(2 * Math.LN2 * (logAt(k) - largest));
  return largest + Math.log2(squares) / 2;
}

function balancedLogNorm(logs: Float64Array, { rowExponents, columnExponents }: Balancing): number {
  const size = rowExponents.length;
  return logLength(logs.length, (k) => logs[k] + rowExponents[Math.floor(k / size)] + columnExponents[k % size]);
}

/** log₂ of the Frobenius norm that the matrix has once it is balanced. */
export const logNorm = (matrix: Matrix, balancing: Balancing): number => balancedLogNorm(logModuli(matrix), balancing);

/** Finds the powers of two that make the rows, and the columns, of all these matrices together about equally long. */
export function balanceTogether(matrices: readonly Matrix[], balancing: Balancing): void {
  const { rowExponents, columnExponents } = balancing;
  const size = rowExponents.length;
  const logs = matrices.map(logModuli).filter((moduli) => moduli.some(Number.isFinite));

  for (let pass = 0; pass < MAX_PASSES; pass++) {
    const norms = logs.map((moduli) => balancedLogNorm(moduli, balancing));
    const share = (m: number, i: number, j: number): number =>
      logs[m][i * size + j] + rowExponents[i] + columnExponents[j] - norms[m];
    /** Scales each line to the length that it would have in even matrices, and tells whether they were nearly so. */
    const evenOut = (exponents: Int32Array, shareIn: typeof share): boolean => {
      const steps = exponents.map((_, line) => {
        const length = logLength(logs.length * size, (k) => shareIn(Math.floor(k / size), line, k % size));
        return Number.isFinite(length) ? -Math.round(length + Math.log2(size / logs.length) / 2) : 0;
      });
      for (let line = 0; line < size; line++) exponents[line] += steps[line];
      return Math.max(...steps) - Math.min(...steps) <= 1;
    };
    const rowsWereEven = evenOut(rowExponents, share);
    if (evenOut(columnExponents, (m, j, i) => share(m, i, j)) && rowsWereEven) break;
  }
  // A factor that all rows, or all columns, have in common is no balancing.
  for (const exponents of [rowExponents, columnExponents]) {
    const largest = Math.max(...exponents);
    for (let line = 0; line < size; line++) exponents[line] -= largest;
  }
}

/** The balanced matrix, times 2^logFactor. */
export function balanced(matrix: Matrix, { rowExponents, columnExponents }: Balancing, logFactor: number): Matrix {
  const { width } = matrix;
  const exponentAt = (k: number): number => rowExponents[Math.floor(k / width)] + columnExponents[k % width];
  return { ...matrix, data: matrix.data.map((x, part) => ldexp(x, exponentAt(part >> 1) + logFactor)) };
}
