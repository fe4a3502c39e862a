import type { Method } from '../method.ts';

export const DOUBLE_SHIFT_METHODS: Method[] = [];
