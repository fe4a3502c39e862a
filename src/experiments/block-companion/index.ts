import type { Experiment } from '../experiment.ts';

export const BLOCK_COMPANION: Experiment[] = [];
