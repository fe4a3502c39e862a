import { abs, complexAt, conjugate } from '../numeric/complex.ts';
import { generateReflector, reflectRows } from '../numeric/householder.ts';
import { adjoint, entry, type Matrix, type Range, tabulate, zeros } from '../numeric/matrix.ts';
import { vectorNorm } from '../numeric/scaling.ts';
import type { Side } from './corners.ts';
import { lowerRanks } from './rank-map.ts';

/** The largest magnitude in each of `tiles` × `tiles` tiles of a square matrix, so that a lone bulge stays visible. */
export function tileMaxima({ height: size, data }: Matrix, tiles: number): Matrix {
  const maxima = zeros(tiles);
  const tileOf = (i: number): number => Math.floor((i * tiles) / size);
  for (let i = 0; i < size; i++) {
    for (let j = 0; j < size; j++) {
      const at = 2 * (tileOf(i) * tiles + tileOf(j));
      maxima.data[at] = Math.max(maxima.data[at], abs(complexAt(data, i * size + j)));
    }
  }
  return maxima;
}

const MAX_COMPRESSED_RANK = 24;

/** A few rows with the same Gram matrix, but for a part well below the tolerance. It overwrites A. */
function compressRows(a: Matrix, tolerance: number): Matrix | undefined {
  const reflector = new Float64Array(2 * a.height);
  for (let rank = 0; rank <= MAX_COMPRESSED_RANK; rank++) {
    const taken = 2 * rank * a.width;
    if (vectorNorm(a.data.subarray(taken)) <= tolerance / 4)
      return { height: rank, width: a.width, data: a.data.slice(0, taken) };
    let largest = taken;
    for (let at = taken; at < a.data.length; at++) if (Math.abs(a.data[at]) > Math.abs(a.data[largest])) largest = at;
    if (generateReflector(reflector, a, rank, (largest >> 1) % a.width)) reflectRows(a, reflector, rank, 0);
  }
  return undefined;
}

/** The columns before the window are in every corner block, so they are compressed once, which leaves thin blocks. */
function lowerWindowRanks(a: Matrix, { first, last }: Range, tolerance: number): Int32Array | undefined {
  const [height, count] = [a.height - first, last - first + 1];
  const before = tabulate(first, height, (j, i) => conjugate(entry(a, first + i, j)));
  const common = compressRows(before, tolerance);
  if (!common) return undefined;
  const thin = tabulate(height, common.height + count, (i, j) =>
    j < common.height ? conjugate(entry(common, j, i)) : entry(a, first + i, first + j - common.height),
  );
  const ranks = lowerRanks(thin, tolerance);
  return new Int32Array(count * count).map(
    (_, cell) => ranks[Math.floor(cell / count) * thin.width + common.height + (cell % count)],
  );
}

/** The part of `rankMap` whose rows and columns lie in the window. Undefined if the ranks there are far from low. */
export function windowRanks(a: Matrix, window: Range, side: Side, tolerance: number): Int32Array | undefined {
  if (side === 'lower') return lowerWindowRanks(a, window, tolerance);
  const count = window.last - window.first + 1;
  return lowerWindowRanks(adjoint(a), window, tolerance)?.map(
    (_, cell, ranks) => ranks[(cell % count) * count + Math.floor(cell / count)],
  );
}
