import { add, type Complex, isZero, negate } from '../../numeric/complex.ts';
import { generateReflector, reflectRows } from '../../numeric/householder.ts';
import {
  adjoint,
  copy,
  entry,
  frobeniusNorm,
  identity,
  type Matrix,
  product,
  setEntry,
  tabulate,
} from '../../numeric/matrix.ts';
import { seededRandom } from '../../numeric/random.ts';
import type { LowRankForm } from './state.ts';
import { lowestNonzero, type UnitaryPart } from './unitary-part.ts';

/** The same X Yᴴ, with at most n columns and those of Y orthonormal. Neither factor needs full rank. */
export function withOrthonormalY({ x, y }: LowRankForm): LowRankForm {
  const [size, rank] = [y.height, y.width];
  if (rank > size) return { x: product(x, adjoint(y)), y: identity(size) };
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
  return { x: product(x, adjoint(triangle)), y: basis };
}

/** Up to this size of its columns, X is left in the basis that it came in, where the pictures are simplest. */
const HARMLESS_NORM = 30;

/**
 * The same X Yᴴ in a generic basis: X W and Y W, for a fixed dense orthogonal W. Chain j of L comes from column j of X, and
 * the reduction aligns A e₁, A² e₁, … with the first rows. If these lie along single columns of a large X, as they do
 * when Y consists of unit vectors, L gets cosines of size 1/‖X‖. Turnovers keep tiny sines to relative accuracy but not
 * tiny cosines, and the eigenvalues would lose a factor ‖X‖.
 */
export function inGenericBasis({ x, y }: LowRankForm): LowRankForm {
  const rank = y.width;
  if (rank === 1 || frobeniusNorm(x) <= HARMLESS_NORM * Math.sqrt(rank)) return { x, y };
  const random = seededRandom(1);
  const w = withOrthonormalY({ x: identity(rank), y: tabulate(rank, rank, () => random.normal()) }).y;
  return { x: product(x, w), y: product(y, w) };
}

/** Û + X̂ Ŷᴴ = [[A, U Y], [0, 0]], for orthonormal Y. The −I at the foot of X̂ keeps every sine of L from vanishing. */
export function embed(u: UnitaryPart, { x, y }: LowRankForm): Required<LowRankForm> {
  const [size, rank] = [y.height, y.width];
  const image = u.times(y);
  const overIdentity = (sign: number, top: (i: number, j: number) => Complex): Matrix =>
    tabulate(size + rank, rank, (i, j) => (i < size ? top(i, j) : sign * Number(i - size === j)));
  // Û = [[U − U Y Yᴴ, U Y], [Yᴴ, 0]] is (U ⊕ I) + [−U Y; I] [Y; −I]ᴴ.
  const left = overIdentity(1, (i, j) => negate(entry(image, i, j)));
  const right = overIdentity(-1, (i, j) => entry(y, i, j));
  const unitary = product(left, adjoint(right));
  u.addTo(unitary);
  for (let i = size; i < size + rank; i++) setEntry(unitary, i, i, [0, 0]);
  return {
    u: unitary,
    x: overIdentity(-1, (i, j) => add(entry(x, i, j), entry(image, i, j))),
    y: tabulate(size + rank, rank, (i, j) => (i < size ? entry(y, i, j) : 0)),
  };
}

/** The subdiagonals that U + X Yᴴ can have, going by exact zeros alone. */
export function subdiagonalsOf(u: UnitaryPart, { x, y }: LowRankForm): number {
  let count = Math.max(1, u.subdiagonals);
  for (let j = 0; j < x.width; j++) {
    let highest = 0;
    while (highest < y.height && isZero(entry(y, highest, j))) highest++;
    count = Math.max(count, lowestNonzero(x, j) - highest);
  }
  return count;
}
