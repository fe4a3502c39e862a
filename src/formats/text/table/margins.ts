import type { Cursor } from '../shared/cursor.ts';
import { askFor } from '../shared/mistakes.ts';
import { type Cell, countNumbers, isLabel, isNumeric, isUnit, type Line, quote } from './cells.ts';
import { areLabels, counts, firstColumn, INDEX_NAME } from './labels.ts';
import { EMPTY_CELL } from './numbers.ts';

const filled = ({ cells }: Line): Cell[] => cells.filter(({ text }) => text !== '');
const wordsOf = (line: Line): string => quote(Array.from(filled(line), ({ text }) => text).join(' '));

/** What a row of units has for a pure number. */
const NO_UNIT = /^[([][-%°][)\]]$/;

const isText = (line: Line): boolean =>
  line.cells.some((cell) => isLabel(cell) || NO_UNIT.test(cell.text)) && countNumbers(line) === 0;

/** Whether a line such as `Order,3` is about the table, and not a row of it with a label or a bad cell. */
function isRemark(line: Line, next: Line, model: Line): boolean {
  const [cells, modelCells] = [filled(line), filled(model)];
  const labels = cells.filter(isLabel).length;
  if (labels === 0 || isNumeric(cells[0]) || isUnit(cells[0])) return false;
  if (next.afterGap && !isLabel(modelCells[0])) return true;
  return countNumbers(line) < countNumbers(model) && (cells.length !== modelCells.length || labels > 1);
}

/** Drops the text above the numbers, and text set off below a matrix. The last line above may be a header. */
function withoutText(cursor: Cursor, lines: Line[]): { body: Line[]; above: Line[] } {
  let end = lines.findLastIndex((line) => !isText(line)) + 1;
  if (end === 0) throw cursor.error(`There are no numbers, only text: ${wordsOf(lines[0])}.`, lines[0].cells[0].offset);
  const model = lines[end - 1];
  const isTitle = (k: number): boolean => isText(lines[k]) || (k + 2 < end && isRemark(lines[k], lines[k + 1], model));
  let start = 0;
  // The model is measured anew for each line, so their number is bounded.
  while (start < Math.min(end - 1, 64) && isTitle(start)) start++;
  if (lines[end]?.afterGap && end - start > 1 && countNumbers(model) > 1) {
    cursor.report.note(`The text below the table was skipped: ${wordsOf(lines[end])}.`);
  } else end = lines.length;
  return { body: lines.slice(start, end), above: lines.slice(0, start) };
}

/** Columns that are empty from top to bottom: those on the left, and those inside if a square is left. */
function emptyColumns(body: Line[]): Set<number> {
  const used = new Set<number>();
  for (const { cells } of body) for (const [j, { text }] of cells.entries()) if (text !== '') used.add(j);
  const empty = body[0].cells.map((_, j) => j).filter((j) => !used.has(j));
  // In a single row, an empty cell is a missing coefficient.
  if (body.length === 1) return new Set();
  return new Set(used.size === body.length ? empty : empty.filter((j, k) => j === k));
}

/** Cuts off a last column that has a name and holds only words. Returns whether there was one. */
function dropComments(body: Line[], header: Line | undefined): boolean {
  const column = (header?.cells.length ?? 0) - 1;
  if (!header || column < 1 || body.length < 2 || body.some(({ cells }) => cells.length > column + 1)) return false;
  const comments = body.flatMap(({ cells }) => cells.slice(column));
  if (
    comments.length === 0 ||
    !comments.every(isLabel) ||
    !body.every(({ cells }) => cells.slice(0, column).some(isNumeric))
  )
    return false;
  for (const line of [header, ...body]) line.cells = line.cells.slice(0, column);
  return true;
}

/** Row labels and an empty last column leave a square too, which would pass for the matrix. */
function checkLastColumn(
  cursor: Cursor,
  rows: Cell[][],
  { trailing }: Line,
  header: Line | undefined,
  spare: number,
): void {
  if (rows.length < 2 || rows.length !== rows[0].length) return;
  const side = firstColumn(rows);
  const numbered = counts(side);
  const announced = header !== undefined && INDEX_NAME.test(header.cells[0].text);
  const place = trailing?.offset ?? rows[0][rows.length - 1].offset;
  if (spare > 0 && ((announced && (numbered || trailing)) || (trailing && areLabels(side)))) {
    throw cursor.error(EMPTY_CELL, place);
  }
  const quoted =
    side.every(({ offset }) => cursor.text[offset - 1] === '"') && cursor.text[rows[0][1].offset - 1] !== '"';
  if (!trailing || !numbered || (rows.length === 2 && !quoted)) return;
  const doubt = 'The last column is empty, and the first may be row labels.';
  // R leaves the corner out of its header, which is then no longer than the filled part of a row.
  if (!quoted && (!header || spare < 0 || (spare === 0 && header.trailing))) {
    cursor.report.note(`${doubt} It was read as data.`);
    return;
  }
  const labels = { skip: 'Skip it', missing: 'Its entries are missing' };
  const answer = cursor.report.choose('empty-column', 'Empty last column', labels, undefined);
  if (answer === 'missing') throw cursor.error(EMPTY_CELL, place);
  if (!answer) throw cursor.error(`${doubt} ${askFor('empty-column=skip')}`, place);
}

/** The rows of the table without what surrounds them, and the row of names above them if there is one. */
export function withoutMargins(cursor: Cursor, lines: Line[]): { rows: Cell[][]; names?: Cell[] } {
  const { report } = cursor;
  const { body, above } = withoutText(cursor, lines);
  if (dropComments(body, above.at(-1))) report.note('A last column of words was skipped.');
  const empty = emptyColumns(body);
  const kept = ({ cells }: Line): Cell[] => (empty.size > 0 ? cells.filter((_, j) => !empty.has(j)) : cells);
  const rows = body.map(kept);
  const last = above.at(-1);
  const spare = last ? kept(last).length - rows[0].length : 0;
  const { trailing } = body[0];
  if (spare > 0 && trailing && rows[0].length !== rows.length) throw cursor.error(EMPTY_CELL, trailing.offset);
  checkLastColumn(cursor, rows, body[0], last && isText(last) ? last : undefined, spare);
  const isHeader = last && isText(last) && (spare === 0 || (spare === -1 && kept(last).length > 1));
  const titles = isHeader ? above.slice(0, -1) : above;
  if (titles.length > 0) {
    const count = titles.length === 1 ? 'A line of text was' : `${titles.length} lines of text were`;
    report.note(`${count} skipped above the table: ${wordsOf(titles[0])}.`);
  }
  if (isHeader) report.note(`A header row was skipped: ${wordsOf(last)}.`);
  if (empty.size > 0) report.note('Empty columns were skipped.');
  if (body.some(({ afterGap }, k) => k > 0 && afterGap)) report.note('Empty rows were skipped, not read as zeros.');
  // In a column, a row with an empty cell is a missing coefficient, and dropping it would shift the powers.
  const missing =
    rows[0].length === 1 &&
    body.find(({ emptyAbove }, k) => emptyAbove && (k > 0 || (isHeader && body.length > 1)))?.emptyAbove;
  if (missing) throw cursor.error(EMPTY_CELL, missing.offset);
  return { rows, names: isHeader ? kept(last) : undefined };
}
