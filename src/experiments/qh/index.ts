import type { Experiment } from '../experiment.ts';
import { complex } from './complex.ts';
import { symmetric } from './symmetric.ts';

export const QH: Experiment[] = [symmetric, complex];
