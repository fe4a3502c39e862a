import { InputError } from '../../../../core/problems/input-error.ts';
import { type IntegerType, isWhole, type Value } from './values.ts';

/** From a name such as `int32`, `np.uint8` or `<u2`. A name without a size has 64 bits. */
export function integerTypeOf(word: string): IntegerType {
  const bytes = /^[<>=]?[iu](\d)$/.exec(word)?.[1];
  const bits = bytes ? 8 * Number(bytes) : /intc$|torch\.int$/.test(word) ? 32 : Number(/\d+$/.exec(word)?.[0] ?? 64);
  return /(?:^|[.<>=])u/i.test(word)
    ? { name: `uint${bits}`, least: 0, limit: 2 ** bits }
    : { name: `int${bits}`, least: -(2 ** (bits - 1)), limit: 2 ** (bits - 1) };
}

/**
 * Gives a result the narrowest integer type of its operands. Languages differ on what such a type does to an entry that
 * it cannot hold, so that is refused, unless the language `promotes` a fraction to floating point.
 */
export function heldTo(result: Value, operands: Pick<Value, 'integers'>[], promotes = false): Value {
  const types = operands.flatMap(({ integers }) => integers ?? []).sort((a, b) => a.limit - b.limit);
  if (types.length === 0 || (promotes && !isWhole(result))) return untyped(result);
  const advice = 'Convert to floating point first.';
  if (!isWhole(result))
    throw new InputError(`The integer type ${types[0].name} would round an entry of this. ${advice}`);
  for (const { name, least, limit } of types) {
    const misfit = result.data.find((x) => x < least || x >= limit);
    if (misfit !== undefined) throw new InputError(`The integer type ${name} cannot hold ${misfit}. ${advice}`);
  }
  return { ...result, integers: types[0] };
}

export const untyped = (value: Value): Value => (value.integers ? { ...value, integers: undefined } : value);

/** A console names the integer type of what it prints, as in `dtype=uint8` and `2×2 int32 matrix`. */
export function withPrintedType(value: Value, printOut: string): Value {
  const word = /\bu?int(?:8|16|32|64)\b/i.exec(printOut)?.[0];
  return word && isWhole(value) ? { ...value, integers: integerTypeOf(word) } : value;
}
