import {
  type Call,
  type Entry,
  type Expression,
  isScalar,
  type List,
  type ListRow,
} from '../../../../core/arithmetic/expression.ts';
import { FUNCTIONS } from '../../../../core/arithmetic/functions.ts';
import { type Complex, negate } from '../../../../core/numeric/complex.ts';
import { InputError } from '../../../../core/problems/input-error.ts';
import type { Cursor } from '../../shared/cursor.ts';
import { unexpected } from '../../shared/mistakes.ts';
import { Arguments } from './arguments.ts';
import { CONSTRUCTORS } from './constructors.ts';
import { entriesAt, isIndexing } from './indexing.ts';
import { heldTo, untyped } from './integers.ts';
import { isMatlabLike, type Language } from './languages.ts';
import { entrywise, powerOf, productOf, sumOf } from './operators.ts';
import { Arrays, asRow, at, countOf, isWhole, numberValue, scalarAt, THREE_DEEP, type Value } from './values.ts';

/** A variable's value, or why it has none. That matters only if it is used. */
export type Evaluated = { value: Value; error?: undefined } | { value?: undefined; error: InputError };

const CONSTANTS = new Map<string, Complex>([
  ...['pi', 'Pi', 'PI', 'π', 'M_PI'].map((name): [string, Complex] => [name, [Math.PI, 0]]),
  ...['i', 'j', 'I', 'J', 'im', '𝑖', 'ⅈ'].map((name): [string, Complex] => [name, [0, 1]]),
  ...['E', 'ℯ'].map((name): [string, Complex] => [name, [Math.E, 0]]),
]);
const MODULE = /^(?:np|numpy|c?math|Math|sp|sympy|torch)\./;
/** Whose value for a matrix is not taken entry by entry in every language. */
const MATRIX_FUNCTIONS = /^(?:sqrt|exp|log|sin|cos|tan)$/;

/** Gives a tree of code its value, with the meaning that its language gives to each operator. */
export class Evaluator {
  readonly cursor: Cursor;
  readonly language: Language;
  readonly arrays: Arrays;
  readonly #variables: ReadonlyMap<string, Evaluated>;
  /** What `end` stands for. */
  #lastIndex: number | undefined;

  constructor(cursor: Cursor, language: Language, variables: ReadonlyMap<string, Evaluated>) {
    this.cursor = cursor;
    this.language = language;
    this.arrays = new Arrays(language);
    this.#variables = variables;
  }

  isVariable(name: string): boolean {
    return this.#variables.has(name);
  }

  reduce(entry: Expression): Entry {
    if (entry.kind === 'string' || entry.kind === 'name' || (entry.kind === 'call' && entry.name === '=='))
      return entry;
    const value = this.evaluate(entry);
    return value.rank === 0 && !value.integers ? scalarAt(value, 0) : entry;
  }

  /** Gives a place to the errors that have none. */
  placed<T>(offset: number, compute: () => T): T {
    try {
      return compute();
    } catch (error) {
      throw error instanceof InputError && !error.place ? this.cursor.error(error.message, offset) : error;
    }
  }

  #finite(offset: number, compute: () => Value): Value {
    const value = this.placed(offset, compute);
    for (const x of value.data) {
      if (!Number.isFinite(x)) throw this.cursor.error('This is too large, or has no finite value.', offset);
    }
    return value;
  }

  /** A result with the integer type of its operands. In MATLAB that type wins over floating point. */
  typed(result: Value, operands: Value[]): Value {
    return heldTo(result, operands, !isMatlabLike(this.language));
  }

  #operate(operation: typeof sumOf, a: Value, b: Value, sign: string): Value {
    const result = operation(this.arrays, a, b, sign);
    const isTrueQuotient = /^\.?\/$/.test(sign) && !isMatlabLike(this.language);
    return isTrueQuotient ? untyped(result) : this.typed(result, [a, b]);
  }

  evaluateIndex(node: Expression, length: number): Value {
    const outer = this.#lastIndex;
    this.#lastIndex = length;
    try {
      return this.evaluate(node);
    } finally {
      this.#lastIndex = outer;
    }
  }

  #operand(node: Expression): Value {
    const value = this.evaluate(node);
    if (value.isPolynomial) throw this.cursor.error('Arithmetic on polynomial objects is not done.', node.offset);
    return value;
  }

  evaluate(node: Expression): Value {
    const { arrays } = this;
    switch (node.kind) {
      case 'number':
        return numberValue(node.imaginary ? [0, node.value] : node.value);
      case 'name':
        return this.#named(node.name, node.offset);
      case 'string':
        throw this.cursor.error('Text in quotes is not a number.', node.offset);
      case 'list':
        return this.placed(node.offset, () =>
          node.holds === 'items' ? this.#items(node.rows[0].entries) : this.#blocks(node),
        );
      case 'call':
        return this.#finite(node.offset, () => this.#call(node));
      case 'power':
        return this.#finite(node.offset, () =>
          this.#operate(powerOf, this.#operand(node.base), this.#operand(node.exponent), node.sign ?? '**'),
        );
      case 'sum': {
        const [{ value, inverse, offset }] = node.terms;
        const first = this.#operand(value);
        return node.terms
          .slice(1)
          .reduce(
            (sum, term) =>
              this.#finite(term.offset, () => this.#operate(sumOf, sum, this.#operand(term.value), term.sign ?? '+')),
            inverse
              ? this.placed(offset, () => this.typed({ ...arrays.map(first, negate), uniform: first.uniform }, [first]))
              : first,
          );
      }
      case 'product':
        return node.factors.slice(1).reduce((left, { offset, sign = '*', value }) => {
          const right = this.#operand(value);
          const product = this.#finite(offset, () => this.#operate(productOf, left, right, sign));
          if (this.language.name === 'c' && !isWhole(product) && isWhole(left) && isWhole(right))
            this.#checkDivision(node, offset);
          return product;
        }, this.#operand(node.factors[0].value));
    }
  }

  #checkDivision(node: Expression, sign: number): void {
    const { text } = this.cursor;
    if (
      /[.(]|\d[fFdDeE]/.test(text.slice(node.offset, sign)) ||
      /^\/ *-?(?:\d*\.|\d+[fFdDeE]|\w+[.(])/.test(text.slice(sign, sign + 40))
    )
      return;
    throw this.cursor.error('In C and Java, a quotient of integers is rounded. Write 1.0/2 for a half.', sign);
  }

  #named(name: string, offset: number): Value {
    const variable = this.#variables.get(name);
    if (variable?.error) throw variable.error;
    if (variable) return variable.value;
    if (name === 'end' && this.#lastIndex !== undefined) return numberValue(this.#lastIndex);
    const language = this.language.name;
    if (name === 'I' && this.language.algebra === 'matrix')
      return { ...numberValue(language === 'julia' ? 1 : [0, 1]), uniform: true };
    const constant = CONSTANTS.get(name.replace(/\.e$/, '.E').replace(MODULE, ''));
    if (constant) return numberValue(constant);
    this.cursor.offset = offset + (MODULE.exec(name)?.[0].length ?? 0);
    if (this.cursor.peek(/(?:nan|inf|infinity)[ij]?\b/iy)) throw unexpected(this.cursor, 'a number');
    throw this.cursor.error(`"${name}" is not a number, and no line before gives it a value.`, offset);
  }

  #call(node: Call): Value {
    if (isIndexing(node)) {
      const whole = this.evaluate(node.inputs[0]);
      return this.typed(entriesAt(this, whole, node), [whole]);
    }
    const name = node.name.toLowerCase();
    const given = new Arguments(this, node);
    if (Object.hasOwn(CONSTRUCTORS, name)) return given.finish(CONSTRUCTORS[name](given));
    if (!Object.hasOwn(FUNCTIONS, name))
      throw new InputError(`"${node.name}" is not computed here. Paste its result instead.`);
    const { inputs, apply } = FUNCTIONS[name];
    const [a, b] = [given.value(0), inputs === 2 ? given.value(1) : numberValue(0)];
    const ofMatrix =
      (this.language.name === 'julia' && node.module !== '.') || (this.language.symbolic && a.algebra === 'matrix');
    if (
      a.rank + b.rank > 0 &&
      (inputs === 2 ? name !== 'complex' && name !== 'mod' : ofMatrix && MATRIX_FUNCTIONS.test(name))
    ) {
      throw new InputError(`${node.name} of a matrix is not computed here.`);
    }
    return given.finish(entrywise(this.arrays, a, b, apply));
  }

  #valueOf(entry: Entry): Value {
    return isScalar(entry) ? numberValue(entry) : this.#operand(entry);
  }

  #stacked(rows: Value[], offsetOf: (i: number) => number): Value {
    const width = rows.find((row) => countOf(row) > 0)?.width;
    const ragged = rows.findIndex((row) => countOf(row) > 0 && row.width !== width);
    if (ragged < 0) return this.arrays.join(rows, 'down');
    const count = rows[ragged].width;
    const message = `Row ${ragged + 1} has ${count} ${count === 1 ? 'entry' : 'entries'}, but row 1 has ${width}.`;
    throw this.cursor.error(message, offsetOf(ragged));
  }

  #items(entries: Entry[]): Value {
    const { arrays, language } = this;
    const items = entries.map((entry) => (isScalar(entry) ? entry : this.#operand(entry)));
    const offsetOf = (i: number): number => (entries[i] as Expression).offset;
    const algebra = language.firstIndex === 0 || language.name === 'plain' ? 'list' : language.algebra;
    const rows = items.filter((item): item is Value => typeof item === 'object' && 'rank' in item && item.rank > 0);
    if (rows.length === 0) {
      const entryAt = (k: number): number | Complex => {
        const item = items[k];
        return typeof item === 'object' && 'rank' in item ? at(item, 0, 0) : item;
      };
      const values = items.filter((item): item is Value => typeof item === 'object' && 'rank' in item);
      return this.typed({ ...arrays.vector(items.length, entryAt), algebra }, values);
    }
    if (rows.some(({ rank, height }) => rank === 2 && (height > 1 || language.algebra !== 'matrix')))
      throw new InputError(THREE_DEEP);
    if (rows.length < items.length) throw new InputError('This list mixes numbers and rows.');
    if (rows.some((row) => countOf(row) === 0) && rows.some((row) => countOf(row) > 0))
      throw new InputError('A row of this list is empty.');
    return this.typed({ ...this.#stacked(rows.map(asRow), offsetOf), rank: 2, algebra }, rows);
  }

  #blocks({ rows }: List): Value {
    const { arrays } = this;
    const across = ({ entries }: ListRow): Value => {
      if (entries.every(isScalar)) return arrays.tabulate(1, entries.length, (_, j) => entries[j]);
      const parts = entries.map((entry) => this.#valueOf(entry));
      return this.typed(arrays.join(parts, 'across'), parts);
    };
    const strips = rows.map(across);
    const value = this.typed(
      this.#stacked(strips, (i) => rows[i].offset),
      strips,
    );
    return { ...value, uniform: false, rank: countOf(value) === 1 ? 0 : 2, algebra: this.language.algebra };
  }
}
