// The parts from which an option is declared. Each knows how to check a value, and how to read and write it as text.
import * as v from 'valibot';
import type { Scalar } from '../numeric/complex.ts';

/** The readers of typed text. Only typing needs them, so whoever reads an option hands them in. */
export interface NumberParsers {
  parseScalar(text: string): Scalar;
  parseScalars(text: string): Scalar[];
  readShiftFormula(text: string): unknown;
}

/** A kind of value that a person types. */
export interface Syntax<Value> {
  /** Completes "It must be …". */
  expected: string;
  /** A copy of the value, or undefined if it is not of this kind. */
  accept(value: unknown): Value | undefined;
  /** What it returns has yet to be accepted. It may throw an InputError. */
  read(text: string, parsers: NumberParsers): unknown;
  write(value: Value): string;
}

/** What a control may depend on. */
export interface Situation {
  options: Record<string, unknown>;
  /** Whether the method has the shift rule `smallest-first`. */
  smallestFirst: boolean;
}

interface MenuEntry {
  label?: string;
  group?: string;
  /** Shown while it is chosen. */
  note?: string;
  offered?(situation: Situation): boolean;
}

/** One of the shapes that an option's value can have, and one entry of its menu. */
export interface Form<Value> extends MenuEntry, Pick<Syntax<Value>, 'expected' | 'accept'> {
  id: string;
  /** The value on choosing it for a problem of this order. */
  initial?(order: number): Value;
  /** Absent for a word, which needs no typing. */
  field?: Omit<Syntax<Value>, 'accept'> & { label?: string };
}

export interface Declaration<Value> {
  /** What it is for, in the command line's help. */
  help: string;
  forms: Form<Value>[];
  /** What the methods do without it. An option whose default is true or false is a switch. */
  default?: Value;
  /** Of its control. Without one, the page has no control for it. */
  label?: string;
  /** What an empty field means. */
  placeholder?: string;
  /** Its control follows this other option's, wherever that is shown. */
  under?: string;
  shown?(situation: Situation): boolean;
}

type ValueOf<Forms> = Forms extends Form<infer Value> ? Value : never;

export const option = <Forms extends Form<unknown>[]>(
  declaration: Omit<Declaration<NoInfer<ValueOf<Forms[number]>>>, 'forms'> & { forms: [...Forms] },
) => declaration as Declaration<ValueOf<Forms[number]>>;

export const toggle = (
  declaration: Omit<Declaration<boolean>, 'forms'> & { default: boolean },
): Declaration<boolean> => ({
  ...declaration,
  forms: [word(true), word(false)],
});

/** Exactly this value. */
export const word = <const Value extends string | number | boolean>(
  value: Value,
  label?: string,
  entry?: MenuEntry,
): Form<Value> => ({
  ...entry,
  id: String(value),
  label,
  expected: String(value),
  accept: (given) => (given === value ? value : undefined),
  initial: () => value,
});

/** A typed value as it is. */
export const plain = <Value>({ accept, ...field }: Syntax<Value>): Form<Value> => ({
  id: 'value',
  expected: field.expected,
  accept,
  field,
});

/** A typed value under a key, such as `{ fixed: 2 }`. */
export function keyed<const Key extends string, Value>(
  key: Key,
  syntax: Syntax<Value>,
  { label, field, initial }: { label: string; field: string; initial(order: number): NoInfer<Value> },
): Form<{ [K in Key]: Value }> {
  const wrap = <Inner>(value: Inner) => ({ [key]: value }) as { [K in Key]: Inner };
  const wrapper = v.strictObject({ [key]: v.unknown() });
  return {
    id: key,
    label,
    expected: `{ ${key}: ${syntax.expected} }`,
    accept(given) {
      const value = v.is(wrapper, given) ? syntax.accept((given as Record<Key, unknown>)[key]) : undefined;
      return value === undefined ? undefined : wrap(value);
    },
    initial: (order) => wrap(initial(order)),
    field: {
      label: field,
      expected: syntax.expected,
      read: (text, parsers) => wrap(syntax.read(text, parsers)),
      write: (value) => syntax.write(value[key]),
    },
  };
}

/** As in "a, b or c". */
export const eitherOf = (items: string[]): string =>
  items.length > 1 ? `${items.slice(0, -1).join(', ')} or ${items.at(-1)}` : items[0];
