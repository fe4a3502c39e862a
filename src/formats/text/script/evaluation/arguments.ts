import type { Call, Expression } from '../../../../core/arithmetic/expression.ts';
import { InputError } from '../../../../core/problems/input-error.ts';
import type { Evaluator } from './evaluator.ts';
import { heldTo, integerTypeOf, untyped } from './integers.ts';
import type { LanguageName } from './languages.ts';
import { type Arrays, countOf, isVector, isWhole, shapeOf, type Value, wholeOf } from './values.ts';

/** Options that change no entry. */
const IDLE_OPTION = /^(?:copy|device|requires_grad|grad_fn|format|dimnames|sparse|deparse\.level)$/;
const INEXACT_TYPE = /float|double|complex|single|object|^[<>=]?[fc]\d/i;
const INTEGER_TYPE = /int|long|^[<>=]?[iu]\d/i;
const INTEGER_CAST = /^u?int\d+$/i;
/** Functions whose result does not have the integer type of their input. */
const DROPS_TYPE = /^(?:float\d*|(?:long)?double|single|complexf?\d+|int|tolist|size|shape|length|len)$/i;

const wordOf = (node: Expression | undefined): string | undefined =>
  node?.kind === 'name' ? node.name : node?.kind === 'string' ? node.text : undefined;

/** The inputs of one call. Any that the function does not ask for is refused, as it might have changed the result. */
export class Arguments {
  readonly evaluator: Evaluator;
  readonly arrays: Arrays;
  readonly language: LanguageName;
  readonly name: string;
  readonly module: string;
  /** How many inputs there are, named or not. */
  readonly count: number;
  /** Whether the function is SymPy's. */
  readonly symbolic: boolean;
  readonly inputs: Expression[];
  readonly #options: Map<string, Expression>;
  readonly #unread: Set<Expression>;
  readonly #type: string | undefined;
  /** The inputs that gave entries, and not sizes. */
  readonly #operands = new Set<Value>();

  constructor(evaluator: Evaluator, { name, inputs, options, module = '' }: Call) {
    this.evaluator = evaluator;
    this.arrays = evaluator.arrays;
    this.language = evaluator.language.name;
    this.name = name;
    this.module = module;
    this.symbolic = Boolean(evaluator.language.symbolic) && !/np|numpy|scipy|torch|linalg|sparse/.test(module);
    const isType = (node: Expression): boolean => {
      const word = wordOf(node);
      return word !== undefined && !evaluator.isVariable(word) && (INEXACT_TYPE.test(word) || INTEGER_TYPE.test(word));
    };
    const type = options?.get('dtype') ?? (inputs.length > 1 ? inputs.find(isType) : undefined);
    this.#type = type && (wordOf(type) ?? '');
    this.inputs = inputs.filter((input) => input !== type);
    this.#options = new Map([...(options ?? [])].filter(([key]) => key !== 'dtype' && !IDLE_OPTION.test(key)));
    this.#unread = new Set([...this.inputs, ...this.#options.values()]);
    this.count = this.#unread.size;
  }

  /** The input under one of these names, or else at this position. */
  node(position: number, ...names: string[]): Expression | undefined {
    const node = names.map((name) => this.#options.get(name)).find(Boolean) ?? this.inputs[position];
    if (node) this.#unread.delete(node);
    return node;
  }

  optional(position: number, ...names: string[]): Value | undefined {
    const node = this.node(position, ...names);
    return node && this.#operand(node);
  }

  #operand(node: Expression): Value {
    const value = this.evaluator.evaluate(node);
    this.#operands.add(value);
    return value;
  }

  value(position: number, ...names: string[]): Value {
    const value = this.optional(position, ...names);
    if (!value) throw new InputError(`${this.name} needs more inputs.`);
    return value;
  }

  all(): Value[] {
    return this.inputs.map((_, k) => this.value(k));
  }

  /** All inputs in the order of the text, whatever their names. */
  allWithNamed(): Value[] {
    const nodes = [...this.#unread].sort((a, b) => a.offset - b.offset);
    this.#unread.clear();
    return nodes.map((node) => this.#operand(node));
  }

  vector(position: number, ...names: string[]): Value {
    const value = this.value(position, ...names);
    if (!isVector(value) && countOf(value) > 0)
      throw new InputError(`${this.name} needs a vector, but got ${shapeOf(value)}.`);
    return { ...value, height: 1, width: countOf(value) };
  }

  whole(position: number, ...names: string[]): number | undefined {
    const value = this.optional(position, ...names);
    if (value) this.#operands.delete(value);
    return value && wholeOf(value);
  }

  /** A word such as `TRUE`, `'F'` or a number's digits. */
  word(position: number, ...names: string[]): string | undefined {
    const node = this.node(position, ...names);
    return node && (node.kind === 'number' ? `${node.value}` : (wordOf(node) ?? ''));
  }

  /** One or two sizes from this position on, given apart or as a list. */
  sizes(position: number, ...names: string[]): number[] {
    const values = [
      this.value(position, ...names),
      ...this.inputs.slice(position + 1).map((_, k) => this.value(position + 1 + k)),
    ];
    for (const value of values) this.#operands.delete(value);
    if (!values.every(isWhole)) throw new InputError('A size must be a whole number.');
    if (values.reduce((sum, value) => sum + countOf(value), 0) > 2)
      throw new InputError('A matrix has two dimensions.');
    const sizes = values.flatMap(({ data }) => [...data].filter((_, k) => k % 2 === 0));
    if (sizes.length === 0) throw new InputError('The size is missing.');
    return sizes;
  }

  /** Checks that the result took every input into account. An integer type would change entries that are not whole. */
  finish(result: Value): Value {
    const [unread] = this.#unread;
    if (unread) throw this.evaluator.cursor.error(`This input of ${this.name} is not read.`, unread.offset);
    const type = INTEGER_CAST.test(this.name) ? this.name : this.#type;
    if (type === undefined)
      return DROPS_TYPE.test(this.name) ? untyped(result) : this.evaluator.typed(result, [...this.#operands]);
    if (INEXACT_TYPE.test(type)) return untyped(result);
    if (!INTEGER_TYPE.test(type)) throw new InputError('Only a float, complex or integer dtype is read.');
    if (!isWhole(result)) throw new InputError('The dtype is an integer type, but not every entry is an integer.');
    return heldTo(result, [{ integers: integerTypeOf(type) }]);
  }
}
