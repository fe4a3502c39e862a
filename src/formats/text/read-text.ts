import type { Problem } from '../../core/problems/problem.ts';
import type { Report } from '../shared/report.ts';
import { json } from './dialects/json.ts';
import { MATRIX_MARKET } from './dialects/matrix-market.ts';
import { namedTables } from './dialects/named-tables.ts';
import { polynomial } from './dialects/polynomial.ts';
import { table } from './dialects/table.ts';
import { PRINTED } from './printed/index.ts';
import { octaveSave } from './printed/octave-save.ts';
import { readScript } from './script/read-script.ts';
import { isScript, isSession, sampleOf } from './script/recognise.ts';
import { blankCommentLines } from './shared/comments.ts';
import { Cursor } from './shared/cursor.ts';
import type { Dialect } from './shared/dialect.ts';
import { blankFence, blankRowLabels, skipName, skipRemarks } from './shared/preamble.ts';
import { SEP_LINE } from './table/delimiter.ts';
import { refuseUnsupported } from './unsupported.ts';

/** Files whose comments are part of their format. */
const SELF_DESCRIBING = [...MATRIX_MARKET, octaveSave, namedTables];

/** Blanked comments may fill megabytes at either end, which no pattern needs to search. */
function recognised(dialects: Dialect[], cursor: Cursor): Dialect | undefined {
  const { text, offset } = cursor;
  [cursor.text, cursor.offset] = [text.slice(offset).trim(), 0];
  const dialect = dialects.find(({ recognises }) => recognises(cursor));
  [cursor.text, cursor.offset] = [text, offset];
  return dialect;
}

/** The first reader that recognises the text reads it. Its error stands: a second guess could only misread. */
function readPasted(cursor: Cursor, isWithinSession = false): Problem {
  const sample = sampleOf(cursor);
  const readCode = (): Problem =>
    readScript(cursor, sample, isWithinSession ? undefined : () => readPasted(cursor, true));
  if (recognised([json], cursor)) return json.read(cursor);
  if (isSession(sample)) return readCode();
  const printed = recognised(PRINTED, cursor);
  if (printed) return printed.read(cursor);
  if (isScript(sample)) return readCode();
  skipRemarks(cursor);
  blankRowLabels(cursor);
  if (polynomial.recognises(cursor)) return polynomial.read(cursor);
  skipName(cursor);
  return table.read(cursor);
}

export function readText(text: string, report: Report): Problem {
  const cursor = new Cursor(text, report);
  blankFence(cursor);
  if (cursor.peek(SEP_LINE)) return (namedTables.recognises(cursor) ? namedTables : table).read(cursor);
  const file = SELF_DESCRIBING.find((dialect) => dialect.recognises(cursor));
  if (file) return file.read(cursor);
  refuseUnsupported(cursor);
  blankCommentLines(cursor);
  return readPasted(cursor);
}
