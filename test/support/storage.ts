import type { Matrix } from '../../src/core/numeric/matrix.ts';
import type { Complex } from './complex.ts';
import { build, type Dense, rotation } from './dense.ts';

// Between the reference arithmetic and the typed arrays that the kernels work on.

export const pack = (a: Dense): Matrix => ({ height: a.length, width: a[0].length, data: new Float64Array(a.flat(2)) });

export const unpack = ({ height, width, data }: Matrix): Dense =>
  build(height, width, (i, j) => [data[2 * (i * width + j)], data[2 * (i * width + j) + 1]]);

export const packRotations = (...rotations: [c: Complex, s: Complex][]): Float64Array =>
  new Float64Array(rotations.flat(2));

export const sineIn = (g: Float64Array, slot: number): Complex => [g[4 * slot + 2], g[4 * slot + 3]];

export const rotationIn = (g: Float64Array, slot: number, size = 2, row = 0): Dense =>
  rotation(size, row, [g[4 * slot], g[4 * slot + 1]], sineIn(g, slot));
