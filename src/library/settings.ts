import { eitherOf } from '../core/methods/option-forms.ts';
import { InputError } from '../core/problems/input-error.ts';

/** An optional last argument. A number is ignored, so that `list.map(f)`, which passes an index, works. */
export type Trailing<Value> = Value | number;

/** Checks that the settings of a function are an object with only these names. Their values are yet to be checked. */
export function readSettings<Settings extends object>(
  given: Trailing<Settings> | undefined,
  names: (keyof Settings & string)[],
): Partial<Settings> {
  if (given === undefined || typeof given === 'number') return {};
  const list = names.join(', ');
  if (typeof given !== 'object' || given === null || Array.isArray(given))
    throw new InputError(`The settings must be an object, which may have ${list}.`);
  const unknown = Object.keys(given).find((name) => !(names as string[]).includes(name));
  if (unknown !== undefined) throw new InputError(`There is no setting "${unknown}". The settings are ${list}.`);
  return given;
}

export function readChoice<Choice>(value: unknown, name: string, choices: readonly Choice[]): Choice {
  if (choices.includes(value as Choice)) return value as Choice;
  throw new InputError(`The ${name} must be ${eitherOf(choices.map(String))}.`);
}
