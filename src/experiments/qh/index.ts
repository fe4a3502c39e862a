import type { Experiment } from '../shared/experiment.ts';
import { complex } from './complex.ts';
import { rankP } from './rank-p.ts';
import { symmetric } from './symmetric.ts';

export const QH: Experiment[] = [symmetric, complex, rankP];
