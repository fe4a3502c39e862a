import type { Experiment } from '../experiment.ts';

export const COMPANION: Experiment[] = [];
