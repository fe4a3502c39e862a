import type { Factorization } from '../factorization.ts';
import { listingLine } from '../method.ts';
import { clearSubdiagonals, multiplyRightIn, peelColumns } from './legs.ts';
import { clearEntry, counted, formHessenbergLike, peelColumn, rankPhrase } from './moves.ts';
import { OFFERS } from './offers.ts';
import { createPlanned, type PlannedState, start, subtractShift } from './set-up.ts';
import { shiftLine } from './wedge.ts';

export const qhLines = [
  listingLine('factor $Z$ = $RP$, with rotations $P$ on the right', [peelColumn]),
  listingLine('going down, clear the $p$ subdiagonals that remain', [clearEntry]),
  listingLine('multiply $P$ back in, which gives $Ž$', [formHessenbergLike]),
];

export const qh: Factorization<PlannedState> = {
  ...OFFERS.qh,
  listing: { title: 'QH factorization', lines: [shiftLine, ...qhLines] },
  create: createPlanned('right'),
  start,
  run(state, recorder) {
    subtractShift(state, recorder);
    peelColumns(state, state.plan, recorder);
    clearSubdiagonals(state, false, recorder);
    multiplyRightIn(state);
    recorder.note(formHessenbergLike);
    const { length } = state.left;
    return `A − μI = QŽ with ${counted(length, 'rotation')} in Q, where the ∧ has ${2 * length}, and Ž is ${rankPhrase(state.width)}.`;
  },
};
