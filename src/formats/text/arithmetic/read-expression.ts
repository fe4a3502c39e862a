import type { Cursor } from '../cursor.ts';
import { unclosed } from '../mistakes.ts';
import { DECIMAL, MAX_NESTING, TOO_LARGE } from '../scalar.ts';
import type { Expression, Operand, Vocabulary } from './expression.ts';

const SUPERSCRIPT_DIGITS = '⁰¹²³⁴⁵⁶⁷⁸⁹';
const SUPERSCRIPT = new RegExp(`⁻?[${SUPERSCRIPT_DIGITS}]+`, 'y');
const WORD = /\p{L}{1,24}/uy;
/** A factor with no sign before it is never a number or on a new line: `x2` is more likely a power gone wrong. */
const JUXTAPOSED = /[ \t]*(?=[\p{L}(])/uy;
const CLOSING: Record<string, string> = { '(': ')', '{': '}', '|': '|' };

/** The error for text that cannot stand at this point of an expression. */
export function outOfPlace(cursor: Cursor, expected: string): Error {
  if (cursor.peek(/\.{3}|[…⋯]/y)) return cursor.error('Dots stand for terms that were left out. Write every term.');
  if (cursor.next === '') return cursor.error(`Expected ${expected}, but the text ends.`);
  return cursor.error(`Expected ${expected}, but found ${JSON.stringify(cursor.peek(/./suy))}.`);
}

class Reader {
  readonly #cursor: Cursor;
  readonly #vocabulary: Vocabulary;
  readonly #words: string[];
  #depth = 0;

  constructor(cursor: Cursor, vocabulary: Vocabulary) {
    this.#cursor = cursor;
    this.#vocabulary = vocabulary;
    this.#words = [...vocabulary.constants, ...Object.keys(vocabulary.functions)].sort((a, b) => b.length - a.length);
  }

  comparison(): Expression {
    const left = this.#sum();
    const name = this.#vocabulary.conditions && this.#operator(/[=!~<>]=|[<>≤≥≠]/y);
    return name ? { kind: 'call', offset: left.offset, name, inputs: [left, this.#sum()] } : left;
  }

  #sum(): Expression {
    const terms: Operand[] = [];
    let offset = this.#cursor.offset;
    for (let sign: string | undefined = '+'; sign; sign = this.#operator(/[+-]/y)) {
      if (terms.length > 0) offset = this.#cursor.offset - 1;
      terms.push({ offset, inverse: sign === '-', value: this.#product() });
    }
    return terms.length === 1 ? terms[0].value : { kind: 'sum', offset: terms[0].offset, terms };
  }

  /** Takes it and the space before it, or neither. */
  #operator(pattern: RegExp): string | undefined {
    const start = this.#cursor.offset;
    this.#cursor.skipWhitespace();
    const found = this.#cursor.take(pattern);
    if (found === undefined) this.#cursor.offset = start;
    return found;
  }

  #nested<T>(read: () => T): T {
    if (this.#depth++ === MAX_NESTING)
      throw this.#cursor.error(`This is nested too deeply: the limit is ${MAX_NESTING}.`);
    const value = read();
    this.#depth--;
    return value;
  }

  #product(): Expression {
    const cursor = this.#cursor;
    const first = this.#signed();
    const factors: Operand[] = [{ offset: first.offset, inverse: false, value: first }];
    const nextSign = (): string | undefined => this.#operator(/\.?[*/]|[·⋅×]/y) ?? cursor.take(JUXTAPOSED)?.trim();
    for (let sign = nextSign(); sign !== undefined; sign = nextSign()) {
      const inverse = sign.endsWith('/');
      const offset = cursor.offset - sign.length;
      const value = this.#signed();
      if (inverse && value.kind === 'number' && cursor.peek(/[ijIJ]/y)) {
        throw cursor.error('A fraction such as 1/2i could mean i/2 or 1/(2i). Add parentheses.', value.offset);
      }
      factors.push({ offset, inverse, value });
    }
    return factors.length === 1 ? first : { kind: 'product', offset: first.offset, factors };
  }

  #signed(): Expression {
    const cursor = this.#cursor;
    cursor.skipWhitespace();
    const { offset } = cursor;
    const inverse = cursor.next === '-';
    if (cursor.accept('+-')) cursor.skipWhitespace();
    const value = this.#power();
    return inverse ? { kind: 'sum', offset, terms: [{ offset, inverse, value }] } : value;
  }

  #power(): Expression {
    const cursor = this.#cursor;
    const base = this.#atom();
    const { offset } = cursor;
    const raised = cursor.take(SUPERSCRIPT);
    if (raised) {
      const value = Number(
        raised.replace(/./g, (mark) => (mark === '⁻' ? '-' : `${SUPERSCRIPT_DIGITS.indexOf(mark)}`)),
      );
      if (!Number.isFinite(value)) throw cursor.error(TOO_LARGE, offset);
      return { kind: 'power', offset, base, exponent: { kind: 'number', offset, value } };
    }
    if (!this.#operator(/\.?\^|\*\*/y)) return base;
    return { kind: 'power', offset, base, exponent: this.#nested(() => this.#signed()) };
  }

  #atom(): Expression {
    const cursor = this.#cursor;
    const { offset } = cursor;
    if (cursor.next === '|' && this.#vocabulary.conditions)
      return { kind: 'call', offset, name: 'abs', inputs: this.#bracketed(1) };
    if (cursor.next === '(' || cursor.next === '{') return this.#bracketed(1)[0];
    const word = cursor.peek(WORD);
    if (word) return this.#named(word);
    const digits = cursor.take(DECIMAL);
    if (!digits) throw outOfPlace(cursor, 'a number, a letter or "("');
    const value = Number(digits);
    if (!Number.isFinite(value)) throw cursor.error(TOO_LARGE, offset);
    if (value === 0 && /^[0.]*[1-9]/.test(digits))
      throw cursor.error('This number is too small for double precision.', offset);
    return { kind: 'number', offset, value };
  }

  #bracketed(count: number): Expression[] {
    return this.#nested(() => {
      const cursor = this.#cursor;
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
    const cursor = this.#cursor;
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
export const readExpression = (cursor: Cursor, vocabulary: Vocabulary): Expression =>
  new Reader(cursor, vocabulary).comparison();
