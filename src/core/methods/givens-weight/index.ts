import type { Method } from '../method.ts';

export const GIVENS_WEIGHT_METHODS: Method[] = [];
