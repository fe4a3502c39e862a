import { type Complex, complexAt } from '../../../../core/numeric/complex.ts';
import type { Arguments } from './arguments.ts';
import { countOf, type Value } from './values.ts';

export type Constructor = (given: Arguments) => Value;

export const nth = ({ data }: Value, k: number): Complex => complexAt(data, k);

/** What the function makes is a matrix to SymPy, and otherwise the language's array. */
export const made = (given: Arguments, value: Value): Value =>
  given.symbolic ? { ...value, algebra: 'matrix' } : value;

export const vectorOf = ({ arrays }: Arguments, value: Value): Value =>
  arrays.vector(countOf(value), (k) => nth(value, k));

export function converted(given: Arguments): Value {
  const value = given.value(0, 'data', 'object');
  return value.algebra === 'list' ? { ...value, algebra: given.arrays.language.algebra } : value;
}
