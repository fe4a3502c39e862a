import type { Experiment } from '../shared/experiment.ts';
import { complex } from './complex.ts';
import { symmetric } from './symmetric.ts';

export const QH: Experiment[] = [symmetric, complex];
