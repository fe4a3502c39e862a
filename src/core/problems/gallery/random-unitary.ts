import { type Complex, polar } from '../../numeric/complex.ts';
import { generateReflector, reflectRows } from '../../numeric/householder.ts';
import { identity, type Matrix, product, tabulate } from '../../numeric/matrix.ts';
import type { Random } from '../../numeric/random.ts';

/** Building a full unitary matrix takes O(n³) time. */
export const MAX_FULL_UNITARY = 1_000;

export const randomPhase = (random: Random): Complex => polar(1, 2 * Math.PI * random.uniform());

/** Uniformly distributed: random phases, then reflections of growing length (Stewart, 1980). */
export function randomUnitary(size: number, random: Random): Matrix {
  const u = tabulate(size, size, (i, j) => (i === j ? randomPhase(random) : 0));
  const v = new Float64Array(2 * size);
  for (let first = size - 2; first >= 0; first--) {
    const column = tabulate(size, 1, (i) => (i >= first ? random.complexNormal() : 0));
    generateReflector(v, column, first, 0);
    reflectRows(u, v, first, first);
  }
  return u;
}

/** Multiplies the rows from `first` up to `end`, as far as they exist, by a random unitary matrix. Zero columns stay exact. */
function mixRows(u: Matrix, first: number, end: number, random: Random): void {
  const data = u.data.subarray(2 * u.width * Math.max(first, 0), 2 * u.width * end);
  const height = data.length / (2 * u.width);
  data.set(product(randomUnitary(height, random), { height, width: u.width, data }).data);
}

/** A descending chain of factors of two block rows each. It has 2·block − 1 subdiagonals. */
export function unitaryBlockHessenberg(size: number, block: number, random: Random): Matrix {
  const u = identity(size);
  for (let first = size - block; first >= 0; first -= block) mixRows(u, first, first + 2 * block, random);
  return u;
}

/** The product of two block diagonal matrices, offset by one block row. It has 3·block − 1 diagonals on each side. */
export function unitaryBlockCmv(size: number, block: number, random: Random): Matrix {
  const u = identity(size);
  for (const start of [-block, 0]) {
    for (let first = start; first < size; first += 2 * block) mixRows(u, first, first + 2 * block, random);
  }
  return u;
}
