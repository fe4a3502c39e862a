import type { Dialect } from '../dialect.ts';

/** Dialects with a mark of their own, which get the text before anything is skipped. */
export const PRINTED: Dialect[] = [];
