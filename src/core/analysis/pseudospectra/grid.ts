import type { Complex } from '../../numeric/complex.ts';
import { leastSingularValueOf } from '../../numeric/least-singular-value.ts';
import type { Range } from '../../numeric/matrix.ts';
import { ldexp, ldexpComplex } from '../../numeric/scaling.ts';
import type { SchurFactor } from './schur-factor.ts';

/** `size` by `size` points of the plane, from one corner of a rectangle to the opposite one. */
export interface Grid {
  topLeft: Complex;
  bottomRight: Complex;
  size: number;
}

/** log₁₀ σ_min(zB − A) at each point of a grid, row by row from the top. */
export interface Landscape extends Grid {
  heights: Float64Array;
}

/** From coarse to fine. */
export const GRID_SIZES = [16, 40, 100];

/** A picture has one shade for each power of ten, so it needs far fewer digits than a reading. */
const TOLERANCE = { picture: 5e-3, reading: 1e-13 };

/** The row and the column need not be whole. */
export const pointAt = ({ topLeft, bottomRight, size }: Grid, row: number, column: number): Complex => [
  topLeft[0] + (bottomRight[0] - topLeft[0]) * (column / (size - 1)),
  topLeft[1] + (bottomRight[1] - topLeft[1]) * (row / (size - 1)),
];

function scaledSigmaMin({ t, exponent, second }: SchurFactor, tolerance: number): (z: Complex) => number {
  const sigmaMin = leastSingularValueOf(t, tolerance, second?.t);
  return (z) => sigmaMin(ldexpComplex(z, (second?.exponent ?? 0) - exponent));
}

/** σ_min(zB − A), which is the norm of the smallest change of A that makes z an eigenvalue. */
export const sigmaMinAt = (factor: SchurFactor, z: Complex): number =>
  ldexp(scaledSigmaMin(factor, TOLERANCE.reading)(z), factor.exponent);

/** Smaller values are noise, and zero has no logarithm. */
const FLOOR = 1e-20;

/** Some rows of a landscape. */
export function heightsOf(factor: SchurFactor, grid: Grid, { first, last }: Range): Float64Array {
  const sigmaMin = scaledSigmaMin(factor, TOLERANCE.picture);
  return Float64Array.from({ length: (last - first + 1) * grid.size }, (_, cell) => {
    const z = pointAt(grid, first + Math.floor(cell / grid.size), cell % grid.size);
    return Math.log10(Math.max(FLOOR, sigmaMin(z))) + factor.exponent * Math.log10(2);
  });
}
