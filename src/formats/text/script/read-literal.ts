import { type Entry, type Expression, isScalar, type List, type ListRow } from '../../../core/arithmetic/expression.ts';
import { toScalar } from '../../../core/numeric/complex.ts';
import { MAX_DEGREE, MAX_DENSE_ORDER } from '../../../core/problems/limits.ts';
import type { LooseSign } from '../arithmetic/scalar.ts';
import { unwrapped } from '../arithmetic/wrapped-vector.ts';
import type { Cursor } from '../shared/cursor.ts';
import { checkWidth, tooHighDegree } from '../shared/grid.ts';
import { unclosed, unexpected } from '../shared/mistakes.ts';
import { THREE_DEEP } from './evaluation/values.ts';
import type { Scope } from './read-code.ts';

const REAL = String.raw`(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?`;
/** A number that surely is a whole entry. Most are, and they need no tree. */
const BARE_NUMBER = new RegExp(
  String.raw`(-?(?!0\d)${REAL})(?:([+-]${REAL})[ij])?(?=[,;\]})]|[ \t]+\.?\d|([ \t]+-[\d.]|\n))`,
  'y',
);

const PRINTED_REAL = String.raw`\d+\.\d*(?:e[+-]\d+)?`;
const PRINTED_COMPLEX = new RegExp(String.raw`-?${PRINTED_REAL} *[+-]${PRINTED_REAL}j\s*`, 'y');

/** What parts the things directly inside a bracket. */
interface Survey {
  end: number;
  /** Not counted on once anything loose is found. */
  commas: number;
  /** Brackets directly inside. */
  children: number;
  /** Whether there is anything but those brackets and commas. */
  loose: boolean;
  /** At any depth. */
  semicolons: boolean;
}

/** Jumping to these passes quickly over numbers that can tell nothing more. */
const BRACKET = /[[\](){};]/g;
const BRACKET_OR_COMMA = /[[\](){};,]/g;

function survey({ text, offset }: Cursor): Survey {
  const found = { end: offset, commas: 0, children: 0, loose: false, semicolons: false };
  for (let depth = 0; found.end < text.length; ) {
    if (depth > 1 || found.loose) {
      const marks = depth > 1 || found.commas > 0 ? BRACKET : BRACKET_OR_COMMA;
      marks.lastIndex = found.end;
      found.end = marks.test(text) ? marks.lastIndex - 1 : text.length - 1;
    }
    const mark = text[found.end++];
    if (mark === '[' || mark === '(' || mark === '{') {
      if (depth++ !== 1) continue;
      if (mark === '[') found.children++;
      else found.loose = true;
    } else if (mark === ']' || mark === ')' || mark === '}') {
      if (--depth === 0) break;
    } else if (mark === ';') found.semicolons = true;
    else if (depth === 1 && mark === ',') found.commas++;
    else if (depth === 1 && mark > ' ') found.loose = true;
  }
  return found;
}

const listOf = (holds: List['holds'], offset: number, rows: ListRow[]): List => ({ kind: 'list', offset, holds, rows });

/** Reads what stands between brackets. Its punctuation says how, and where that is not enough, the language does. */
export class Literals {
  readonly #cursor: Cursor;
  readonly #scope: Scope;
  readonly #readExpression: (looseSign: LooseSign) => Expression;
  #count = 0;

  constructor(cursor: Cursor, scope: Scope, readExpression: (looseSign: LooseSign) => Expression) {
    this.#cursor = cursor;
    this.#scope = scope;
    this.#readExpression = readExpression;
  }

  /** From an opening bracket of any kind to just after its partner. */
  read(): Expression {
    const cursor = this.#cursor;
    if (cursor.next === '(') return this.#readParenthesised();
    if (cursor.next === '{') return this.#readItems('}', 'joins');
    const { name, algebra } = this.#scope.language;
    const found = survey(cursor);
    if (found.semicolons) return this.readBlocks(']');
    if (found.children > 0 && !found.loose) return this.#readNested(found);
    if (found.commas > 0) {
      const isList = algebra !== 'matrix' || name === 'julia' || (name === 'plain' && found.children > 1);
      return isList ? this.#readItems(']', 'joins') : this.readBlocks(']');
    }
    if (this.#isPrintedComplexVector(found) || algebra !== 'matrix') return this.#readItems(']', 'joins-imaginary');
    return this.readBlocks(']');
  }

  #readEntry(looseSign: LooseSign): Entry {
    const cursor = this.#cursor;
    BARE_NUMBER.lastIndex = cursor.offset;
    const bare = BARE_NUMBER.exec(cursor.text);
    if (bare && (bare[3] === undefined || looseSign === 'separates')) {
      const [re, im] = [Number(bare[1]), Number(bare[2] ?? 0)];
      if (Number.isFinite(re) && Number.isFinite(im)) {
        cursor.offset = BARE_NUMBER.lastIndex;
        return toScalar(re, im);
      }
    }
    const count = this.#count;
    const entry = this.#readExpression(looseSign);
    return this.#count === count ? this.#scope.reduce(entry) : entry;
  }

  /** A group, or with a comma in it a tuple. */
  #readParenthesised(): Expression {
    const cursor = this.#cursor;
    if (survey(cursor).commas > 0) return this.#readItems(')', 'joins');
    const opening = cursor.offset++;
    const value = this.#readExpression('joins');
    cursor.skipWhitespace();
    if (cursor.accept(')')) return value;
    throw cursor.next === '' ? unclosed(cursor, opening) : unexpected(cursor, '")"');
  }

  #readItems(closing: string, looseSign: LooseSign, readItem = (): Entry => this.#readEntry(looseSign)): List {
    const cursor = this.#cursor;
    const offset = cursor.offset++;
    const entries: Entry[] = [];
    this.#count++;
    for (cursor.skipWhitespace(); !cursor.accept(closing); cursor.skipWhitespace()) {
      if (cursor.next === '') throw unclosed(cursor, offset);
      const [first] = entries;
      if (first !== undefined && !isScalar(first) && first.kind === 'list')
        this.#checkSize(first.rows[0], entries.length);
      if (entries.push(readItem()) > MAX_DEGREE + 1) throw cursor.error(tooHighDegree(entries.length - 1), offset);
      const parted = looseSign !== 'joins' && cursor.peek(/[\s[]/y);
      cursor.skipWhitespace();
      if (!cursor.accept(',') && !parted && cursor.next !== closing)
        throw unexpected(cursor, `a comma or "${closing}"`);
    }
    return listOf('items', offset, [{ offset, entries }]);
  }

  /** Before each further row. */
  #checkSize(first: ListRow | undefined, height: number): void {
    checkWidth(this.#cursor, first);
    if (height > MAX_DEGREE || height * (first?.entries.length ?? 0) > MAX_DENSE_ORDER ** 2) {
      throw this.#cursor.error(`There are too many rows: the limit is order ${MAX_DENSE_ORDER}.`);
    }
  }

  /** Brackets within brackets are rows, except where they stand side by side in Julia or MATLAB. */
  #readNested({ end, commas, children }: Survey): List {
    const cursor = this.#cursor;
    const { name } = this.#scope.language;
    const firstRow = cursor.peek(/\[\s*\[[^\]]*\]/y) ?? '';
    const hasCommas = firstRow.includes(',');
    const sideBySide = commas === 0 && /^[ \t]*\[/.test(cursor.text.slice(cursor.offset + firstRow.length, end));
    if (sideBySide && (name === 'julia' || name === 'matlab')) return this.readBlocks(']');
    if (name === 'plain') cursor.report.format = 'NumPy';
    // In `[[5 -3i] [2 7i]]` every number is an entry. NumPy would write a point in each, and j.
    const isSquare =
      firstRow
        .replace(/[[\]]/g, '')
        .trim()
        .split(/\s+/, children + 1).length === children;
    const looseSign = isSquare && !/\.[\de+-]*j/.test(firstRow) ? 'separates' : 'joins-imaginary';
    const list = this.#readItems(']', 'separates', () => {
      if (cursor.next !== '[') throw unexpected(cursor, '"["');
      const row = survey(cursor);
      if (row.children > 0 && !row.loose) throw cursor.error(THREE_DEEP, cursor.text.indexOf('[', cursor.offset + 1));
      return this.#readItems(']', row.commas > 0 ? 'joins' : looseSign);
    });
    if (!sideBySide || !hasCommas) return list;
    if (name !== 'plain')
      throw cursor.error('A comma is missing between rows. Only in Julia would these be columns.', list.offset);
    cursor.report.format = 'Julia';
    cursor.report.note('Lists side by side with no comma between them were read as columns, as in Julia.');
    return listOf('blocks', list.offset, [
      { offset: list.offset, entries: [{ kind: 'call', offset: list.offset, name: 'transpose', inputs: [list] }] },
    ]);
  }

  /** Whether the text is `[1. +2.j 3. -4.j]`, in which MATLAB would see four entries. */
  #isPrintedComplexVector({ end }: Survey): boolean {
    const cursor = this.#cursor;
    const start = cursor.offset;
    let count = 0;
    for (cursor.take(/\[\s*/y); cursor.take(PRINTED_COMPLEX); ) count++;
    const closed = cursor.next === ']';
    cursor.offset = start;
    const inside = cursor.text.slice(start, end);
    // Without padding, both read the same entries, and line breaks are MATLAB's rows.
    if (!closed || count < 2 || !/ [+-][\d.]+(?:e[+-]\d+)?j/.test(inside)) return false;
    if (/ \+|\.\D|\d[+-]/.test(inside)) return true;
    throw cursor.error(
      'A pair such as "1.5 -2.5j" is one entry in NumPy but two in MATLAB. Put commas between entries.',
    );
  }

  /** Returns whether a comma ends the line. */
  #readRow({ entries }: ListRow, closing: string): boolean {
    const cursor = this.#cursor;
    const atEnd = (): boolean => `;\n${closing}`.includes(cursor.next);
    let comma = false;
    while (!atEnd()) {
      if (entries.push(this.#readEntry('separates')) > MAX_DEGREE + 1)
        throw cursor.error(tooHighDegree(entries.length - 1));
      const spaced = cursor.skipSpaces();
      comma = cursor.accept(',');
      if (comma) cursor.skipSpaces();
      if (!spaced && !comma && !atEnd()) throw unexpected(cursor, 'a space, a comma or "]"');
    }
    return comma && cursor.next === '\n';
  }

  /** `[1 2; 3 4]`, as MATLAB and Julia read it. */
  readBlocks(closing: string): List {
    const cursor = this.#cursor;
    const offset = cursor.offset++;
    const rows: ListRow[] = [];
    /** The rows that follow Julia's `;;`. */
    const columnStarts = [0];
    let danglingComma: number | undefined;
    this.#count++;
    for (let gap = cursor.take(/[\s;]*/y); !cursor.accept(closing); gap = cursor.take(/[\s;]*/y)) {
      if (cursor.next === '') throw unclosed(cursor, offset);
      this.#checkSize(rows[0], rows.length);
      const isWide = rows[0]?.entries.length > 1;
      if (danglingComma !== undefined && isWide) {
        throw cursor.error(
          'After a comma, a new line starts a row in MATLAB but not in Python. End each row with ";", or write np.array([…]).',
          danglingComma,
        );
      }
      if (rows.length > 0 && gap?.includes(';;')) {
        if (!isWide) columnStarts.push(rows.length);
        else if (gap.includes('\n'))
          throw cursor.error('";;" continues a row in Julia but ends it in Octave. Write a row to a line.');
      }
      const row: ListRow = { offset: cursor.offset, entries: [] };
      danglingComma = this.#readRow(row, closing) ? cursor.text.lastIndexOf(',', cursor.offset) : undefined;
      rows.push(row);
    }
    if (columnStarts.length === 1)
      return listOf('blocks', offset, unwrapped(cursor, cursor.text.slice(offset, cursor.offset), rows));
    cursor.report.note('";;" parts columns, as in Julia.');
    const entries = columnStarts.map((k, at) => listOf('blocks', rows[k].offset, rows.slice(k, columnStarts[at + 1])));
    return listOf('blocks', offset, [{ offset, entries }]);
  }
}
