import { exactReal } from './write-numbers.ts';

export type Cell = string | number | undefined;

/** A header row, and then the data. */
export type Table = Cell[][];

function cellText(cell: Cell): string {
  if (typeof cell !== 'string') return cell === undefined ? '' : exactReal(cell);
  // A spreadsheet would run text that begins like a formula.
  const text = /^\s*[=+\-@]|^[\t\r]/.test(cell) ? `'${cell}` : cell;
  return /[",;\n\r]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

/** Numbers keep all their digits, and text stays text. */
export const writeCsv = (table: Table): string => table.map((row) => `${row.map(cellText).join(',')}\n`).join('');
