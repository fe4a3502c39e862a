import type { Problem } from '../../core/problems/problem.ts';
import { findAssignments, readAssignments } from './assignments.ts';
import { blankBlockComments } from './comments.ts';
import { Cursor } from './cursor.ts';
import type { Dialect } from './dialect.ts';
import { json } from './dialects/json.ts';
import { matlab } from './dialects/matlab.ts';
import { numpy } from './dialects/numpy.ts';
import { polynomial } from './dialects/polynomial.ts';
import { table } from './dialects/table.ts';
import { skipName, skipRemarks } from './preamble.ts';
import { refuseUnsupported } from './unsupported.ts';

/** The first that recognises the text reads it. Its error stands: a second guess could only misread. */
const DIALECTS: Dialect[] = [json, numpy, matlab];

export function readText(text: string): Problem {
  const cursor = new Cursor(text);
  refuseUnsupported(cursor);
  blankBlockComments(cursor);
  skipRemarks(cursor);
  const assignments = findAssignments(cursor);
  if (assignments.length > 1) return readAssignments(cursor, assignments);
  if (polynomial.recognises(cursor)) return polynomial.read(cursor);
  skipName(cursor);
  return (DIALECTS.find((dialect) => dialect.recognises(cursor)) ?? table).read(cursor);
}
