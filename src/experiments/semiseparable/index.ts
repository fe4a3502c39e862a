import type { Experiment } from '../experiment.ts';

export const SEMISEPARABLE: Experiment[] = [];
