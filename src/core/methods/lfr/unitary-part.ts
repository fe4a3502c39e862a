import { entry, type Matrix, product, tabulate } from '../../numeric/matrix.ts';

/** What the embedding needs of U, so that a permutation is never written out. */
export interface UnitaryPart {
  /** By its exact zeros. */
  subdiagonals: number;
  times(y: Matrix): Matrix;
  /** Adds U to the leading block of a larger matrix. */
  addTo(a: Matrix): void;
}

/** The row of the last nonzero entry of a column, or 0. */
export function lowestNonzero({ data, height, width }: Matrix, column: number): number {
  let row = height - 1;
  while (row > 0 && data[2 * (row * width + column)] === 0 && data[2 * (row * width + column) + 1] === 0) row--;
  return row;
}

export function writtenOut(u: Matrix): UnitaryPart {
  let subdiagonals = 0;
  for (let j = 0; j < u.width; j++) subdiagonals = Math.max(subdiagonals, lowestNonzero(u, j) - j);
  return {
    subdiagonals,
    times: (y) => product(u, y),
    addTo({ data, width }) {
      for (let i = 0; i < u.height; i++) {
        for (let at = 0; at < 2 * u.width; at++) data[2 * i * width + at] += u.data[2 * i * u.width + at];
      }
    },
  };
}

/** Moves every row down by `places`, and the last ones round to the top. */
export const cyclicShift = (size: number, places: number): UnitaryPart => ({
  subdiagonals: places % size,
  times: (y) => tabulate(size, y.width, (i, j) => entry(y, (i + size - places) % size, j)),
  addTo({ data, width }) {
    for (let j = 0; j < size; j++) data[2 * (((j + places) % size) * width + j)] += 1;
  },
});
