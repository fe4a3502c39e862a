import type { Factorization } from '../factorization.ts';
import { hessenbergQh } from './hessenberg-qh.ts';
import { qh } from './qh.ts';
import { vee } from './vee.ts';
import { wedge } from './wedge.ts';

export const STRUCTURED_FACTORIZATIONS: Factorization[] = [wedge, vee, qh, hessenbergQh];
