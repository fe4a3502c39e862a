import type { Example } from './example.ts';

export const HIGHER_RANK: Example[] = [];
