import type { Factorization } from '../factorization.ts';
import type { Method } from '../method.ts';
import { givensVector } from './givens-vector.ts';
import { semiseparableQh, semiseparableQr } from './methods.ts';

export const SEMISEPARABLE_METHODS: Method[] = [semiseparableQh, semiseparableQr];
export const SEMISEPARABLE_FACTORIZATIONS: Factorization[] = [givensVector];
