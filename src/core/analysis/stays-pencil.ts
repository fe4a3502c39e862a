import type { Problem } from '../problems/problem.ts';

/**
 * Whether a problem is to be analysed as a pencil. A matrix polynomial is if its run holds a `pair`, since its leading
 * coefficient may then be singular. Any other problem stands for one matrix, whichever method runs.
 */
export const staysPencil = (kind: Problem['kind'], pair = false): boolean =>
  kind === 'pencil' || (kind === 'matrix-polynomial' && pair);
