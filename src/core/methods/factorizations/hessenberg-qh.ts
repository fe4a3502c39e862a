import { pairFrom } from '../../numeric/matrix.ts';
import { defineMove } from '../../trace/move.ts';
import { position, rowPair } from '../../trace/phrases.ts';
import { Recorder } from '../../trace/recorder.ts';
import type { Factorization } from '../factorization.ts';
import { listingLine } from '../method.ts';
import { reflectColumn, start } from '../shared/dense/set-up.ts';
import { placeLeft } from './legs.ts';
import { counted } from './moves.ts';
import { OFFERS } from './offers.ts';
import { picture } from './picture.ts';
import { clearBand } from './plans.ts';
import { createShifted, shifted, subtractShift } from './set-up.ts';
import type { FactoredState } from './state.ts';

const reduced = defineMove<FactoredState>('reduce', {
  op: 'setup',
  title: 'Hessenberg form',
  say: () =>
    'The input is not Hessenberg, so Householder similarities make it so first. From here on $A$ is the result.',
  draw: ({ state }) => picture(state, { name: 'A' }),
});

const expanded = defineMove<FactoredState>('expand', {
  op: 'eliminate',
  title: 'Rank expansion',
  say: ({ row }) =>
    `The outlined block takes in a diagonal entry. It keeps rank one if its first row is parallel to the next, which has a zero in column ${row + 1}. So the rotation on ${rowPair(row)} clears ${position(row + 1, row)}, just as in QR.`,
  draw: ({ state, row }) =>
    picture(state, {
      changed: [state.left.at(-1)],
      changedRows: pairFrom(row),
      regions: [
        {
          shape: 'block',
          rows: { first: row + 1, last: state.size - 1 },
          columns: { first: 0, last: row + 1 },
          label: 'rank 1',
        },
      ],
    }),
});

const closed = defineMove<FactoredState>('close', {
  op: 'eliminate',
  title: 'The free rotation',
  say: ({ row }) =>
    `The factor is Hessenberg-like already, and no rotation on ${rowPair(row)} can spoil that. The one that QR takes leaves a triangle.`,
  draw: ({ state, row }) =>
    picture(state, {
      name: 'Ž = R',
      changed: [state.left.at(-1)],
      changedRows: pairFrom(row),
      ranks: { label: 'Ž', lower: [{ rank: 1, reach: 0 }] },
    }),
});

export const hessenbergQh: Factorization<FactoredState> = {
  ...OFFERS['hessenberg-qh'],
  listing: {
    title: 'QH factorization of a Hessenberg matrix',
    lines: [
      listingLine('take the matrix, in Hessenberg form', [start, reduced]),
      listingLine('subtract the shift', [shifted]),
      listingLine('going down, extend the blocks of rank one to the diagonal', [expanded]),
      listingLine('choose the last rotation as QR does', [closed]),
    ],
  },
  create: (problem, _options, shift) => ({ ...createShifted(problem, {}, shift), width: 1 }),
  start,
  run(state, recorder) {
    const { size } = state;
    const reduction = new Recorder();
    for (let column = 0; column < size; column++) reflectColumn(state, column, reduction);
    if (reduction.length > 0) recorder.note(reduced);
    subtractShift(state, recorder);
    clearBand(state.matrix, state.active, 1, false, (rotation) => {
      placeLeft(state, rotation);
      recorder.note(rotation.row < size - 2 ? expanded : closed, rotation.row);
    });
    return `A − μI = QŽ with ${counted(size - 1, 'rotation')}, ${Math.max(0, size - 2)} of them to expand the rank structure. Ž is triangular, so this is the QR factorization.`;
  },
};
