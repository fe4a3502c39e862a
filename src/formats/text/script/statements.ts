import { Blanker } from '../shared/comments.ts';
import type { Cursor } from '../shared/cursor.ts';
import { ELIDED, MAX_NESTING, tooDeep, unclosed, unopened } from '../shared/mistakes.ts';
import { continuationOf, PROMPT, RESULT_MARK } from '../shared/prompts.ts';
import { isMatlabLike, type Language } from './evaluation/languages.ts';

export interface Statement {
  start: number;
  end: number;
  /** Where the `=` of an assignment is, or the `-` of R's arrow. */
  equals?: number;
  /** Whether it is what a console printed, and not a command. */
  printed?: boolean;
}

const MAX_STATEMENTS = 20_000;
const OUTSIDE = /[[\](){}#%/"'\n;,=<\\]|\.\.\./g;
const INSIDE = /[[\](){}#%/"'\n\\]|\.\.\./g;
const CLOSING: Record<string, string> = { '(': ')', '[': ']', '{': '}' };
const BLOCK_COMMENTS: Record<string, string> = { '/*': '*/', '(*': '*)', '#=': '=#', '"""': '"""', "'''": "'''" };

/** What only encloses a program: the head of a class or of `main`, and the brace that ends it. */
const ENCLOSURE =
  /(?:(?:public|private|static|final) ){0,3}(?:class \w+|(?:void|int) [Mm]ain *\([^()\n]*\))\s*\{|\}|def main\(\):|if __name__[^\n:]*:/y;
const COMMAND =
  /(?!ans\b|(?:array|tensor|[Mm]atrix|poly1d|Polynomial|\w+Result)\(|\w+\[ *[-\d.]+[ \]](?! *[-+*/]?=))[\p{L}_][\p{L}\d_.]{0,63}(?:!?[([]|(?:, ?\w+){0,9} *(?:[-+*/.]?=|<-) *\S)|\[[\w, ~]{1,80}\] *=|(?:for|while|if|end)\b/uy;
/** MATLAB's way to show a variable. */
const DISPLAY = /\w{1,63} =[ \t]*\n\s*(?:[-\d.]|Columns? )(?![^\n]*[[;])/y;
/** How Julia, R and MATLAB's live editor start to show an array. */
const HEADED_DISPLAY = /(?:\w{1,63} = )?(?:\d+×\d+|\d+-element)\s|\[,1\]/y;

/** Whether a statement that is more than the display of one number follows a print-out. */
export function hasCommandAfterDisplay(text: string): boolean {
  const display = text.search(new RegExp(`^(?:${DISPLAY.source}|${HEADED_DISPLAY.source})`, 'm'));
  const command = new RegExp(String.raw`\n(?!\w+ = (?:[-+\d.ei ]+$|\d+[×x]\d|\[\]\())(?:${COMMAND.source})`, 'mu');
  return display >= 0 && command.test(text.slice(display));
}

class Splitter {
  readonly statements: Statement[] = [];
  readonly blanker: Blanker;
  readonly #cursor: Cursor;
  readonly #language: Language;
  #continuation: RegExp | undefined;
  #isTranscript = false;

  constructor(cursor: Cursor, language: Language) {
    this.#cursor = cursor;
    this.#language = language;
    this.blanker = new Blanker(cursor.text);
  }

  split(solverCalls: RegExp): void {
    const cursor = this.#cursor;
    let [prompted, asked] = [false, false];
    for (;;) {
      if (cursor.take(/[\s;,]+/y)?.includes('\n')) prompted = false;
      if (cursor.next === '') return;
      const prompt = cursor.take(PROMPT);
      if (prompt) [this.#continuation, this.#isTranscript] = [continuationOf(prompt), true];
      if (prompt || (this.#continuation && cursor.take(/\.{3,4}:?/y))) prompted = true;
      else if (!this.#skipComment() && !cursor.take(ENCLOSURE)) {
        const mayBePrinted = (this.#isTranscript || asked) && !prompted && !cursor.peek(COMMAND);
        const printed = cursor.take(RESULT_MARK) || mayBePrinted || cursor.peek(DISPLAY) || cursor.peek(HEADED_DISPLAY);
        const statement = printed ? this.#readPrinted() : this.#readCommand();
        if (this.statements.push(statement) > MAX_STATEMENTS) {
          throw cursor.error(`There are too many statements: the limit is ${MAX_STATEMENTS.toLocaleString('en')}.`);
        }
        asked ||= solverCalls.test(cursor.text.slice(statement.start, Math.min(statement.end, statement.start + 200)));
        prompted = !printed;
      }
    }
  }

  #readPrinted(): Statement {
    const cursor = this.#cursor;
    cursor.skipWhitespace();
    const start = cursor.offset;
    const isFirst = (): boolean => cursor.offset === start;
    while (cursor.next !== '' && !cursor.peek(PROMPT)) {
      if (!isFirst() && (cursor.peek(COMMAND) || cursor.peek(DISPLAY))) break;
      cursor.take(/[^\n]*\s*/y);
    }
    return { start, end: cursor.offset, printed: true };
  }

  #blankTo(end: number): true {
    this.blanker.blank(this.#cursor.offset, end);
    this.#cursor.offset = end;
    return true;
  }

  #blank(pattern: RegExp): boolean {
    const found = this.#cursor.peek(pattern);
    return found !== undefined && this.#blankTo(this.#cursor.offset + found.length);
  }

  #skipComment(): boolean {
    const cursor = this.#cursor;
    const { name } = this.#language;
    const opening = cursor.peek(name === 'julia' ? /#=/y : name === 'python' ? /"""|'''/y : /\/\*|\(\*(?!\))/y);
    if (opening) {
      const end = cursor.text.indexOf(BLOCK_COMMENTS[opening], cursor.offset + opening.length);
      if (end < 0) throw cursor.error('This block comment is never closed.');
      return this.#blankTo(end + opening.length);
    }
    if (cursor.next === '#') return name !== 'mathematica' && this.#blank(/[^\n]+/y);
    if (cursor.next === '%')
      return this.#blank(isMatlabLike(this.#language) ? /[^\n]+/y : /(?<=[\n;] {0,80})%(?!\*%)[^\n]*/y);
    const divides = name === 'python' || name === 'julia' || name === 'mathematica';
    return cursor.next === '/' && this.#blank(divides ? /(?<=[;,{] {0,80})\/\/[^\n]*/y : /\/\/[^\n]*/y);
  }

  /** A string is kept only if it is a word or holds numbers, so that nothing in a message is taken for code. */
  #skipString(): void {
    const cursor = this.#cursor;
    const text = cursor.peek(
      /"[^"\n]*"|(?<![\p{L}\d_.)\]}'])'[^'\n]*'|(?<=\b[fr])(?<=[( ].)'[^'\n]*\w[^'\n]*'(?=\))/uy,
    );
    if (text && !/^.(?:[\w<>=-]*|[-+\d\s.,;ej]*).$/.test(text)) {
      this.blanker.blank(cursor.offset + 1, cursor.offset + text.length - 1);
    }
    cursor.offset += text?.length ?? 1;
  }

  /** MATLAB ignores whatever follows `...`, but where that is more numbers, the dots come from a shortened print-out. */
  #skipDots(): void {
    const cursor = this.#cursor;
    const shortened = cursor.peek(/(?<=\n[ \t]{0,200}|\d\.j +|\. +[+-][\d.]+j +)\.|\.\.\.[ \t]*[-+.,;\d\]]/y);
    if (shortened || !isMatlabLike(this.#language)) throw cursor.error(ELIDED);
    this.#blank(/[^\n]*\n?/y);
  }

  #readCommand(): Statement {
    const cursor = this.#cursor;
    const { text } = cursor;
    const statement: Statement = { start: cursor.offset, end: text.length };
    const open: number[] = [];
    const hasTargets =
      cursor.peek(/\w+(?:\[[^\]\n]{0,80}\]){0,2} *(?:,|<<)/y) !== undefined && !cursor.peek(/clear|clc/y);
    /** The last character of code, which says whether a line goes on. */
    let last = '';
    for (;;) {
      const marks = open.length > 0 ? INSIDE : OUTSIDE;
      const from = cursor.offset;
      marks.lastIndex = from;
      cursor.offset = marks.exec(text)?.index ?? text.length;
      if (open.length === 0) last = text.slice(from, cursor.offset).trimEnd().slice(-2) || last;
      const { next, offset } = cursor;
      if (next === '') break;
      if ('#%/("\''.includes(next) && this.#skipComment()) continue;
      if (next === '.') this.#skipDots();
      else if (next === '\\' && this.#blank(/\\\n/y)) this.#skipContinuation();
      else if (next === '"' || next === "'") {
        this.#skipString();
        last = next;
      } else if (next === '\n') {
        const goesOn =
          (/(?<![+])\+$|(?<!-)-$|[*/^=@]$/.test(last) || (this.#language.name === 'c' && /(?:,|<<)$/.test(last))) &&
          !/^(?:from|import) /.test(text.slice(statement.start, statement.start + 7));
        if (open.length === 0 && !goesOn) break;
        cursor.offset++;
        this.#skipContinuation();
      } else if (next === ';') break;
      else if (next === ',' && !hasTargets && cursor.peek(/,\s*(?:\p{L}|\[[\w, ~]{1,80}\] *=)/uy)) break;
      else {
        if (Object.hasOwn(CLOSING, next) && open.push(offset) > MAX_NESTING) throw tooDeep(cursor);
        if (')]}'.includes(next)) {
          const opening = open.pop();
          if (opening === undefined) throw unopened(cursor);
          if (CLOSING[text[opening]] !== next) throw unclosed(cursor, opening);
        }
        if (cursor.peek(/(?<![=<>!~])=(?![=>])/y)) statement.equals ??= offset;
        if (cursor.peek(/<-/y)) statement.equals ??= offset + 1;
        last = next === '<' && last === '<' ? '<<' : next;
        cursor.offset++;
      }
    }
    if (open.length > 0) throw unclosed(cursor, open[open.length - 1]);
    statement.end = cursor.offset;
    return statement;
  }

  #skipContinuation(): void {
    if (this.#continuation) this.#blank(this.#continuation);
  }
}

/**
 * Cuts the rest of the text into commands and what a console printed, and blanks out the comments. Lines that follow a
 * call which matches `solverCalls` may be its printed answer.
 */
export function splitStatements(cursor: Cursor, language: Language, solverCalls: RegExp): Statement[] {
  const splitter = new Splitter(cursor, language);
  splitter.split(solverCalls);
  cursor.text = splitter.blanker.finish();
  return splitter.statements;
}
