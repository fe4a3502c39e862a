import { InputError } from '../../../../core/problems/input-error.ts';
import type { Arguments } from './arguments.ts';
import { realOf, type Value } from './values.ts';

function progression(given: Arguments, first: number, step: number, count: number): Value {
  if (step === 0) throw new InputError('The step of a range cannot be zero.');
  return given.arrays.vector(Math.max(0, count), (k) => first + k * step);
}

/** The end is included, even if rounding misses it by a little. */
const closedRange = (given: Arguments, first: number, step: number, last: number): Value =>
  progression(given, first, step, Math.floor((last - first) / step + 1e-10) + 1);

export function colon(given: Arguments): Value {
  const [first, second, third] = given.all().map(realOf);
  if (third !== undefined) return closedRange(given, first, second, third);
  return closedRange(given, first, given.language === 'r' && second < first ? -1 : 1, second);
}

export function range(given: Arguments): Value {
  const bounds = [0, 1, 2].flatMap((k) => given.optional(k) ?? []).map(realOf);
  const isOpen = given.language === 'python';
  if (bounds.length === 0 || (!isOpen && given.language !== 'mathematica'))
    throw new InputError(`This ${given.name} is not computed here.`);
  const [first, end, step = 1] = bounds.length === 1 ? [Number(!isOpen), bounds[0]] : bounds;
  return isOpen
    ? progression(given, first, step, Math.ceil((end - first) / step))
    : closedRange(given, first, step, end);
}

export function linspace(given: Arguments): Value {
  const [first, last] = [realOf(given.value(0)), realOf(given.value(1))];
  const count = given.whole(2, 'num') ?? (given.language === 'python' ? 50 : 100);
  if (count < 2) throw new InputError('linspace needs at least two points.');
  return given.arrays.vector(count, (k) => (k === count - 1 ? last : first + k * ((last - first) / (count - 1))));
}
