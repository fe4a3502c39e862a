import type { Method } from '../method.ts';
import { tridiagonalQr } from './method.ts';

export const TRIDIAGONAL_METHODS: Method[] = [tridiagonalQr];
