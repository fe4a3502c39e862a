import type { Factorization } from '../factorization.ts';

export const STRUCTURED_FACTORIZATIONS: Factorization[] = [];
