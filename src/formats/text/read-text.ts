import type { Problem } from '../../core/problems/problem.ts';
import type { Report } from '../report.ts';
import { findAssignments, readAssignments } from './assignments.ts';
import { blankBlockComments } from './comments.ts';
import { Cursor } from './cursor.ts';
import type { Dialect } from './dialect.ts';
import { json } from './dialects/json.ts';
import { matlab } from './dialects/matlab.ts';
import { MATRIX_MARKET } from './dialects/matrix-market.ts';
import { numpy } from './dialects/numpy.ts';
import { polynomial } from './dialects/polynomial.ts';
import { table } from './dialects/table.ts';
import { blankFence, skipName, skipRemarks } from './preamble.ts';
import { PRINTED } from './printed/index.ts';
import { SEP_LINE } from './table/delimiter.ts';
import { refuseUnsupported } from './unsupported.ts';

/** The first that recognises the text reads it. Its error stands: a second guess could only misread. */
const DIALECTS: Dialect[] = [json, numpy, matlab];

export function readText(text: string, report: Report): Problem {
  const cursor = new Cursor(text, report);
  blankFence(cursor);
  if (cursor.peek(SEP_LINE)) return table.read(cursor);
  const marked = [...MATRIX_MARKET, ...PRINTED].find((dialect) => dialect.recognises(cursor));
  if (marked) return marked.read(cursor);
  refuseUnsupported(cursor);
  blankBlockComments(cursor);
  skipRemarks(cursor);
  const assignments = findAssignments(cursor);
  if (assignments.length > 1) return readAssignments(cursor, assignments);
  if (polynomial.recognises(cursor)) return polynomial.read(cursor);
  skipName(cursor);
  return (DIALECTS.find((dialect) => dialect.recognises(cursor)) ?? table).read(cursor);
}
