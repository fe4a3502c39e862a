import { blank, type Cursor } from '../shared/cursor.ts';

export type Delimiter = ',' | ';' | '\t' | '|' | ' ';

/** Excel's first line that names the delimiter. */
export const SEP_LINE = /"?sep=[,;\t|]"?[,;\t ]*(?=\n|$)/iy;

const SAMPLE_LINES = 40;
const SAMPLE_WIDTH = 2000;
const SIGNS: [Delimiter, RegExp][] = [
  [';', /;/],
  ['|', /\|.*\|/],
  ['\t', /[^\s,] *\t[ \t]*\S/],
  [',', /,/],
  ['|', /\d *\| *[-+.\d]/],
];

/** Tabs that indent all rows alike are layout. Any other tab at the start of a row ends an empty cell. */
function blankIndentation(cursor: Cursor): void {
  const body = cursor.text.slice(cursor.offset);
  let depth = Number.POSITIVE_INFINITY;
  for (const [, tabs] of body.matchAll(/^(\t*)(?!\t)(?= *\S)/gm)) depth = Math.min(depth, tabs.length);
  if (depth === 0) return;
  cursor.text =
    cursor.text.slice(0, cursor.offset) +
    body.replace(/^\t+/gm, (tabs) => blank(tabs.slice(0, depth)) + tabs.slice(depth));
}

/** The first lines of numbers, without what is quoted. Titles have punctuation of their own, so they get no say. */
function sampleLines(body: string): string[] {
  const lines: string[] = [];
  for (const [line] of body.matchAll(/[^\n]+/g)) {
    const start = line.slice(0, SAMPLE_WIDTH);
    if (/\d/.test(start) && lines.push(start) === SAMPLE_LINES) break;
  }
  const wordless = lines.filter((line) => !/\p{L}{2}/u.test(line));
  return (wordless.length > 0 ? wordless : lines).map((line) => line.replace(/"[^"]*"/g, '0'));
}

/** `1,5 2,5` and a column of `1,5` may be numbers with a decimal comma. Undefined if they cannot be. */
function widthWithDecimalCommas(lines: string[]): number | undefined {
  const rows = lines.map((line) => line.trim().split(/ +/));
  const fits = (row: string[]): boolean =>
    row.length === rows[0].length && row.every((word) => /^[-+]?\d+(?:,\d+)?(?:e[-+]?\d+)?$/i.test(word));
  return rows.every(fits) ? rows[0].length : undefined;
}

/** Steps over a `sep=` line, or else finds the delimiter from the rows. */
export function findDelimiter(cursor: Cursor): Delimiter {
  const declared = cursor.take(SEP_LINE);
  if (declared) return declared[declared.indexOf('=') + 1] as Delimiter;
  blankIndentation(cursor);
  const lines = sampleLines(cursor.text.slice(cursor.offset));
  const [found] = SIGNS.find(([, sign]) => 2 * lines.filter((line) => sign.test(line)).length >= lines.length) ?? [];
  if (found === undefined || lines.length === 0) return lines.some((line) => /\t *\S/.test(line)) ? '\t' : ' ';
  const width = found === ',' ? widthWithDecimalCommas(lines) : undefined;
  if (width === undefined) return found;
  const labels = { delimiter: 'Parts the cells', number: 'Belongs to the number' };
  return cursor.report.choose('comma', 'A comma', labels, width > 1 ? 'number' : 'delimiter') === 'number' ? ' ' : ',';
}
