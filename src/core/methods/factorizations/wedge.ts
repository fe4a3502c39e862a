import type { Recorder } from '../../trace/recorder.ts';
import type { Factorization } from '../factorization.ts';
import { listingLine } from '../method.ts';
import { clearSubdiagonals, peelRows } from './legs.ts';
import { clearEntry, counted, peelRow } from './moves.ts';
import { OFFERS } from './offers.ts';
import { createPlanned, type PlannedState, shifted, start, subtractShift } from './set-up.ts';

export const shiftLine = listingLine('find the rank $p$ of $Z$; subtract the shift', [start, shifted]);

export const wedgeLines = [
  listingLine('going up, clear each row of $Z$ by $p$ rotations', [peelRow]),
  listingLine('going down, clear the $p$ subdiagonals that remain', [clearEntry]),
];

export function factorAsWedge(state: PlannedState, recorder: Recorder): void {
  subtractShift(state, recorder);
  peelRows(state, state.plan, recorder);
  clearSubdiagonals(state, false, recorder);
}

export const wedge: Factorization<PlannedState> = {
  ...OFFERS.wedge,
  listing: { title: 'QR factorization, ∧ pattern', lines: [shiftLine, ...wedgeLines] },
  create: createPlanned('left'),
  start,
  run(state, recorder) {
    factorAsWedge(state, recorder);
    return `A − μI = QR with ${counted(state.left.length, 'rotation')} in a ∧: ${state.plan.length} in each leg, for rank ${state.width}.`;
  },
};
