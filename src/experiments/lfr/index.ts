import type { Experiment } from '../experiment.ts';

export const LFR: Experiment[] = [];
