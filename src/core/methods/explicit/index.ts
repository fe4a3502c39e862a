import type { Method } from '../method.ts';

export const EXPLICIT_METHODS: Method[] = [];
