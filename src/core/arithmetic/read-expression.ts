import { DECIMAL, readDigits, TOO_LARGE } from './digits.ts';
import type { Expression, Operand, Vocabulary } from './expression.ts';
import { AMBIGUOUS_FRACTION, Reader } from './reader.ts';
import { type Scanner, unclosed } from './scanner.ts';

const WORD = /\p{L}{1,24}/uy;
/** A factor with no sign before it is never a number or on a new line: `x2` is more likely a power gone wrong. */
const JUXTAPOSED = /[ \t]*(?=[\p{L}(√]|\\(?:sqrt|[a-z]{0,4}frac))/uy;
const FRACTION = /\\(?:[tdcs]|nice)?frac(?![a-zA-Z])/y;
const CLOSING: Record<string, string> = { '(': ')', '{': '}', '|': '|' };

/** The error for text that cannot stand at this point of an expression. */
export function outOfPlace(cursor: Scanner, expected: string): Error {
  if (cursor.peek(/\.{3}|[…⋯]|\\[lcvd]?dots/y))
    return cursor.error('Dots stand for terms that were left out. Write every term.');
  if (cursor.next === '') return cursor.error(`Expected ${expected}, but the text ends.`);
  return cursor.error(`Expected ${expected}, but found ${JSON.stringify(cursor.peek(/./suy))}.`);
}

/** Mathematics as it is written by hand or in LaTeX, where names are letters and factors need no sign. */
class FormulaReader extends Reader {
  readonly #vocabulary: Vocabulary;
  readonly #words: string[];

  constructor(cursor: Scanner, vocabulary: Vocabulary) {
    super(cursor);
    this.#vocabulary = vocabulary;
    this.#words = [...vocabulary.constants, ...Object.keys(vocabulary.functions)].sort((a, b) => b.length - a.length);
  }

  comparison(): Expression {
    const left = this.sum();
    const name = this.#vocabulary.conditions && this.operator(/[=!~<>]=|[<>≤≥≠]/y);
    return name ? { kind: 'call', offset: left.offset, name, inputs: [left, this.sum()] } : left;
  }

  /** `.^` is MATLAB's, which groups to the left, and Julia's, which groups to the right. */
  protected grouping(sign: string): 'right' | undefined {
    return sign === '.^' ? undefined : 'right';
  }

  protected juxtaposes({ inverse, value }: Operand): boolean {
    const { cursor } = this;
    const beforeUnit = value.kind === 'number' && cursor.peek(/[ijIJ]/y);
    if (cursor.take(JUXTAPOSED) === undefined) return false;
    if (inverse && (beforeUnit || this.#vocabulary.strictFractions))
      throw cursor.error(AMBIGUOUS_FRACTION, value.offset);
    const unsigned = value.kind === 'sum' && value.terms.length === 1 ? value.terms[0].value : value;
    if (unsigned.kind === 'number' && Number.isInteger(unsigned.value) && cursor.peek(FRACTION)) {
      throw cursor.error('A number before a fraction could be added to it or multiply it. Put + or \\cdot between.');
    }
    return true;
  }

  /** Of a LaTeX command: a group, or one character. */
  #argument(): Expression {
    const { cursor } = this;
    cursor.skipSpaces();
    const { offset } = cursor;
    const digit = cursor.take(/\d/y);
    return digit ? { kind: 'number', offset, value: Number(digit) } : this.nested(() => this.atom());
  }

  protected atom(): Expression {
    const { cursor } = this;
    const { offset } = cursor;
    if (cursor.next === '|' && this.#vocabulary.conditions)
      return { kind: 'call', offset, name: 'abs', inputs: this.#bracketed(1) };
    if (cursor.take(/\\sqrt(?![a-zA-Z])/y)) return { kind: 'call', offset, name: 'sqrt', inputs: [this.#argument()] };
    if (cursor.accept('√')) return { kind: 'call', offset, name: 'sqrt', inputs: [this.nested(() => this.atom())] };
    if (cursor.take(FRACTION)) {
      const factors = [false, true].map((inverse) => ({ offset, inverse, value: this.#argument() }));
      return { kind: 'product', offset, factors };
    }
    if (cursor.next === '(' || cursor.next === '{') return this.#bracketed(1)[0];
    const word = cursor.peek(WORD);
    if (word) return this.#named(word);
    const digits = this.#vocabulary.onlyExponentE ? cursor.take(DECIMAL) : readDigits(cursor);
    if (!digits) throw outOfPlace(cursor, 'a number, a letter or "("');
    const value = Number(digits);
    if (!Number.isFinite(value)) throw cursor.error(TOO_LARGE, offset);
    if (value === 0 && /^[0.]*[1-9]/.test(digits))
      throw cursor.error('This number is too small for double precision.', offset);
    return { kind: 'number', offset, value };
  }

  #bracketed(count: number): Expression[] {
    return this.nested(() => {
      const { cursor } = this;
      const opening = cursor.offset++;
      return Array.from({ length: count }, (_, k) => {
        const value = this.comparison();
        const mark = k + 1 < count ? ',' : CLOSING[cursor.text[opening]];
        cursor.skipWhitespace();
        if (cursor.accept(mark)) return value;
        throw cursor.next === '' ? unclosed(cursor, opening) : outOfPlace(cursor, `"${mark}"`);
      });
    });
  }

  /** Letters run together only around a known word or the imaginary unit, as in `pix` and `2iz`. */
  #named(word: string): Expression {
    const { cursor } = this;
    const { offset } = cursor;
    const known = this.#words.find((candidate) => word.startsWith(candidate));
    if (!known && !/^[ijIJ]?.[ijIJ]?$/u.test(word)) {
      throw cursor.error(
        `"${word}" is not known. A variable is one letter, and the words are ${this.#words.join(', ')}.`,
      );
    }
    const name = known ?? [...word][0];
    cursor.offset += name.length;
    if (!Object.hasOwn(this.#vocabulary.functions, name)) return { kind: 'name', offset, name };
    cursor.skipSpaces();
    if (cursor.next !== '(') throw outOfPlace(cursor, `"(" after ${name}`);
    return { kind: 'call', offset, name, inputs: this.#bracketed(this.#vocabulary.functions[name]) };
  }
}

/** Reads arithmetic into a tree, and stops just after it. Nothing is evaluated. */
export const readExpression = (cursor: Scanner, vocabulary: Vocabulary): Expression =>
  new FormulaReader(cursor, vocabulary).comparison();
