import { InputError } from '../problems/input-error.ts';

/** Word processors and PDFs put these in for `-` and for a space. */
const MINUS_SIGNS = /[\u2010-\u2013\u2212\ufe63\uff0d]/g;
const WIDE_SPACES = /[\u00a0\u2000-\u200a\u202f\u205f\u3000]/g;
/** East Asian keyboards type these for digits and their punctuation. */
const FULL_WIDTH = /[\uff08-\uff19\uff1b]/g;
const narrow = (character: string): string => String.fromCharCode(character.charCodeAt(0) - 0xfee0);

/** A position in the text being read. Every pattern given to it must be sticky. */
export class Scanner {
  offset = 0;
  /** What the readers see. A dialect may blank out its comments here, as long as no character moves. */
  text: string;
  /** The one being read, if the text has several. Errors name it. */
  variable: string | undefined = undefined;
  readonly #original: string;

  constructor(text: string) {
    this.#original = text;
    this.text = text.replace(MINUS_SIGNS, '-').replace(WIDE_SPACES, ' ').replace(FULL_WIDTH, narrow);
  }

  /** The next character, or '' at the end. */
  get next(): string {
    return this.text.charAt(this.offset);
  }

  peek(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.offset;
    return pattern.test(this.text) ? this.text.slice(this.offset, pattern.lastIndex) : undefined;
  }

  take(pattern: RegExp): string | undefined {
    const found = this.peek(pattern);
    this.offset += found?.length ?? 0;
    return found;
  }

  /** Steps over the next character if it is one of these. */
  accept(characters: string): boolean {
    const found = this.next !== '' && characters.includes(this.next);
    if (found) this.offset++;
    return found;
  }

  /** Within the line. Returns whether there were any. */
  skipSpaces(): boolean {
    return this.take(/[ \t]+/y) !== undefined;
  }

  /** Across lines. Returns whether there was any. */
  skipWhitespace(): boolean {
    return this.take(/\s+/y) !== undefined;
  }

  error(message: string, offset = this.offset): InputError {
    let [line, lineStart] = [1, 0];
    for (let at = this.#original.indexOf('\n'); at >= 0 && at < offset; at = this.#original.indexOf('\n', at + 1)) {
      [line, lineStart] = [line + 1, at + 1];
    }
    return new InputError(this.variable ? `In ${this.variable}: ${message}` : message, {
      line,
      column: offset - lineStart + 1,
    });
  }
}

export const MAX_NESTING = 64;

export const unclosed = (scanner: Scanner, opening: number): InputError =>
  scanner.error(`This "${scanner.text[opening]}" is never closed.`, opening);

export const tooDeep = (scanner: Scanner): InputError =>
  scanner.error(`This is nested too deeply: the limit is ${MAX_NESTING}.`);
