import type { Cursor } from './shared/cursor.ts';

/** Pieces of formats that have lost their mark. They would otherwise pass for a table of numbers under a comment. */
const SIGNATURES: [pattern: RegExp, message: string][] = [
  [/^[ \t]*%%?MatrixMarket/im, 'A Matrix Market file must start with its %%MatrixMarket line.'],
  [
    /^# (?:type: (?!matrix$|scalar$)|ndims:)/m,
    'This Octave variable has lost its "# name:" line. Paste the whole file.',
  ],
];

export function refuseUnsupported(cursor: Cursor): void {
  for (const [pattern, message] of SIGNATURES) {
    const offset = cursor.text.search(pattern);
    if (offset >= 0) throw cursor.error(message, offset);
  }
}
