import type { Experiment } from '../shared/experiment.ts';
import { deflation } from './deflation.ts';
import { devilsStairs } from './devils-stairs.ts';
import { gluedBlocks } from './glued-blocks.ts';
import { graded } from './graded.ts';

export const SEMISEPARABLE: Experiment[] = [gluedBlocks, devilsStairs, graded, deflation];
