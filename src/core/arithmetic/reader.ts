import { TOO_LARGE } from './digits.ts';
import type { Expression, Operand } from './expression.ts';
import { MAX_NESTING, type Scanner, tooDeep } from './scanner.ts';

const SUPERSCRIPT_DIGITS = '⁰¹²³⁴⁵⁶⁷⁸⁹';
const SUPERSCRIPT = new RegExp(`⁻?[${SUPERSCRIPT_DIGITS}]+`, 'y');
const TIMES = /\/\/(?! *\p{L}{2})|\.?\*|\.?\/(?!\/)|[·⋅×@]/uy;
const RAISES = /\.?\^|\*\*/y;

export const AMBIGUOUS_FRACTION = 'A fraction such as 1/2i could mean i/2 or 1/(2i). Add parentheses.';
export const AMBIGUOUS_POWER = 'Languages differ on how this power is grouped. Add parentheses.';

/** The grammar of sums, products and powers, which formulas and code share. They differ in what an atom is. */
export abstract class Reader<Text extends Scanner = Scanner> {
  protected readonly cursor: Text;
  #depth = 0;

  constructor(cursor: Text) {
    this.cursor = cursor;
  }

  protected abstract atom(): Expression;
  /** Whether a factor with no sign before it follows `last`. If so, moves to it. */
  protected abstract juxtaposes(last: Operand): boolean;
  /** How a chain of powers with this sign is grouped, if that is known. */
  protected abstract grouping(sign: string): 'left' | 'right' | undefined;

  protected skipSpace(): void {
    this.cursor.skipWhitespace();
  }

  /** Takes it and the space before it, or neither. */
  protected operator(pattern: RegExp): string | undefined {
    const start = this.cursor.offset;
    this.skipSpace();
    const found = this.cursor.take(pattern);
    if (found === undefined) this.cursor.offset = start;
    return found;
  }

  protected nested<T>(read: () => T): T {
    if (this.#depth++ === MAX_NESTING) throw tooDeep(this.cursor);
    const value = read();
    this.#depth--;
    return value;
  }

  protected signOfTerm(_last: Operand): string | undefined {
    return this.operator(/[+-]/y);
  }

  protected sum(): Expression {
    const terms: Operand[] = [];
    let offset = this.cursor.offset;
    for (let sign: string | undefined = '+'; sign; sign = this.signOfTerm(terms[terms.length - 1])) {
      if (terms.length > 0) offset = this.cursor.offset - sign.length;
      terms.push({ offset, sign, inverse: sign.endsWith('-'), value: this.#product() });
    }
    return terms.length === 1 ? terms[0].value : { kind: 'sum', offset: terms[0].offset, terms };
  }

  #product(): Expression {
    const first = this.factor();
    const factors: Operand[] = [{ offset: first.offset, inverse: false, value: first }];
    for (;;) {
      const last = factors[factors.length - 1];
      const sign = this.operator(TIMES) ?? (this.juxtaposes(last) ? '' : undefined);
      if (sign === undefined) break;
      const offset = this.cursor.offset - sign.length;
      if (sign === '//' && last.inverse) throw this.cursor.error('Add parentheses to this chain of fractions.', offset);
      const [inverse, value] = [sign.endsWith('/'), this.factor()];
      if (inverse && value.kind === 'number' && value.imaginary)
        throw this.cursor.error(AMBIGUOUS_FRACTION, value.offset);
      factors.push({ offset, sign, inverse, value });
    }
    return factors.length === 1 ? first : { kind: 'product', offset: first.offset, factors };
  }

  protected factor(): Expression {
    return this.#signed(() => this.#power());
  }

  #signed(read: () => Expression): Expression {
    const { cursor } = this;
    this.skipSpace();
    const { offset } = cursor;
    const inverse = cursor.next === '-';
    if (cursor.accept('+-')) this.skipSpace();
    const value = read();
    return inverse ? { kind: 'sum', offset, terms: [{ offset, inverse, value }] } : value;
  }

  /** Reads the marks, such as a transpose, that bind as tightly as a power. */
  protected marked(value: Expression): Expression {
    return value;
  }

  #power(): Expression {
    const { cursor } = this;
    const base = this.marked(this.atom());
    const { offset } = cursor;
    const raised = cursor.take(SUPERSCRIPT);
    if (!raised) return this.#raised(base);
    const value = Number(raised.replace(/./g, (mark) => (mark === '⁻' ? '-' : `${SUPERSCRIPT_DIGITS.indexOf(mark)}`)));
    if (!Number.isFinite(value)) throw cursor.error(TOO_LARGE, offset);
    return { kind: 'power', offset, base, exponent: { kind: 'number', offset, value } };
  }

  #raised(base: Expression, isChained = false): Expression {
    const { cursor } = this;
    const { offset } = cursor;
    const sign = this.operator(RAISES);
    if (!sign) return base;
    const grouping = this.grouping(sign);
    if (isChained && grouping !== 'left') throw cursor.error(AMBIGUOUS_POWER, offset);
    if (cursor.peek(base.kind === 'number' ? /\s+[+-]\s/y : /\s*\+|\s+-\s/y)) {
      throw cursor.error(`The exponent is missing after this "${sign}".`, offset);
    }
    return this.nested(() => {
      const exponent = this.#signed(() => (grouping === 'right' ? this.#power() : this.atom()));
      return this.#raised(this.marked({ kind: 'power', offset, sign, base, exponent }), true);
    });
  }
}
