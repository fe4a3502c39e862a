import { isScalar } from '../../../../core/arithmetic/expression.ts';
import { add, conjugate, type Scalar } from '../../../../core/numeric/complex.ts';
import { InputError } from '../../../../core/problems/input-error.ts';
import type { Arguments } from './arguments.ts';
import { converted, made, nth } from './constructor.ts';
import { isMatlabLike } from './languages.ts';
import { asColumn, at, countOf, isVector, isWhole, numberValue, type Value, wholeOf } from './values.ts';

/** One size makes a square in MATLAB and SymPy, and a vector elsewhere. */
export function filled(given: Arguments, sizes: number[], entry: Scalar): Value {
  const isSquare = isMatlabLike(given.arrays.language) || given.symbolic;
  if (sizes.length === 1 && !isSquare) return given.arrays.vector(sizes[0], () => entry);
  return made(
    given,
    given.arrays.tabulate(sizes[0], sizes[1] ?? sizes[0], () => entry),
  );
}

export function fill(given: Arguments): Value {
  const entry = given.value(0);
  if (entry.rank > 0) throw new InputError(`${given.name} is read only for a single number.`);
  return filled(given, given.sizes(1, 'times'), nth(entry, 0));
}

export function full(given: Arguments): Value {
  if (given.language !== 'python') return converted(given);
  const [shape, entry] = [given.vector(0, 'shape'), given.value(1, 'fill_value')];
  if (!isWhole(shape) || shape.width < 1 || shape.width > 2 || entry.rank > 0)
    throw new InputError('full needs a shape and one number.');
  return filled(
    given,
    Array.from({ length: shape.width }, (_, k) => nth(shape, k)[0]),
    nth(entry, 0),
  );
}

export function eye(given: Arguments): Value {
  const isPython = given.language === 'python';
  const [height = 1, width = height] = isPython ? [given.whole(0, 'n'), given.whole(1, 'm')] : given.sizes(0);
  const shift = (isPython && given.whole(2, 'k')) || 0;
  return made(
    given,
    given.arrays.tabulate(height, width, (i, j) => Number(j - i === shift)),
  );
}

/** Each band is a vector, or with a given order one number, and the diagonal that it lies on. */
export function banded(given: Arguments, bands: [Value, number][], size?: number): Value {
  const order = size ?? bands.reduce((most, [band, shift]) => Math.max(most, countOf(band) + Math.abs(shift)), 0);
  const result = given.arrays.zeros(order, order);
  for (const [band, shift] of bands) {
    const [length, count] = [order - Math.abs(shift), countOf(band)];
    if ((count > 0 && !isVector(band)) || (count !== length && !(count === 1 && size)))
      throw new InputError('The lengths of the diagonals do not fit together.');
    given.arrays.spend(order);
    for (let k = 0; k < length; k++) {
      const [i, j] = [k + Math.max(0, -shift), k + Math.max(0, shift)];
      result.data.set(add(at(result, i, j), nth(band, k % count)), 2 * (i * order + j));
    }
  }
  return made(given, result);
}

export function diag(given: Arguments): Value {
  const { arrays, language } = given;
  if (given.symbolic) return banded(given, [[arrays.join(given.all(), 'across'), 0]]);
  const value = given.value(0, 'x', 'v');
  if (language === 'r' && value.rank < 2) {
    const order = given.whole(1, 'nrow');
    if (order === undefined && countOf(value) === 1) return banded(given, [[numberValue(1), 0]], wholeOf(value));
    return banded(given, [[value, 0]], order);
  }
  const shift = given.whole(1, 'k', 'diagonal') ?? 0;
  const extracts = given.name === 'Diagonal' && language === 'mathematica';
  if (!extracts && (value.rank < 2 || (isVector(value) && arrays.language.algebra === 'matrix')))
    return banded(given, [[value, shift]]);
  const [top, left] = [Math.max(0, -shift), Math.max(0, shift)];
  const band = arrays.vector(Math.max(0, Math.min(value.height - top, value.width - left)), (k) =>
    at(value, top + k, left + k),
  );
  if (given.name === 'Diagonal' && !extracts) return banded(given, [[band, 0]]);
  return isMatlabLike(arrays.language) ? asColumn(band) : band;
}

/** Julia's `diagm(0 => d, 1 => e)`. */
export function diagm(given: Arguments): Value {
  const bands = given.inputs.map((input, k): [Value, number] => {
    if (input.kind !== 'call' || input.name !== '=>') return [given.vector(k), 0];
    given.node(k);
    const [shift, band] = input.inputs.map((part) => given.evaluator.evaluate(part));
    return [band, wholeOf(shift)];
  });
  return banded(given, bands);
}

/** SciPy's `diags([-1, 2, -1], [-1, 0, 1], shape=(n, n))`, which is sparse and so multiplies as a matrix. */
export function diags(given: Arguments): Value {
  const shifts = given.optional(1, 'offsets') ?? numberValue(0);
  const shape = given.optional(2, 'shape');
  const list = given.node(0, 'diagonals');
  const entries = shifts.rank > 0 && list?.kind === 'list' ? list.rows[0]?.entries : list && [list];
  if (entries?.length !== countOf(shifts) || !isWhole(shifts))
    throw new InputError('diags needs a list of diagonals, and an offset for each.');
  if (shape && (countOf(shape) !== 2 || !isWhole(shape) || shape.data[0] !== shape.data[2]))
    throw new InputError('The shape is not square.');
  const bands = entries.map((entry, k): [Value, number] => [
    isScalar(entry) ? numberValue(entry) : given.evaluator.evaluate(entry),
    nth(shifts, k)[0],
  ]);
  return { ...banded(given, bands, shape?.data[0]), algebra: 'matrix' };
}

/** A single vector is the first row in MATLAB and the first column in SciPy. R conjugates nothing. */
export function toeplitz(given: Arguments): Value {
  const { arrays, language } = given;
  const first = given.vector(0, 'c');
  const reflected = language === 'r' ? first : arrays.map(first, (z, _, k) => (k === 0 ? z : conjugate(z)));
  const single = isMatlabLike(arrays.language) ? [reflected, first] : [first, reflected];
  const [column, row] = given.node(1, 'r') ? [first, given.vector(1, 'r')] : single;
  return arrays.tabulate(column.width, row.width, (i, j) => (i >= j ? nth(column, i - j) : nth(row, j - i)));
}
