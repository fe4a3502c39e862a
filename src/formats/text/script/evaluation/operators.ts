import { power, quotient } from '../../../../core/arithmetic/functions.ts';
import { add, type Complex, isZero, multiply, subtract } from '../../../../core/numeric/complex.ts';
import { product } from '../../../../core/numeric/matrix.ts';
import { InputError } from '../../../../core/problems/input-error.ts';
import {
  type Arrays,
  asColumn,
  asRow,
  at,
  countOf,
  higherRank,
  numberValue,
  realOf,
  shapeOf,
  type Value,
  wholeOf,
} from './values.ts';

export const SOLVES_SYSTEM = 'Dividing by a matrix solves a system, which is not done here.';

const misfit = (a: Value, b: Value): InputError =>
  new InputError(`The sizes ${shapeOf(a)} and ${shapeOf(b)} do not fit together.`);

/** NumPy's and SymPy's matrices keep their kind of product through arithmetic. */
function algebraOf(arrays: Arrays, ...values: Value[]): Value['algebra'] {
  const kinds = values.filter(({ rank }) => rank > 0).map(({ algebra }) => algebra);
  if (kinds.includes('matrix')) return 'matrix';
  return kinds.includes('array') || arrays.language.name !== 'plain' ? 'array' : 'list';
}

/** A single row or column is repeated to fit. */
export function entrywise(arrays: Arrays, a: Value, b: Value, combine: (x: Complex, y: Complex) => Complex): Value {
  if (a.rank === 0 && b.rank === 0) return numberValue(combine(at(a, 0, 0), at(b, 0, 0)));
  const [height, width] = (['height', 'width'] as const).map((side) => {
    if (a[side] !== b[side] && a[side] !== 1 && b[side] !== 1) throw misfit(a, b);
    return a[side] === 1 ? b[side] : a[side];
  });
  const value = arrays.tabulate(height, width, (i, j) =>
    combine(at(a, i % a.height, j % a.width), at(b, i % b.height, j % b.width)),
  );
  return { ...value, rank: higherRank(a, b), algebra: algebraOf(arrays, a, b) };
}

export function matrixProduct(arrays: Arrays, left: Value, right: Value): Value {
  const a =
    left.rank === 1 && arrays.language.name !== 'julia' && (right.rank === 1 || right.height > 1) ? asRow(left) : left;
  const b = right.rank === 1 && a.width > 1 ? asColumn(right) : right;
  if (a.width !== b.height) throw misfit(a, b);
  const shape = arrays.zeros(a.height, b.width);
  let nonzeros = 0;
  for (let k = 0; k < a.data.length; k += 2) if (a.data[k] !== 0 || a.data[k + 1] !== 0) nonzeros++;
  arrays.spend(countOf(a), nonzeros * b.width);
  const value = { ...shape, data: product(a, b).data, algebra: algebraOf(arrays, a, b) };
  const { name } = arrays.language;
  if (name === 'r' || (a.rank === 2 && b.rank === 2) || (name === 'julia' && b.rank === 2)) return value;
  return countOf(value) === 1
    ? numberValue(at(value, 0, 0))
    : arrays.vector(countOf(value), (k) => at(asRow(value), 0, k));
}

const isBareList = ({ language }: Arrays, value: Value): boolean =>
  value.algebra === 'list' && language.name !== 'plain';

/** In Python, `+` joins lists and `*` repeats one. */
function joinLists(arrays: Arrays, count: number, part: (k: number) => Value): Value {
  if (arrays.language.name !== 'python') throw new InputError(`${arrays.language.title} has no arithmetic on arrays.`);
  const { rank, height, width } = part(0);
  arrays.spend(count);
  if (count > 2) arrays.zeros(rank === 1 ? 1 : count * height, rank === 1 ? count * width : width);
  const parts = Array.from({ length: count }, (_, k) => part(k));
  if (parts.some((value) => value.rank !== rank)) throw new InputError('Only a list can be added to a Python list.');
  return { ...arrays.join(parts, rank === 1 ? 'across' : 'down'), rank, algebra: 'list' };
}

const staysList = (arrays: Arrays, a: Value, b: Value): boolean =>
  (a.rank > 0 || b.rank > 0) && [a, b].every((value) => value.rank === 0 || isBareList(arrays, value));
const NOT_FOR_LISTS = 'A bare list has no such arithmetic. Put it in np.array(…).';

export function sumOf(arrays: Arrays, a: Value, b: Value, sign: string): Value {
  if (staysList(arrays, a, b)) {
    if (sign !== '+' || a.rank === 0) throw new InputError(NOT_FOR_LISTS);
    return joinLists(arrays, 2, (k) => (k ? b : a));
  }
  const combine = sign.endsWith('-') ? subtract : add;
  const [number, matrix] = a.rank === 0 ? [a, b] : [b, a];
  if (number.rank > 0 || matrix.rank === 0 || !number.uniform) return entrywise(arrays, a, b, combine);
  if (arrays.language.name !== 'julia')
    throw new InputError('I could be the identity or the imaginary unit. Write eye(n) or 1i.');
  if (matrix.height !== matrix.width) throw new InputError(`I cannot be added to a matrix of ${shapeOf(matrix)}.`);
  const diagonal = arrays.map(matrix, (_, i, j) => (i === j ? at(number, 0, 0) : 0));
  return entrywise(arrays, a === number ? diagonal : a, a === number ? b : diagonal, combine);
}

export function divided(x: Complex, y: Complex): Complex {
  if (isZero(y)) throw new InputError('This fraction divides by zero.');
  return quotient(x, y);
}

export function productOf(arrays: Arrays, a: Value, b: Value, sign: string): Value {
  if (sign === '@') return matrixProduct(arrays, a, b);
  if (staysList(arrays, a, b)) {
    const [count, list] = a.rank === 0 ? [a, b] : [b, a];
    if (sign !== '*' || count.rank > 0 || !Number.isInteger(realOf(count))) throw new InputError(NOT_FOR_LISTS);
    return joinLists(arrays, Math.max(0, wholeOf(count)), () => list);
  }
  const [divides, algebra] = [sign.endsWith('/'), algebraOf(arrays, a, b)];
  if (!sign.startsWith('.') && b.rank > 0 && algebra !== 'array') {
    if (divides) throw new InputError(SOLVES_SYSTEM);
    if (a.rank > 0 && algebra === 'list')
      throw new InputError('Languages differ on the product of two lists. Write @ or .* instead.');
    if (a.rank > 0) return matrixProduct(arrays, a, b);
  }
  const floors = sign === '//' && arrays.language.name === 'python';
  const value = entrywise(arrays, a, b, divides ? divided : multiply);
  if (floors) return arrays.map(value, (z) => Math.floor(realOf(numberValue(z))));
  if (value.rank === 0 && (a.uniform || b.uniform)) value.uniform = true;
  return value;
}

export function matrixPower(arrays: Arrays, base: Value, exponent: Value): Value {
  const count = exponent.rank === 0 && exponent.data[1] === 0 ? exponent.data[0] : -1;
  if (!Number.isInteger(count) || count < 0 || base.height !== base.width) {
    throw new InputError('Only a whole power, 0 or more, of a square matrix is computed.');
  }
  let [result, square] = [arrays.map(base, (_, i, j) => Number(i === j)), base];
  for (let left = count; left > 0; left = Math.floor(left / 2)) {
    if (left % 2 === 1) result = matrixProduct(arrays, result, square);
    if (left > 1) square = matrixProduct(arrays, square, square);
  }
  return result;
}

export function powerOf(arrays: Arrays, base: Value, exponent: Value, sign: string): Value {
  const { firstIndex, title, symbolic } = arrays.language;
  if (sign === '^' && firstIndex === 0 && !symbolic)
    throw new InputError(`In ${title}, "^" is not a power. Write ** or the number itself.`);
  if (staysList(arrays, base, exponent)) throw new InputError(NOT_FOR_LISTS);
  const isEntrywise = sign === '.^' || base.rank + exponent.rank === 0 || algebraOf(arrays, base, exponent) === 'array';
  return isEntrywise ? entrywise(arrays, base, exponent, power) : matrixPower(arrays, base, exponent);
}
