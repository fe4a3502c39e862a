import type { Experiment } from '../shared/experiment.ts';
import { balancing } from './balancing.ts';
import { coefficients } from './coefficients.ts';
import { growth } from './growth.ts';
import { randomBlock } from './random-block.ts';
import { randomScalar } from './random-scalar.ts';

export const BLOCK_COMPANION: Experiment[] = [balancing, coefficients, randomScalar, randomBlock, growth];
