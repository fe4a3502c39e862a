import { add, type Complex, complexAt, conjugate, multiply } from '../../numeric/complex.ts';
import type { Matrix } from '../../numeric/matrix.ts';
import type { ProblemOf } from '../../problems/problem.ts';
import type { Rotations } from '../../rotations/rotations.ts';
import type { MethodState } from '../method.ts';
import type { Options } from '../options.ts';
import type { Monic } from '../shared/companion/monic.ts';

/**
 * A = B + U Vᴴ with B = A⁻ᴴ. A has the diagonal a and the subdiagonal b, and B(i, j) = zᵢ tᵢ ⋯ tⱼ₋₁ wⱼ for i ≤ j.
 * In every vector, real and imaginary parts alternate.
 */
export type Generators = Record<'a' | 'b' | 'z' | 't' | 'w' | 'u1' | 'u2' | 'v1' | 'v2', Float64Array>;

/**
 * A − μI = Q R. R has the diagonal d and the superdiagonal g; beyond it, ζᵢ stands where A has zᵢ tᵢ. Until row i is
 * finished, dᵢ holds its pivot and ζᵢ its z.
 */
export interface Factors {
  q: Rotations;
  d: Float64Array;
  g: Float64Array;
  zeta: Float64Array;
}

/** All that a QR step works on. */
export interface Iterate extends Generators, Factors {
  /** The order of the leading block that has not split off. */
  active: number;
  /** Whether every imaginary part is still zero. */
  real: boolean;
  /** Only for pictures: the columns that have split off, above the diagonal. */
  dropped?: Matrix;
}

export interface GeneratorState extends Iterate, MethodState {
  input: Readonly<{ problem: ProblemOf<'polynomial'>; options: Options; eigenvaluesOnly: boolean }>;
  monic: Readonly<Monic>;
  /** The next w, while the old one is still needed. */
  nextW: Float64Array;
  /** While a watcher is told of an update: what it began from. */
  beforeUpdate?: { factored: Iterate; unfactored?: Iterate };
  steps: number;
  /** The shift that `smallest-first` has arrived at. */
  estimate: Complex;
  /** Whether the last deflation test found the last subdiagonal entry negligible, and the tolerance that it used. */
  settled: boolean;
  tolerance: number;
}

/** Is told of each row of the forward substitution, with the three running sums that the row has used. */
export type OnSolvedRow = (row: number, sums: Complex[]) => void;

const VECTORS = ['a', 'b', 'z', 't', 'w', 'u1', 'u2', 'v1', 'v2', 'd', 'g', 'zeta'] as const;
type VectorName = (typeof VECTORS)[number];

export const vectorsFrom = (make: (name: VectorName) => Float64Array): Record<VectorName, Float64Array> =>
  Object.fromEntries(VECTORS.map((name) => [name, make(name)])) as Record<VectorName, Float64Array>;

/** Adds entry (i, j) of U Vᴴ to one of B. The first two terms may be huge and cancel exactly, so the order matters. */
export const plusLowRank = ({ u1, u2, v1, v2 }: Generators, x: Complex, i: number, j: number): Complex =>
  add(
    add(x, multiply(complexAt(u1, i), conjugate(complexAt(v1, j)))),
    multiply(complexAt(u2, i), conjugate(complexAt(v2, j))),
  );

/** A(i, i + 1). */
export function superdiagonal(generators: Generators, i: number): Complex {
  const { z, t, w } = generators;
  return plusLowRank(generators, multiply(multiply(complexAt(z, i), complexAt(t, i)), complexAt(w, i + 1)), i, i + 1);
}

export const copyIterate = (from: Iterate): Iterate => ({
  ...vectorsFrom((name) => from[name].slice()),
  q: from.q.slice(),
  active: from.active,
  real: from.real,
});
