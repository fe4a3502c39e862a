import { type Listing, type ListingLine, listingLine } from '../method.ts';
import { hessenbergLine, inputLine } from '../shared/dense/set-up.ts';
import * as moves from './moves.ts';

const poleLine = (...line: Parameters<typeof listingLine>): ListingLine => ({
  ...listingLine(...line),
  needs: 'diagonal',
});

const firstPole = [moves.firstPole, moves.firstPoleEliminate, moves.firstPoleFusion];
const deflation = listingLine('split where a block is negligible', [moves.deflation]);

const chase = [
  listingLine('make a rotation from the shift; apply a similarity', [moves.open]),
  listingLine('pass the right rotation through $R$; fuse it with $Q$', [
    moves.openBulge,
    moves.openEliminate,
    moves.openFusion,
  ]),
  listingLine('for each row, downwards:'),
  listingLine('turn the misfit over in $Q$', [moves.turnover], 1),
  listingLine('apply it to $R$: a bulge appears', [moves.bulge], 1),
  poleLine('move a pole up', [moves.raisePole], 1),
  listingLine('clear the bulge by a rotation on the right', [moves.eliminate], 1),
  listingLine('a similarity moves the rotation to the left end', [moves.similarity], 1),
  listingLine('fuse the misfit at the bottom', [moves.closeFusion]),
];

const unshifted = [
  listingLine('for each rotation of $Q$, upwards:'),
  listingLine('a similarity moves it to the right end', [moves.upSimilarity], 1),
  listingLine('pass it through $R$', [moves.upBulge, moves.upEliminate], 1),
  poleLine('move a pole down', [moves.repeatPole, moves.lowerPole], 1),
];

const equalPoles = poleLine('make the first two poles equal', firstPole);

export const setup: Listing = {
  title: 'Set-up',
  lines: [
    inputLine,
    listingLine('if it is Hessenberg-like, factor it', [moves.takeOffDiagonal, moves.factor]),
    listingLine('otherwise:'),
    { ...hessenbergLine, indent: 1 },
    listingLine('for each subdiagonal entry:', [], 1),
    poleLine('bring in a pole at the top', [...firstPole, moves.repeatPole, moves.lowerPole, moves.lastPole], 2),
    listingLine('clear the entry by a rotation, which joins $Q$', [moves.extend], 2),
    listingLine('similarities move the rotations above it to the right end', [moves.upSimilarity], 2),
    listingLine('pass them through $R$', [moves.upBulge, moves.upEliminate], 2),
    deflation,
  ],
};

export const qh: Listing = {
  title: 'One QH sweep',
  lines: [equalPoles, ...chase, poleLine('make $β$ the last pole', [moves.lastPole]), deflation],
};

export const wedge: Listing = {
  title: 'One QR sweep, ∧ order',
  lines: [...unshifted, ...chase, poleLine('put the last pole back', [moves.lastPole]), deflation],
};

export const vee: Listing = {
  title: 'One QR sweep, ∨ order',
  lines: [
    poleLine('change the first pole, and put it back after the sweep', firstPole),
    ...chase,
    ...unshifted,
    deflation,
  ],
};
