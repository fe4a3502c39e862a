import { BLOCK_COMPANION } from './block-companion/index.ts';
import { COMPANION } from './companion/index.ts';
import { LFR } from './lfr/index.ts';
import { QH } from './qh/index.ts';
import { SEMISEPARABLE } from './semiseparable/index.ts';
import type { Experiment } from './shared/experiment.ts';

export const EXPERIMENTS: Experiment[] = [...QH, ...SEMISEPARABLE, ...BLOCK_COMPANION, ...LFR, ...COMPANION];
