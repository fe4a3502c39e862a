import type { Problem } from '../../../core/problems/problem.ts';
import type { Cursor } from './cursor.ts';

/** One way of writing a problem as text. Both calls get the cursor just after the preamble. */
export interface Dialect {
  /** Leaves the cursor where it is. */
  recognises(cursor: Cursor): boolean;
  /** Reads to the end of the text, or throws an InputError. */
  read(cursor: Cursor): Problem;
}
