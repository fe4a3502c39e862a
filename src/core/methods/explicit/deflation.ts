import { type Range, setEntry } from '../../numeric/matrix.ts';
import type { Recorder } from '../../trace/recorder.ts';
import type { DeflationTest } from '../method.ts';
import { measureLowerBlocks, measureSubdiagonal } from '../shared/deflation.ts';
import * as moves from './moves.ts';
import type { ExplicitState } from './state.ts';

/** The norm of each block A(k + 1…, …k), against the thresholds of Hessenberg QR, which spare graded matrices. */
export function measureBlocks(state: ExplicitState, block: Range, test: DeflationTest): void {
  measureSubdiagonal(state, block, test);
  measureLowerBlocks(state.matrix, block, test.couplings);
}

export function dropBlock(state: ExplicitState, { first, last }: Range, k: number, recorder: Recorder): void {
  for (let i = k + 1; i <= last; i++) for (let j = first; j <= k; j++) setEntry(state.matrix, i, j, [0, 0]);
  recorder.note(moves.deflation, k);
}
