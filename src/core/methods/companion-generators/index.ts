import type { Method } from '../method.ts';

export const GENERATOR_METHODS: Method[] = [];
