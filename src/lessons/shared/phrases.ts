import { abs } from '../../core/numeric/complex.ts';
import { formatReal } from '../../core/numeric/format.ts';
import { entry, type Matrix, toRows } from '../../core/numeric/matrix.ts';

/** A number for use between dollar signs. */
export const tex = (x: number, digits = 3): string =>
  formatReal(x, digits)
    .replaceAll('−', '-')
    .replace(/e(.+)/, '\\cdot10^{$1}')
    .replace(/^1\\cdot/, '');

export const listed = (values: number[], digits = 3): string => values.map((x) => formatReal(x, digits)).join(', ');

/** The nonzero entries under this many subdiagonals, as "(3, 1)". Empty if there are none. */
export const entriesBelow = (a: Matrix, subdiagonals: number): string =>
  toRows(a)
    .flatMap((row, i) =>
      row.flatMap((_, j) => (i - j > subdiagonals && abs(entry(a, i, j)) > 0 ? [`(${i + 1}, ${j + 1})`] : [])),
    )
    .join(', ');
