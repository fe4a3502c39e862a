import type { Experiment } from '../shared/experiment.ts';
import { fewRoots } from './few-roots.ts';
import { separatedRoots } from './separated-roots.ts';
import { wilkinsonTests } from './wilkinson.ts';

export const COMPANION: Experiment[] = [wilkinsonTests, separatedRoots, fewRoots];
