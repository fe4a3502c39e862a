import { type Complex, complexAt, type Scalar, toComplex, toScalar } from '../../../../core/numeric/complex.ts';
import type { Matrix, Rows } from '../../../../core/numeric/matrix.ts';
import { InputError } from '../../../../core/problems/input-error.ts';
import { MAX_DEGREE, MAX_DENSE_ORDER } from '../../../../core/problems/limits.ts';
import type { Algebra, Language } from './languages.ts';

/** It holds the whole numbers from `least` up to, but not including, `limit`. */
export interface IntegerType {
  name: string;
  least: number;
  limit: number;
}

/** A number, a vector with one index, or a matrix. MATLAB's vectors are matrices. */
export interface Value extends Matrix {
  rank: 0 | 1 | 2;
  algebra: Algebra;
  /** A multiple of `I`, which Julia adds to the diagonal alone. */
  uniform?: boolean;
  /** The coefficients, highest degree first, of an object that is a polynomial and not an array. */
  isPolynomial?: boolean;
  /** The integer type that the text gave it, or one of the values that it was made from. */
  integers?: IntegerType;
}

export const THREE_DEEP = 'Brackets are nested three deep, but a matrix has two dimensions.';

/** Bounds on a whole text, so that no short script takes long or fills the memory. */
const MAX_ENTRIES = 12 * MAX_DENSE_ORDER ** 2;
const MAX_MULTIPLICATIONS = 5e8;

export const countOf = ({ height, width }: Matrix): number => height * width;
export const shapeOf = ({ height, width }: Matrix): string => `${height} × ${width}`;
export const isVector = ({ height, width }: Matrix): boolean => height === 1 || width === 1;
export const at = (value: Matrix, i: number, j: number): Complex => complexAt(value.data, i * value.width + j);
/** Adding 0 leaves no negative zero. */
export const scalarAt = ({ data }: Matrix, k: number): Scalar => toScalar(data[2 * k] + 0, data[2 * k + 1]);
export const asRow = (value: Value): Value => ({ ...value, height: 1, width: countOf(value) });
export const asColumn = (value: Value): Value => ({ ...value, height: countOf(value), width: 1 });
export const higherRank = (a: Value, b: Value): Value['rank'] => Math.max(a.rank, b.rank) as Value['rank'];
export const isWhole = ({ data }: Matrix): boolean => data.every((x, k) => (k % 2 ? x === 0 : Number.isInteger(x)));

export function numberValue(x: Scalar): Value {
  const data = new Float64Array(2);
  [data[0], data[1]] = toComplex(x);
  return { height: 1, width: 1, data, rank: 0, algebra: 'array' };
}

export function rowsOf(value: Matrix): Rows {
  const rows: Rows = [];
  for (let i = 0, k = 0; i < value.height; i++) {
    rows.push([]);
    for (let j = 0; j < value.width; j++) rows[i].push(scalarAt(value, k++));
  }
  return rows;
}

export function realOf(value: Value): number {
  if (countOf(value) !== 1 || value.data[1] !== 0) throw new InputError('Expected one real number here.');
  return value.data[0];
}

export function wholeOf(value: Value): number {
  if (!Number.isInteger(realOf(value))) throw new InputError(`Expected a whole number, but this is ${realOf(value)}.`);
  return realOf(value);
}

/** Makes every array, after checking its size. Its errors have no place: the evaluator gives them one. */
export class Arrays {
  readonly language: Language;
  #entriesLeft = MAX_ENTRIES;
  #multiplicationsLeft = MAX_MULTIPLICATIONS;

  constructor(language: Language) {
    this.language = language;
  }

  spend(entries: number, multiplications = 0): void {
    this.#entriesLeft -= entries;
    this.#multiplicationsLeft -= multiplications;
    if (this.#entriesLeft < 0 || this.#multiplicationsLeft < 0) {
      throw new InputError('This arithmetic is too large: it passes the limit on work. Save the result to a file.');
    }
  }

  zeros(height: number, width: number): Value {
    if (height < 0 || width < 0) throw new InputError('A size cannot be negative.');
    const limit = Math.min(height, width) <= 1 ? MAX_DEGREE + 1 : MAX_DENSE_ORDER;
    if (!(Math.max(height, width) <= limit)) {
      const most = limit === MAX_DENSE_ORDER ? `order ${limit}` : `degree ${MAX_DEGREE.toLocaleString('en')}`;
      throw new InputError(`This would be ${height} × ${width}, which is too large: the limit is ${most}.`);
    }
    this.spend(Math.max(height * width, height, width));
    const rank = height * width === 1 && this.language.algebra === 'matrix' ? 0 : 2;
    return { height, width, data: new Float64Array(2 * height * width), rank, algebra: this.language.algebra };
  }

  tabulate(height: number, width: number, entry: (i: number, j: number) => Scalar): Value {
    const value = this.zeros(height, width);
    const { data } = value;
    for (let i = 0, k = 0; i < height; i++) {
      for (let j = 0; j < width; j++, k += 2) {
        const x = entry(i, j);
        data[k] = typeof x === 'number' ? x : x[0];
        data[k + 1] = typeof x === 'number' ? 0 : x[1];
      }
    }
    return value;
  }

  /** It lies along a row or down a column, whichever way the language repeats it to fit a matrix. */
  vector(length: number, entry: (k: number) => Scalar): Value {
    const row = this.tabulate(1, length, (_, k) => entry(k));
    const { name } = this.language;
    if (name === 'plain' || name === 'matlab') return row;
    return { ...(this.language.firstIndex === 1 ? asColumn(row) : row), rank: 1 };
  }

  map(value: Value, change: (z: Complex, i: number, j: number) => Scalar): Value {
    if (value.rank === 0) return numberValue(change(at(value, 0, 0), 0, 0));
    const { data } = this.tabulate(value.height, value.width, (i, j) => change(at(value, i, j), i, j));
    return { ...value, data };
  }

  transposed(value: Value): Value {
    if (value.rank === 1 && this.language.name !== 'julia' && this.language.name !== 'r') return value;
    const { data } = this.tabulate(value.width, value.height, (i, j) => at(value, j, i));
    return { ...value, height: value.width, width: value.height, data, rank: value.rank && 2 };
  }

  /** Side by side, or one above the other. Empty parts are left out. */
  join(all: Value[], direction: 'across' | 'down'): Value {
    const parts = all.filter((part) => countOf(part) > 0);
    if (parts.length === 1) return parts[0];
    const [along, other] = direction === 'across' ? (['width', 'height'] as const) : (['height', 'width'] as const);
    const misfit = parts.find((part) => part[other] !== parts[0][other]);
    if (misfit) throw new InputError(`Blocks of ${shapeOf(parts[0])} and ${shapeOf(misfit)} do not fit together.`);
    const [length, breadth] = [parts.reduce((sum, part) => sum + part[along], 0), parts[0]?.[other] ?? 0];
    const joined = direction === 'across' ? this.zeros(breadth, length) : this.zeros(length, breadth);
    let corner = 0;
    for (const { height, width, data } of parts) {
      for (let i = 0; i < height; i++) {
        joined.data.set(data.subarray(2 * i * width, 2 * (i + 1) * width), 2 * (corner + i * joined.width));
      }
      corner += direction === 'across' ? width : height * width;
    }
    return joined;
  }

  /** The entries in one line, by columns or by rows. */
  flat(value: Value, byColumns: boolean): Value {
    return asRow(byColumns && !isVector(value) ? this.transposed(value) : value);
  }

  reshaped(value: Value, height: number, width: number, byColumns: boolean): Value {
    if (![height, width].every((n) => Number.isInteger(n) && n > 0) || height * width !== countOf(value)) {
      throw new InputError(`${countOf(value)} entries do not fill a matrix of the size given.`);
    }
    const flat = this.flat(value, byColumns);
    return this.tabulate(height, width, (i, j) => at(flat, 0, byColumns ? j * height + i : i * width + j));
  }
}
