import { type Scalar, toScalar } from '../../../core/numeric/complex.ts';
import { validateProblem } from '../../../core/problems/validate.ts';
import type { Cursor } from '../shared/cursor.ts';
import type { Dialect } from '../shared/dialect.ts';
import { problemOfGrid } from '../shared/grid.ts';
import { expectEnd, MAX_NESTING, unclosed, unexpected } from '../shared/mistakes.ts';
import { skipName, skipRemarks } from '../shared/preamble.ts';
import { readingOf, setOf } from '../shared/variable-sets.ts';

const SPACE = /[ \t\n]*/y;
const LITERAL = /-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?|true|false|null/y;
/** Plain characters, or one escape. */
const STRING_PIECE = /[ !#-[\]-\uffff]+|\\(?:["\\/bfnrt]|u[\da-fA-F]{4})/y;

function skipString(cursor: Cursor): void {
  const opening = cursor.offset;
  if (!cursor.accept('"')) throw cursor.error('Expected a name in double quotes, as in {"kind": "matrix", …}.');
  while (!cursor.accept('"')) {
    if (!cursor.take(STRING_PIECE)) throw cursor.error('This string is not closed, or has a bad escape.', opening);
  }
}

function skipMembers(cursor: Cursor, closing: string, depth: number): void {
  if (depth === MAX_NESTING) throw cursor.error(`Brackets are nested too deeply: the limit is ${MAX_NESTING}.`);
  const opening = cursor.offset++;
  cursor.take(SPACE);
  if (cursor.accept(closing)) return;
  do {
    cursor.take(SPACE);
    if (closing === '}') {
      skipString(cursor);
      cursor.take(SPACE);
      if (!cursor.accept(':')) throw unexpected(cursor, '":"');
      cursor.take(SPACE);
    }
    skipValue(cursor, depth + 1);
    cursor.take(SPACE);
  } while (cursor.accept(','));
  if (cursor.next === '') throw unclosed(cursor, opening);
  if (!cursor.accept(closing)) throw unexpected(cursor, `a comma or "${closing}"`);
}

/** Checks the syntax ahead of JSON.parse, which bounds no nesting and, in some engines, names no place. */
function skipValue(cursor: Cursor, depth: number): void {
  if (cursor.next === '{') skipMembers(cursor, '}', depth);
  else if (cursor.next === '[') skipMembers(cursor, ']', depth);
  else if (cursor.next === '"') skipString(cursor);
  else if (!cursor.take(LITERAL)) throw unexpected(cursor, 'a JSON value');
}

function eigenvalueOf(cursor: Cursor, entry: unknown, index: number, offset: number): Scalar {
  const parts = Array.isArray(entry) ? entry : [entry, 0];
  if (parts.length === 2 && parts.every(Number.isFinite)) return toScalar(parts[0], parts[1]);
  throw cursor.error(`Eigenvalue ${index + 1} must be a finite number or a pair [re, im].`, offset);
}

/** A `Problem`, written as JSON. */
export const json: Dialect = {
  recognises: (cursor) => cursor.peek(/\s*(?:>>>? )?(?:\w+ *=\s*)?\{\s*(?:["'}]|\w+ *:|$)/y) !== undefined,

  read(cursor) {
    cursor.report.format = 'JSON';
    skipRemarks(cursor);
    skipName(cursor);
    const start = cursor.offset;
    skipValue(cursor, 0);
    const value: unknown = JSON.parse(cursor.text.slice(start, cursor.offset));
    expectEnd(cursor);
    const fields = value as Record<string, unknown>;
    const { kind, eigenvalues, infinite } = fields;
    const names = Object.keys(fields).sort();
    const set = setOf(names);
    if (set?.isPair) {
      cursor.report.note(`The fields were read as ${readingOf(set, names)}.`);
      return validateProblem({ kind: 'pencil', a: fields[names[0]], b: fields[names[1]] });
    }
    if (kind === undefined && Array.isArray(eigenvalues)) {
      cursor.report.note('The eigenvalues were read as one column.');
      if (infinite) cursor.report.note('The infinite ones were left out.');
      return problemOfGrid(
        cursor,
        eigenvalues.map((entry, k) => ({ offset: start, entries: [eigenvalueOf(cursor, entry, k, start)] })),
      );
    }
    cursor.report.powersAreExplicit = true;
    return validateProblem(value);
  },
};
