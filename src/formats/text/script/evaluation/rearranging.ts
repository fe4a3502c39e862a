import { isScalar } from '../../../../core/arithmetic/expression.ts';
import { type Complex, multiply } from '../../../../core/numeric/complex.ts';
import { InputError } from '../../../../core/problems/input-error.ts';
import type { Arguments } from './arguments.ts';
import { type Constructor, converted, nth, vectorOf } from './constructor.ts';
import { isMatlabLike } from './languages.ts';
import { matrixProduct } from './operators.ts';
import { asColumn, asRow, at, countOf, higherRank, isVector, numberValue, type Value } from './values.ts';

export function reshape(given: Arguments): Value {
  const value = given.value(0);
  const [height, width] = given.sizes(1).map((n, k, all) => (n === -1 ? countOf(value) / (all[1 - k] ?? 1) : n));
  const byColumns = given.arrays.language.algebra === 'matrix' || given.word(-1, 'order') === 'F';
  const result = given.arrays.reshaped(value, height, width ?? 1, byColumns);
  return width === undefined
    ? vectorOf(given, result)
    : { ...result, algebra: value.algebra === 'matrix' ? 'matrix' : result.algebra };
}

export function kron(given: Arguments): Value {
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

export const triangle =
  (side: 1 | -1): Constructor =>
  (given) => {
    const [value, shift] = [converted(given), given.whole(1, 'k') ?? 0];
    if (value.rank === 1) throw new InputError(`${given.name} needs a matrix.`);
    return given.arrays.map(value, (z, i, j) => (side * (j - i - shift) >= 0 ? z : 0));
  };

/** Julia's view of the upper triangle. */
export const mirrored =
  (mirror: (z: Complex) => Complex): Constructor =>
  (given) => {
    const value = given.value(0);
    if (value.height !== value.width) throw new InputError(`${given.name} needs a square matrix.`);
    return given.arrays.map(value, (z, i, j) => (i <= j ? z : mirror(at(value, j, i))));
  };

export const bound =
  (direction: 'across' | 'down'): Constructor =>
  (given) => {
    const parts = given
      .allWithNamed()
      .map((part) => (part.rank === 2 ? part : direction === 'down' ? asRow(part) : asColumn(part)));
    return { ...given.arrays.join(parts, direction), rank: 2 };
  };

/** NumPy's functions that join a list of arrays, each of which is a row or a column if it is a vector. */
export const stacked =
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

export function reversed(given: Arguments): Value {
  const value = given.value(0);
  if (!isVector(value)) throw new InputError(`${given.name} is read only for a vector.`);
  const across =
    given.name === 'fliplr' ? value.width > 1 : given.name !== 'flipud' || value.height > 1 || value.rank === 1;
  return across ? given.arrays.map(value, (_, i, j) => nth(value, countOf(value) - 1 - i - j)) : value;
}

/** A product of matrices in NumPy and Mathematica, but a sum over their entries elsewhere. */
export function dot(given: Arguments): Value {
  if (given.language !== 'python' && given.language !== 'mathematica')
    throw new InputError('This dot is not computed here.');
  return matrixProduct(given.arrays, converted(given), given.value(1));
}

/** The length of a side, counted from 0. */
function side(given: Arguments, value: Value, k: number): number {
  const sides = value.rank === 1 ? [countOf(value)] : [value.height, value.width];
  if (sides[k] === undefined) throw new InputError(`${given.name} asks for a dimension that is not there.`);
  return sides[k];
}

export function size(given: Arguments): Value {
  const [value, k] = [given.value(0), given.whole(1)];
  if (given.language === 'python' && given.name === 'size')
    return numberValue(k === undefined ? countOf(value) : side(given, value, k));
  if (k !== undefined) return numberValue(side(given, value, k - 1));
  return given.arrays.vector(value.rank === 1 ? 1 : 2, (j) => side(given, value, j));
}

export function length(given: Arguments): Value {
  const value = given.value(0);
  if (isMatlabLike(given.arrays.language)) return numberValue(Math.max(value.height, value.width));
  return numberValue(given.language === 'r' || given.language === 'julia' ? countOf(value) : side(given, value, 0));
}
