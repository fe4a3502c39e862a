import type { Cursor } from '../shared/cursor.ts';
import { askFor } from '../shared/mistakes.ts';
import { type Cell, isLabel, isUnit, quote } from './cells.ts';

/** Whether a row or column holds labels. `unclear` stops the reading until the user says. */
type Verdict = 'yes' | 'no' | 'unclear';

export const INDEX_NAME = /^(?:|index|idx|id|row|no\.?|nr\.?|unnamed: 0)$/i;

const countsFrom = (cells: Cell[], first: number): boolean => cells.every(({ text }, k) => text === `${first + k}`);
export const counts = (cells: Cell[]): boolean => countsFrom(cells, 0) || countsFrom(cells, 1);
export const firstColumn = (rows: Cell[][]): Cell[] => rows.map(([cell]) => cell);
export const areLabels = (cells: Cell[]): boolean => cells.some(isLabel) && cells.every((c) => isLabel(c) || isUnit(c));

/** A first row of numbers over a column of labels, with the corner between them empty, named or left out. */
function hasCorner([top, ...rest]: Cell[][]): boolean {
  if (rest.length === 0 || rest[0].length < 2 || (rest.length === 1 && rest[0].length === 2)) return false;
  const side = firstColumn(rest);
  if (top.length === rest[0].length - 1) return countsFrom(top, 0) && (countsFrom(side, 0) || areLabels(side));
  if (top.length !== rest[0].length || !(top[0].text === '' || isLabel(top[0]))) return false;
  const heads = top.slice(1);
  if (heads.length === side.length && heads.every(({ text }, k) => text === side[k].text)) return true;
  if (areLabels(side)) return top[0].text === '' || (counts(heads) && heads.length === side.length);
  return counts(side) && (side.length > 1 ? counts(heads) : countsFrom(heads, 0));
}

/** Undefined if nothing suggests a header. */
function judgeHeader(rows: Cell[][]): Verdict | undefined {
  const [top, second] = rows;
  if (!second || top.length < 2 || top.length !== second.length) return undefined;
  const fits = rows.length === top.length + 1 || (rows.length === 2 && top.length > 2);
  if (!counts(top)) return rows.length === top.length + 1 ? 'no' : undefined;
  if (!fits) return 'no';
  return countsFrom(top, 0) && !countsFrom(second, top.length) ? 'yes' : 'unclear';
}

function judgeIndex(rows: Cell[][], names: Cell[] | undefined): Verdict | undefined {
  const [height, width, side] = [rows.length, rows[0].length, firstColumn(rows)];
  if (width < 2) return undefined;
  if (areLabels(side)) return 'yes';
  const leavesSquare = height > 1 && width === height + 1;
  const announced = names && (names.length === width - 1 || INDEX_NAME.test(names[0].text));
  if (announced && (leavesSquare || (names.length === width && counts(side)))) return 'yes';
  if (height === 1) return undefined;
  if (!counts(side)) return leavesSquare ? 'no' : undefined;
  if (leavesSquare) return names || (height > 2 && countsFrom(side, 0)) ? 'yes' : 'unclear';
  // Beside a single column the numbers may be powers, which would turn the order round.
  return width === 2 && height > 2 ? 'unclear' : 'no';
}

const QUESTIONS = {
  header: { part: 'row', title: 'First row', meaning: 'a header' },
  index: { part: 'column', title: 'First column', meaning: 'row labels' },
};

function settle(cursor: Cursor, name: 'header' | 'index', verdict: Verdict | undefined, rows: Cell[][]): boolean {
  if (!verdict) return false;
  const { part, title, meaning } = QUESTIONS[name];
  const labels = { yes: `Skip as ${meaning}`, no: 'Read as data' };
  const answer = cursor.report.choose(name, title, labels, verdict === 'unclear' ? undefined : verdict);
  const cells = (name === 'header' ? rows[0] : firstColumn(rows)).slice(0, 20);
  const shown = quote(
    Array.from(cells, ({ text }) => text)
      .join(' ')
      .trim(),
  );
  if (answer === 'yes') cursor.report.note(`The first ${part} was skipped as ${meaning}: ${shown}.`);
  if (answer) return answer === 'yes';
  const doubt = `The table is ${rows.length} × ${rows[0].length}, not square, but its first ${part}, ${shown}, may be ${meaning}.`;
  const column = name === 'index' && rows[0].length === 2;
  const advice = column ? ' If these are powers, add order=ascending. If 1,5 is one number, choose comma=number.' : '';
  throw cursor.error(`${doubt} ${askFor(`${name}=yes`)}${advice}`, cells[0].offset);
}

/** Drops a header of numbers and a column of labels. `names` is a header of words, already taken off. */
export function withoutLabels(cursor: Cursor, table: Cell[][], names: Cell[] | undefined): Cell[][] {
  const corner = !names && hasCorner(table);
  const header = !names && settle(cursor, 'header', corner ? 'yes' : judgeHeader(table), table);
  const rows = header ? table.slice(1) : table;
  const verdict = corner ? 'yes' : judgeIndex(rows, header ? table[0] : names);
  return settle(cursor, 'index', corner && !header ? 'no' : verdict, rows) ? rows.map((row) => row.slice(1)) : rows;
}
