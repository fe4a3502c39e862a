import type { Dialect } from '../dialect.ts';

export const MATRIX_MARKET: Dialect[] = [];
