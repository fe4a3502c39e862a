import { type Listing, type ListingLine, listingLine } from '../method.ts';
import * as moves from './moves.ts';
import type { RotationMoves } from './picture.ts';
import * as setUp from './set-up-moves.ts';

const rotating = (text: string, rotations: RotationMoves[], indent = 0): ListingLine =>
  listingLine(
    text,
    rotations.flatMap(({ equivalence, apply }) => [equivalence, apply]),
    indent,
  );

const deflationLine = listingLine('split where both subdiagonal entries are negligible', [moves.deflation]);

const reduction: ListingLine[] = [
  listingLine('take the pencil; balance and scale it', [setUp.start, setUp.scale]),
  listingLine('stop if A − λB is singular for every λ', [setUp.singular]),
  listingLine('while B is singular, and then while A is:'),
  rotating('rotate its independent rows to the top', [setUp.pivot, setUp.compress], 1),
  listingLine('drop the negligible rest, in the rows below', [setUp.drop], 1),
  rotating('split those rows off, by rotations from the right', [setUp.stair], 1),
  rotating('make B triangular, from the left', [setUp.triangulate]),
  listingLine('for each entry below the subdiagonal of A:'),
  rotating('clear it from the left: a bulge appears in B', [setUp.reduce], 1),
  rotating('clear the bulge from the right', [setUp.retriangulate], 1),
];

export const qz = {
  setup: { title: 'Set-up', lines: [...reduction, deflationLine] },
  sweep: {
    title: 'One QZ sweep',
    lines: [
      rotating('make a rotation from the shift: a bulge appears in B', [moves.open]),
      listingLine('for each row:'),
      rotating('clear the bulge from the right: it moves to A, or leaves at the bottom', [moves.clearB], 1),
      rotating('clear it from the left: it returns to B, a row lower', [moves.clearA], 1),
      deflationLine,
    ],
  },
};

const rationalSweep = (entering: string): Listing => ({
  title: 'One rational QZ sweep',
  lines: [
    rotating('replace the first pole by the shift', [moves.firstPole]),
    listingLine('swap the shift with each pole below it:'),
    rotating('from the right, make two columns parallel', [moves.swapRight], 1),
    rotating('from the left, clear both bulges at once', [moves.swapLeft], 1),
    rotating(`replace the shift by ${entering}`, [moves.lastPole]),
    deflationLine,
  ],
});

export const rationalQz = {
  setup: {
    title: 'Set-up',
    lines: [
      ...reduction,
      listingLine('for each finite pole, from the last to the first:'),
      rotating('bring it in at the top', [moves.firstPole], 1),
      rotating('swap it down to its place', [moves.swapRight, moves.swapLeft], 1),
      deflationLine,
    ],
  },
  sweep: rationalSweep('the next pole of the list'),
  fallback: rationalSweep('the pole farthest from it'),
};
