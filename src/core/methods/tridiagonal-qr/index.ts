import type { Method } from '../method.ts';

export const TRIDIAGONAL_METHODS: Method[] = [];
