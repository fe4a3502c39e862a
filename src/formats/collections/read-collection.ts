import type { Problem } from '../../core/problems/problem.ts';
import type { Report } from '../shared/report.ts';
import { Cursor } from '../text/shared/cursor.ts';
import { skipComments } from '../text/shared/heading.ts';
import { readMpsolve } from './mpsolve.ts';
import { readStCollection } from './stcollection.ts';

/** The formats of test collections, which would pass for tables. Undefined if the text is in none of them. */
export function readCollection(text: string, report: Report): Problem | undefined {
  const cursor = new Cursor(text, report);
  skipComments(cursor);
  return readMpsolve(cursor) ?? readStCollection(cursor);
}
