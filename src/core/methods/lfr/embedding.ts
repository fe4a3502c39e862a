import { add, type Complex, conjugate, isZero, subtract } from '../../numeric/complex.ts';
import { generateReflector, reflectRows } from '../../numeric/householder.ts';
import { adjoint, copy, entry, identity, type Matrix, product, setEntry, tabulate } from '../../numeric/matrix.ts';
import type { LowRankForm } from './state.ts';

/** The same X Yᴴ, with at most n columns and those of Y orthonormal. Neither factor needs full rank. */
export function withOrthonormalY({ u, x, y }: LowRankForm): LowRankForm {
  const [size, rank] = [y.height, y.width];
  if (rank > size) return { u, x: product(x, adjoint(y)), y: identity(size) };
  const work = copy(y);
  const reflectors: [Float64Array, number][] = [];
  for (let j = 0; j < rank; j++) {
    const v = new Float64Array(2 * size);
    const head = generateReflector(v, work, j, j);
    if (!head) continue;
    reflectRows(work, v, j, j + 1);
    setEntry(work, j, j, head);
    reflectors.unshift([v, j]);
  }
  const basis = tabulate(size, rank, (i, j) => Number(i === j));
  for (const [v, j] of reflectors) reflectRows(basis, v, j, 0);
  const triangle = tabulate(rank, rank, (i, j) => (i <= j ? entry(work, i, j) : 0));
  return { u, x: product(x, adjoint(triangle)), y: basis };
}

/** Û + X̂ Ŷᴴ = [[A, U Y], [0, 0]], for orthonormal Y. The −I at the foot of X̂ keeps every sine of L from vanishing. */
export function embed({ u, x, y }: Required<LowRankForm>): Required<LowRankForm> {
  const [size, rank] = [y.height, y.width];
  const image = product(u, y);
  const projected = product(image, adjoint(y));
  const unitary = (i: number, j: number): Complex => {
    if (i >= size) return j < size ? conjugate(entry(y, j, i - size)) : [0, 0];
    return j < size ? subtract(entry(u, i, j), entry(projected, i, j)) : entry(image, i, j - size);
  };
  return {
    u: tabulate(size + rank, size + rank, unitary),
    x: tabulate(size + rank, rank, (i, j) =>
      i < size ? add(entry(x, i, j), entry(image, i, j)) : -Number(i - size === j),
    ),
    y: tabulate(size + rank, rank, (i, j) => (i < size ? entry(y, i, j) : 0)),
  };
}

function nonzeroRows(a: Matrix, column: number): number[] {
  return Array.from({ length: a.height }, (_, i) => i).filter((i) => !isZero(entry(a, i, column)));
}

/** The subdiagonals that U + X Yᴴ can have, going by exact zeros alone. */
export function subdiagonalsOf({ u, x, y }: Required<LowRankForm>): number {
  let count = 1;
  for (let j = 0; j < u.width; j++) count = Math.max(count, (nonzeroRows(u, j).at(-1) ?? 0) - j);
  for (let j = 0; j < x.width; j++)
    count = Math.max(count, (nonzeroRows(x, j).at(-1) ?? 0) - (nonzeroRows(y, j)[0] ?? y.height));
  return count;
}
