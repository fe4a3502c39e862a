import type { Cursor } from './cursor.ts';

/** Formats that are not read. Some would otherwise pass for a table of numbers under a comment. */
const SIGNATURES: [pattern: RegExp, name: string][] = [
  [/^[ \t]*%%?MatrixMarket/im, 'Matrix Market'],
  [/^# (?:type: (?!matrix$|scalar$)|ndims:)/m, 'This kind of Octave variable'],
  [/^[ \t]*Columns? \d/m, 'A print-out in blocks of columns'],
  [/^[ \t]*\[,1\]/m, "R's print-out"],
  [/^[ \t$]*\\begin\{/m, 'LaTeX'],
];

export function refuseUnsupported(cursor: Cursor): void {
  for (const [pattern, name] of SIGNATURES) {
    const offset = cursor.text.search(pattern);
    if (offset >= 0) throw cursor.error(`${name} is not read. Use a MATLAB or NumPy literal, or CSV.`, offset);
  }
  const [, second] = cursor.text.matchAll(/^# name: /gm);
  if (second) throw cursor.error('A second variable starts here. Save the matrix in a file of its own.', second.index);
}
