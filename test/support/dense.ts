import { type Complex, complex, conj, minus, modulus, over, plus, type Scalar, shrink, times } from './complex.ts';

export type Dense = Complex[][];

export function build(height: number, width: number, entry: (i: number, j: number) => Scalar): Dense {
  const rows: Dense = [];
  for (let i = 0; i < height; i++) {
    rows.push([]);
    for (let j = 0; j < width; j++) rows[i].push(complex(entry(i, j)));
  }
  return rows;
}

export const dense = (rows: Scalar[][]): Dense => rows.map((row) => row.map(complex));
export const diag = (entries: Scalar[]): Dense =>
  build(entries.length, entries.length, (i, j) => (i === j ? entries[i] : 0));
export const eye = (size: number): Dense => diag(Array(size).fill(1));
export const mapEntries = (a: Dense, f: (x: Complex, i: number, j: number) => Scalar): Dense =>
  a.map((row, i) => row.map((x, j) => complex(f(x, i, j))));

export const add = (a: Dense, b: Dense): Dense => mapEntries(a, (x, i, j) => plus(x, b[i][j]));
export const subtract = (a: Dense, b: Dense): Dense => mapEntries(a, (x, i, j) => minus(x, b[i][j]));
export const adjoint = (a: Dense): Dense => build(a[0].length, a.length, (i, j) => conj(a[j][i]));
export const shifted = (a: Dense, shift: Scalar): Dense => subtract(a, diag(Array(a.length).fill(shift)));
export const moduli = (a: Dense): Dense => mapEntries(a, modulus);
export const norm = (a: Dense): number => Math.hypot(...a.map((row) => Math.hypot(...row.map(modulus))));
export const distance = (a: Dense, b: Dense): number => norm(subtract(a, b));

function multiplyTwo(a: Dense, b: Dense): Dense {
  if (a[0].length !== b.length) throw new Error(`Cannot multiply ${a[0].length} columns by ${b.length} rows.`);
  const product: Dense = [];
  for (const row of a) {
    const entries: Complex[] = [];
    for (let j = 0; j < b[0].length; j++) {
      let re = 0;
      let im = 0;
      for (let k = 0; k < row.length; k++) {
        const x = row[k];
        const y = b[k][j];
        re += x[0] * y[0] - x[1] * y[1];
        im += x[0] * y[1] + x[1] * y[0];
      }
      entries.push([re, im]);
    }
    product.push(entries);
  }
  return product;
}

export const multiply = (...factors: Dense[]): Dense => factors.reduce(multiplyTwo);

/** Pᴴ A P. */
export const similar = (a: Dense, p: Dense): Dense => multiply(adjoint(p), a, p);

export const unitarityError = (u: Dense): number => distance(multiply(adjoint(u), u), eye(u[0].length));

/** The norm of diagonal `depth` below the main one, and all under it: 1 for a triangle, 2 for Hessenberg form. */
export const normBelow = (a: Dense, depth: number): number =>
  norm(mapEntries(a, (x, i, j) => (i - j >= depth ? x : 0)));

/** [[c, −conj s], [s, conj c]] on rows `row` and `row + 1` of the identity. */
export function rotation(size: number, row: number, c: Scalar, s: Scalar): Dense {
  const g = eye(size);
  [g[row][row], g[row][row + 1]] = [complex(c), minus([0, 0], conj(complex(s)))];
  [g[row + 1][row], g[row + 1][row + 1]] = [complex(s), conj(complex(c))];
  return g;
}

/** A = Q R, by rotations. */
export function qr(a: Dense): { q: Dense; r: Dense } {
  const [qAdjoint, r] = [eye(a.length), [...a]];
  for (let j = 0; j < a[0].length; j++) {
    for (let i = a.length - 2; i >= j; i--) {
      const length = Math.hypot(...r[i][j], ...r[i + 1][j]);
      // A subnormal length has too few digits to make a unitary rotation.
      if (length < 1e-300) continue;
      const g = adjoint(rotation(2, 0, shrink(r[i][j], length), shrink(r[i + 1][j], length)));
      for (const rows of [qAdjoint, r]) rows.splice(i, 2, ...multiply(g, rows.slice(i, i + 2)));
    }
  }
  return { q: adjoint(qAdjoint), r };
}

export function inverse(a: Dense): Dense {
  const { q, r } = qr(a);
  const x = adjoint(q);
  for (let i = a.length - 1; i >= 0; i--) {
    for (let k = i + 1; k < a.length; k++) x[i] = x[i].map((value, j) => minus(value, times(r[i][k], x[k][j])));
    x[i] = x[i].map((value) => over(value, r[i][i]));
  }
  return x;
}

/** The largest 2 × 2 minor in a block A(k…, …k), relative to ‖A‖²: zero if A is Hessenberg-like. */
export function hessenbergLikeError(a: Dense): number {
  let largest = 0;
  for (let i = 1; i < a.length; i++) {
    for (let k = i + 1; k < a.length; k++) {
      for (let j = 1; j <= i; j++) {
        for (let l = 0; l < j; l++) {
          largest = Math.max(largest, modulus(minus(times(a[i][l], a[k][j]), times(a[i][j], a[k][l]))));
        }
      }
    }
  }
  return largest / norm(a) ** 2;
}
