import type { Scalar } from '../../../core/numeric/complex.ts';
import type { InputError } from '../../../core/problems/input-error.ts';
import { readScalar } from '../arithmetic/scalar.ts';
import { Cursor } from '../shared/cursor.ts';
import { askFor, unexpected, unopened } from '../shared/mistakes.ts';
import { type Cell, quote } from './cells.ts';
import type { Delimiter } from './delimiter.ts';

export type DecimalMark = 'point' | 'comma';

export const EMPTY_CELL = 'This cell is empty. Write 0 for a zero.';

const PLAIN = /^-?\d+(?:\.\d+)?(?:[eE][-+]?\d+)?$/;
/** Digits with the marks that may stand between them. */
const DIGITS = /[.,]?\d(?:[\d.,'’]| (?=\d)){0,400}/g;
const GROUPED = {
  point: /^[1-9]\d{0,2}([,'’ ])\d{3}(?:\1\d{3})*(?:\.\d*)?$/,
  comma: /^[1-9]\d{0,2}([.'’ ])\d{3}(?:\1\d{3})*(?:,\d*)?$/,
};
const UNGROUPED = { point: /^\d*(?:\.\d*)?$/, comma: /^\d*(?:,\d+)?$/ };
const ACCOUNTING = /^\( *([\d.]+(?:e[-+]?\d+)?) *\)$|^([\d.]+(?:e[-+]?\d+)?)-$/i;

const fits = (digits: string, mark: DecimalMark): boolean => UNGROUPED[mark].test(digits) || GROUPED[mark].test(digits);

/** One number that fits only one convention settles it for the table. `1,234` fits both. */
export function findDecimalMark(cursor: Cursor, rows: Cell[][], delimiter: Delimiter): DecimalMark {
  let proven: DecimalMark | undefined;
  let doubtful: Cell | undefined;
  let hasComma = false;
  for (const cell of rows.flat()) {
    const comma = cell.text.includes(',');
    if (!comma && (proven || !cell.text.includes('.'))) continue;
    hasComma ||= comma;
    for (const digits of cell.text.match(DIGITS) ?? []) {
      const [asPoint, asComma] = [fits(digits, 'point'), fits(digits, 'comma')];
      if (asPoint !== asComma) proven ??= asPoint ? 'point' : 'comma';
      // Semicolons come from the countries that write 1.234 for 1234.
      else if (asPoint && (comma || delimiter === ';') && /[.,]/.test(digits)) doubtful ??= cell;
    }
  }
  if (!hasComma && (proven === 'point' || (!proven && !doubtful))) return 'point';
  // Without its brackets, MATLAB's `1,2;3,4` looks like two numbers.
  const cells = rows.flat();
  const literal = delimiter === ';' && cells.length === 2 && cells.every(({ text }) => /^-?\d+,\d+$/.test(text));
  const labels = { point: 'Point, as in 1,234.5', comma: 'Comma, as in 1.234,5' };
  const mark = cursor.report.choose('decimal', 'Decimal mark', labels, literal ? undefined : proven);
  if (mark) return mark;
  const { text, offset } = doubtful ?? cells[0];
  const advice = literal ? ' A MATLAB literal needs its brackets.' : '';
  throw cursor.error(
    `In ${quote(text)} it is not clear what marks the decimals.${advice} ${askFor('decimal=point', 'decimal=comma')}`,
    offset,
  );
}

/** Reads one cell, and places its errors in the table. */
export class CellCursor extends Cursor {
  readonly #table: Cursor;
  readonly #start: number;

  constructor(table: Cursor, start: number, text: string) {
    super(text, table.report);
    this.#table = table;
    this.#start = start;
  }

  override error(message: string, offset = this.offset): InputError {
    return this.#table.error(message, this.#start + offset);
  }
}

/** The cell's text with a decimal point, no grouping, and its sign in front. */
function respell(cursor: Cursor, { text, offset }: Cell, mark: DecimalMark): string {
  const plain = text.replace(DIGITS, (digits) => {
    if (GROUPED[mark].test(digits)) {
      cursor.report.note('Separators between thousands were dropped.');
      return digits.replace(mark === 'point' ? /[^\d.]/g : /[^\d,]/g, '').replace(',', '.');
    }
    if (UNGROUPED[mark].test(digits)) return digits.replace(',', '.');
    if (mark === 'point' && !digits.includes(',')) return digits;
    throw cursor.error(`${quote(text)} is not a number in a table with a decimal ${mark}.`, offset);
  });
  const negative = ACCOUNTING.exec(plain);
  if (!negative) return plain;
  cursor.report.note(
    negative[1] ? 'Numbers in parentheses were read as negative.' : 'A trailing minus was read as a sign.',
  );
  return `-${negative[1] ?? negative[2]}`;
}

export function readCell(cursor: Cursor, cell: Cell, mark: DecimalMark): Scalar {
  if (cell.text === '') throw cursor.error(EMPTY_CELL, cell.offset);
  const text = mark === 'point' && PLAIN.test(cell.text) ? cell.text : respell(cursor, cell, mark);
  // Adding 0 leaves no negative zero.
  if (PLAIN.test(text) && Number.isFinite(Number(text))) return Number(text) + 0;
  const inside = new CellCursor(cursor, cell.offset, text);
  const value = readScalar(inside, 'joins');
  inside.skipSpaces();
  if (inside.next === '') return value;
  if (inside.peek(/[\])]/y)) throw unopened(inside);
  if (inside.peek(/\d/y)) {
    throw inside.error(`${quote(cell.text)} is more than one number. A MATLAB literal needs its brackets.`, 0);
  }
  throw unexpected(inside, 'the end of the cell');
}
