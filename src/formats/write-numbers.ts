import { type Scalar, toComplex } from '../core/numeric/complex.ts';
import type { Rows } from '../core/numeric/matrix.ts';

export const NUMBER_FORMATS = {
  csv: { title: 'CSV', extension: 'csv' },
  json: { title: 'JSON', extension: 'json' },
  matlab: { title: 'MATLAB', extension: 'm' },
  numpy: { title: 'NumPy', extension: 'py' },
};

export type NumberFormat = keyof typeof NUMBER_FORMATS;

/** With the fewest digits that read back exactly. */
export function exactScalar(x: Scalar, unit: 'i' | 'j' = 'i'): string {
  const [re, im] = toComplex(x);
  return im === 0 ? String(re) : `${re}${im < 0 ? '-' : '+'}${Math.abs(im)}${unit}`;
}

/** A matrix, or a single column, as text that reads back exactly. */
export function writeNumbers(name: string, rows: Rows, format: NumberFormat): string {
  const lines = (separator: string, unit?: 'j'): string[] =>
    rows.map((row) => row.map((x) => exactScalar(x, unit)).join(separator));
  const isColumn = rows.length > 1 && rows[0].length === 1;
  switch (format) {
    case 'csv':
      return `${lines(',').join('\n')}\n`;
    case 'matlab':
      return `${name} = [\n${lines(', ').join(';\n')}\n];\n`;
    case 'numpy':
      return `import numpy as np\n${name} = np.array([\n${lines(', ', 'j')
        .map((line) => (isColumn ? line : `[${line}]`))
        .join(',\n')}\n])\n`;
    case 'json':
      return `${JSON.stringify(isColumn ? { [name]: rows.flat() } : { kind: 'matrix', rows })}\n`;
  }
}
