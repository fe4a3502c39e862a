import type { Factorization } from '../factorization.ts';
import type { Method } from '../method.ts';

export const SEMISEPARABLE_METHODS: Method[] = [];
export const SEMISEPARABLE_FACTORIZATIONS: Factorization[] = [];
