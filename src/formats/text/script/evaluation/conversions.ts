import { InputError } from '../../../../core/problems/input-error.ts';
import type { Arguments } from './arguments.ts';
import { converted, nth } from './constructor.ts';
import { asColumn, countOf, isWhole, type Value, wholeOf } from './values.ts';

export function integer(given: Arguments): Value {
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

export function matrix(given: Arguments): Value {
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

export function array(given: Arguments): Value {
  given.node(-1, 'order');
  if (given.language !== 'r')
    return { ...converted(given), algebra: given.language === 'python' ? 'array' : given.arrays.language.algebra };
  const [height, width = 1] = given.sizes(1, 'dim');
  return given.arrays.reshaped(given.value(0, 'data'), height, width, true);
}

/** Mathematica's `N` may be given a number of digits. */
export function numerical(given: Arguments): Value {
  given.whole(1);
  return converted(given);
}
