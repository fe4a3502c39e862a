import type { Experiment } from '../experiment.ts';

export const QH: Experiment[] = [];
