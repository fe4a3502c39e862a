import { isScalar } from '../../../core/arithmetic/expression.ts';
import {
  add,
  type Complex,
  complexAt,
  conjugate,
  multiply,
  negate,
  type Scalar,
} from '../../../core/numeric/complex.ts';
import { InputError } from '../../../core/problems/input-error.ts';
import type { Arguments } from './arguments.ts';
import { isMatlabLike } from './languages.ts';
import { divided, entrywise, matrixPower, matrixProduct } from './operators.ts';
import {
  asColumn,
  asRow,
  at,
  countOf,
  higherRank,
  isVector,
  isWhole,
  numberValue,
  realOf,
  type Value,
  wholeOf,
} from './values.ts';

type Constructor = (given: Arguments) => Value;

const nth = ({ data }: Value, k: number): Complex => complexAt(data, k);
/** What the function makes is a matrix to SymPy, and otherwise the language's array. */
const made = (given: Arguments, value: Value): Value => (given.symbolic ? { ...value, algebra: 'matrix' } : value);
const vectorOf = ({ arrays }: Arguments, value: Value): Value => arrays.vector(countOf(value), (k) => nth(value, k));

function converted(given: Arguments): Value {
  const value = given.value(0, 'data', 'object');
  return value.algebra === 'list' ? { ...value, algebra: given.arrays.language.algebra } : value;
}

function integer(given: Arguments): Value {
  const value = converted(given);
  if (!isWhole(value)) throw new InputError(`${given.name} makes integers, but not every entry is an integer.`);
  return value;
}

/** R fills by columns. Unnamed inputs take the places that the named ones leave. */
function rMatrix(given: Arguments): Value {
  let position = 0;
  const find = (name: string): [number, ...string[]] => {
    const names = Array.from(name, (_, k) => name.slice(0, k + 1));
    return [given.node(-1, ...names) ? -1 : position++, ...names];
  };
  const data = given.value(...find('data'));
  const count = countOf(data);
  const [nrow, ncol] = [given.whole(...find('nrow')), given.whole(...find('ncol'))];
  const order = given.word(...find('byrow')) ?? 'F';
  if (!/^(?:T|TRUE|1|F|FALSE|0)$/.test(order)) throw new InputError('byrow must be TRUE or FALSE.');
  const byRows = /^[T1]/.test(order);
  const height = nrow ?? count / (ncol ?? 1);
  const width = ncol ?? count / height;
  if (count === 1 && nrow && ncol) return given.arrays.tabulate(nrow, ncol, () => nth(data, 0));
  given.evaluator.cursor.report.note(
    `The entries fill the matrix ${byRows ? 'row by row' : 'column by column, as in R'}.`,
  );
  return given.arrays.reshaped(given.arrays.flat(data, true), height, width, !byRows);
}

function matrix(given: Arguments): Value {
  const { arrays, language } = given;
  if (language === 'r') {
    // `matrix(A)` makes one column of A, but `as.matrix(A)` and `Matrix(A)` keep its shape.
    const converts = given.module === 'as' || given.module === 'data' || (given.name === 'Matrix' && given.count === 1);
    return converts ? { ...converted(given), rank: 2 } : rMatrix(given);
  }
  const first = given.value(0);
  if (given.inputs.length === 3) {
    if (first.uniform)
      return arrays.tabulate(given.whole(1) ?? 0, given.whole(2) ?? 0, (i, j) => (i === j ? nth(first, 0) : 0));
    return { ...arrays.reshaped(given.value(2), wholeOf(first), given.whole(1) ?? 0, false), algebra: 'matrix' };
  }
  const shaped = first.rank === 1 && given.name !== 'matrix' && given.name !== 'mat' ? asColumn(first) : first;
  return { ...shaped, rank: first.rank && 2, algebra: 'matrix' };
}

function array(given: Arguments): Value {
  given.node(-1, 'order');
  if (given.language !== 'r')
    return { ...converted(given), algebra: given.language === 'python' ? 'array' : given.arrays.language.algebra };
  const [height, width = 1] = given.sizes(1, 'dim');
  return given.arrays.reshaped(given.value(0, 'data'), height, width, true);
}

/** One size makes a square in MATLAB and SymPy, and a vector elsewhere. */
function filled(given: Arguments, sizes: number[], entry: Scalar): Value {
  const isSquare = isMatlabLike(given.arrays.language) || given.symbolic;
  if (sizes.length === 1 && !isSquare) return given.arrays.vector(sizes[0], () => entry);
  return made(
    given,
    given.arrays.tabulate(sizes[0], sizes[1] ?? sizes[0], () => entry),
  );
}

function fill(given: Arguments): Value {
  const entry = given.value(0);
  if (entry.rank > 0) throw new InputError(`${given.name} is read only for a single number.`);
  return filled(given, given.sizes(1, 'times'), nth(entry, 0));
}

function full(given: Arguments): Value {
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

function eye(given: Arguments): Value {
  const isPython = given.language === 'python';
  const [height = 1, width = height] = isPython ? [given.whole(0, 'n'), given.whole(1, 'm')] : given.sizes(0);
  const shift = (isPython && given.whole(2, 'k')) || 0;
  return made(
    given,
    given.arrays.tabulate(height, width, (i, j) => Number(j - i === shift)),
  );
}

/** Each band is a vector, or with a given order one number, and the diagonal that it lies on. */
function banded(given: Arguments, bands: [Value, number][], size?: number): Value {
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

function diag(given: Arguments): Value {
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
function diagm(given: Arguments): Value {
  const bands = given.inputs.map((input, k): [Value, number] => {
    if (input.kind !== 'call' || input.name !== '=>') return [given.vector(k), 0];
    given.node(k);
    const [shift, band] = input.inputs.map((part) => given.evaluator.evaluate(part));
    return [band, wholeOf(shift)];
  });
  return banded(given, bands);
}

/** SciPy's `diags([-1, 2, -1], [-1, 0, 1], shape=(n, n))`, which is sparse and so multiplies as a matrix. */
function diags(given: Arguments): Value {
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
function toeplitz(given: Arguments): Value {
  const { arrays, language } = given;
  const first = given.vector(0, 'c');
  const reflected = language === 'r' ? first : arrays.map(first, (z, _, k) => (k === 0 ? z : conjugate(z)));
  const single = isMatlabLike(arrays.language) ? [reflected, first] : [first, reflected];
  const [column, row] = given.node(1, 'r') ? [first, given.vector(1, 'r')] : single;
  return arrays.tabulate(column.width, row.width, (i, j) => (i >= j ? nth(column, i - j) : nth(row, j - i)));
}

function progression(given: Arguments, first: number, step: number, count: number): Value {
  if (step === 0) throw new InputError('The step of a range cannot be zero.');
  return given.arrays.vector(Math.max(0, count), (k) => first + k * step);
}

/** The end is included, even if rounding misses it by a little. */
const closedRange = (given: Arguments, first: number, step: number, last: number): Value =>
  progression(given, first, step, Math.floor((last - first) / step + 1e-10) + 1);

function colon(given: Arguments): Value {
  const [first, second, third] = given.all().map(realOf);
  if (third !== undefined) return closedRange(given, first, second, third);
  return closedRange(given, first, given.language === 'r' && second < first ? -1 : 1, second);
}

function range(given: Arguments): Value {
  const bounds = [0, 1, 2].flatMap((k) => given.optional(k) ?? []).map(realOf);
  const isOpen = given.language === 'python';
  if (bounds.length === 0 || (!isOpen && given.language !== 'mathematica'))
    throw new InputError(`This ${given.name} is not computed here.`);
  const [first, end, step = 1] = bounds.length === 1 ? [Number(!isOpen), bounds[0]] : bounds;
  return isOpen
    ? progression(given, first, step, Math.ceil((end - first) / step))
    : closedRange(given, first, step, end);
}

function linspace(given: Arguments): Value {
  const [first, last] = [realOf(given.value(0)), realOf(given.value(1))];
  const count = given.whole(2, 'num') ?? (given.language === 'python' ? 50 : 100);
  if (count < 2) throw new InputError('linspace needs at least two points.');
  return given.arrays.vector(count, (k) => (k === count - 1 ? last : first + k * ((last - first) / (count - 1))));
}

function reshape(given: Arguments): Value {
  const value = given.value(0);
  const [height, width] = given.sizes(1).map((n, k, all) => (n === -1 ? countOf(value) / (all[1 - k] ?? 1) : n));
  const byColumns = given.arrays.language.algebra === 'matrix' || given.word(-1, 'order') === 'F';
  const result = given.arrays.reshaped(value, height, width ?? 1, byColumns);
  return width === undefined
    ? vectorOf(given, result)
    : { ...result, algebra: value.algebra === 'matrix' ? 'matrix' : result.algebra };
}

function kron(given: Arguments): Value {
  const [a, b] = [given.value(0), given.value(1)];
  const result = given.arrays.tabulate(a.height * b.height, a.width * b.width, (i, j) =>
    multiply(at(a, Math.floor(i / b.height), Math.floor(j / b.width)), at(b, i % b.height, j % b.width)),
  );
  return {
    ...result,
    rank: higherRank(a, b),
    algebra: a.algebra === 'matrix' ? 'matrix' : result.algebra,
  };
}

const triangle =
  (side: 1 | -1): Constructor =>
  (given) => {
    const [value, shift] = [converted(given), given.whole(1, 'k') ?? 0];
    if (value.rank === 1) throw new InputError(`${given.name} needs a matrix.`);
    return given.arrays.map(value, (z, i, j) => (side * (j - i - shift) >= 0 ? z : 0));
  };

/** Julia's view of the upper triangle. */
const mirrored =
  (mirror: (z: Complex) => Complex): Constructor =>
  (given) => {
    const value = given.value(0);
    if (value.height !== value.width) throw new InputError(`${given.name} needs a square matrix.`);
    return given.arrays.map(value, (z, i, j) => (i <= j ? z : mirror(at(value, j, i))));
  };

const bound =
  (direction: 'across' | 'down'): Constructor =>
  (given) => {
    const parts = given
      .allWithNamed()
      .map((part) => (part.rank === 2 ? part : direction === 'down' ? asRow(part) : asColumn(part)));
    return { ...given.arrays.join(parts, direction), rank: 2 };
  };

/** The length of a side, counted from 0. */
function side(given: Arguments, value: Value, k: number): number {
  const sides = value.rank === 1 ? [countOf(value)] : [value.height, value.width];
  if (sides[k] === undefined) throw new InputError(`${given.name} asks for a dimension that is not there.`);
  return sides[k];
}

function size(given: Arguments): Value {
  const [value, k] = [given.value(0), given.whole(1)];
  if (given.language === 'python' && given.name === 'size')
    return numberValue(k === undefined ? countOf(value) : side(given, value, k));
  if (k !== undefined) return numberValue(side(given, value, k - 1));
  return given.arrays.vector(value.rank === 1 ? 1 : 2, (j) => side(given, value, j));
}

function length(given: Arguments): Value {
  const value = given.value(0);
  if (isMatlabLike(given.arrays.language)) return numberValue(Math.max(value.height, value.width));
  return numberValue(given.language === 'r' || given.language === 'julia' ? countOf(value) : side(given, value, 0));
}

function reversed(given: Arguments): Value {
  const value = given.value(0);
  if (!isVector(value)) throw new InputError(`${given.name} is read only for a vector.`);
  const across =
    given.name === 'fliplr' ? value.width > 1 : given.name !== 'flipud' || value.height > 1 || value.rank === 1;
  return across ? given.arrays.map(value, (_, i, j) => nth(value, countOf(value) - 1 - i - j)) : value;
}

const polynomial =
  (ascending: boolean): Constructor =>
  (given) => {
    const list = given.vector(0);
    const [domain, window] = ['domain', 'window'].map((name) => given.optional(-1, name)?.data.join() ?? '-1,0,1,0');
    if (domain !== window) throw new InputError('A polynomial whose domain is not its window is not read.');
    given.node(-1, 'symbol');
    if (list.isPolynomial) return list;
    return {
      ...given.arrays.map(list, (z, _, k) => (ascending ? nth(list, list.width - 1 - k) : z)),
      isPolynomial: true,
    };
  };

function convolved({ arrays }: Arguments, a: Value, b: Value): Value {
  const [m, n] = [countOf(a), countOf(b)];
  arrays.spend(m * n);
  return arrays.vector(m + n - 1, (k) => {
    let sum: Complex = [0, 0];
    for (let j = Math.max(0, k - n + 1); j <= Math.min(k, m - 1); j++)
      sum = add(sum, multiply(nth(a, j), nth(b, k - j)));
    return sum;
  });
}

function convolution(given: Arguments): Value {
  const [a, b] = [given.value(0), given.value(1)];
  if ([a, b].some((value) => value.isPolynomial || (value.rank === 2 && value.height > 1)))
    throw new InputError(`${given.name} is read only for two rows of numbers.`);
  return convolved(given, a, b);
}

/** SymPy's `Poly` takes coefficients, and the `poly` of MATLAB and NumPy takes roots. */
function poly(given: Arguments): Value {
  if (given.name === 'Poly' && given.language === 'python') {
    given.node(1);
    return polynomial(false)(given);
  }
  const roots = given.value(0);
  if (!isVector(roots) || given.name !== 'poly' || given.language === 'r' || given.language === 'julia')
    throw new InputError(`This ${given.name} is not computed here. Paste its result instead.`);
  let product = numberValue(1);
  for (let k = 0; k < countOf(roots); k++) {
    const factor = given.arrays.vector(2, (j) => (j === 0 ? 1 : negate(nth(roots, k))));
    product = convolved(given, product, factor);
  }
  return product;
}

/** NumPy's functions that join a list of arrays, each of which is a row or a column if it is a vector. */
const stacked =
  (direction: 'across' | 'down'): Constructor =>
  (given) => {
    const list = given.node(0);
    if (list?.kind !== 'list') throw new InputError(`${given.name} needs its parts in brackets.`);
    const parts = (list.rows[0]?.entries ?? []).map((entry) => {
      const part = isScalar(entry) ? numberValue(entry) : given.evaluator.evaluate(entry);
      return part.rank === 1 && given.name === 'column_stack' ? asColumn(part) : part;
    });
    const isVectorJoin = given.name === 'hstack' && parts.every(({ rank }) => rank < 2);
    const algebra = parts.some((part) => part.algebra === 'matrix') ? 'matrix' : 'array';
    return { ...given.arrays.join(parts, direction), rank: isVectorJoin ? 1 : 2, algebra };
  };

/** Mathematica's `N` may be given a number of digits. */
function numerical(given: Arguments): Value {
  given.whole(1);
  return converted(given);
}

const BY_NAMES: [names: string, make: Constructor][] = [
  [
    'float float32 float64 double single longdouble complex64 complex128 complexf64 astype copy clone deepcopy collect numpy tolist',
    converted,
  ],
  ['n evalf vpa', numerical],
  ['to cpu cuda detach', converted],
  ['s sym big sympify mpf matrixform tableform normal sparse todense print println disp display pprint', converted],
  ['createrealmatrix array2drowrealmatrix', converted],
  ['int int8 int16 int32 int64 uint8 uint16 uint32 uint64 integer', integer],
  [
    'array asarray toarray tensor as_tensor floattensor doubletensor from_numpy constant csr_array csc_array coo_array structure',
    array,
  ],
  ['matrix mat asmatrix immutablematrix csr_matrix csc_matrix coo_matrix', matrix],
  ['vstack row_stack', stacked('down')],
  ['hstack column_stack', stacked('across')],
  ['conv convolve polymul', convolution],
  ['poly', poly],
  [
    'rational fraction',
    (given) => entrywise(given.arrays, given.value(0), given.optional(1) ?? numberValue(1), divided),
  ],
  [
    'c',
    (given) =>
      vectorOf(
        given,
        given.arrays.join(
          given.allWithNamed().map((part) => given.arrays.flat(part, true)),
          'across',
        ),
      ),
  ],
  [
    'rbind vcat vertcat',
    (given) => (given.language === 'r' ? bound('down')(given) : given.arrays.join(given.all(), 'down')),
  ],
  ['cbind hcat horzcat', bound('across')],
  ['zeros', (given) => filled(given, given.sizes(0, 'shape'), 0)],
  ['ones', (given) => filled(given, given.sizes(0, 'shape'), 1)],
  ['fill rep constantarray', fill],
  ['full', full],
  ['eye speye identity identitymatrix i', eye],
  ['diag diagonal diagonalmatrix', diag],
  ['diagm', diagm],
  ['diags', diags],
  [
    'tridiagonal',
    (given) =>
      banded(given, [
        [given.value(0), -1],
        [given.value(1), 0],
        [given.value(2), 1],
      ]),
  ],
  [
    'symtridiagonal',
    (given) =>
      banded(given, [
        [given.value(1), -1],
        [given.value(0), 0],
        [given.value(1), 1],
      ]),
  ],
  ['toeplitz toeplitzmatrix', toeplitz],
  [':', colon],
  ['range arange', range],
  ['linspace', linspace],
  ['reshape arrayreshape', reshape],
  ['kron kronecker kroneckerproduct', kron],
  ['triu', triangle(1)],
  ['tril', triangle(-1)],
  ['symmetric', mirrored((z) => z)],
  ['hermitian', mirrored(conjugate)],
  ['t transpose', (given) => given.arrays.transposed(converted(given))],
  [
    'h adjoint ctranspose conjugatetranspose',
    (given) => given.arrays.map(given.arrays.transposed(converted(given)), conjugate),
  ],
  ['conjugate', (given) => given.arrays.map(converted(given), conjugate)],
  ['real re', (given) => given.arrays.map(converted(given), ([re]) => re)],
  ['imag im', (given) => given.arrays.map(converted(given), ([, im]) => im)],
  ['matmul mtimes', (given) => matrixProduct(given.arrays, converted(given), given.value(1))],
  ['dot', dot],
  ['matrix_power matrixpower mpower', (given) => matrixPower(given.arrays, converted(given), given.value(1))],
  ['flip fliplr flipud rev reverse', reversed],
  ['size shape', size],
  ['length len', length],
  ['poly1d', polynomial(false)],
  ['polynomial', polynomial(true)],
];

/** A product of matrices in NumPy and Mathematica, but a sum over their entries elsewhere. */
function dot(given: Arguments): Value {
  if (given.language !== 'python' && given.language !== 'mathematica')
    throw new InputError('This dot is not computed here.');
  return matrixProduct(given.arrays, converted(given), given.value(1));
}

/** The functions that make or rearrange an array, by their names in lower case. */
export const CONSTRUCTORS: Record<string, Constructor> = Object.fromEntries(
  BY_NAMES.flatMap(([names, make]) => names.split(' ').map((name) => [name, make])),
);
