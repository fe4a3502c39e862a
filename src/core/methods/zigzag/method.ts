import { abs, type Complex, isZero } from '../../numeric/complex.ts';
import { entry, type Range } from '../../numeric/matrix.ts';
import { type Letter, occursFrom } from '../../rotations/letters.ts';
import { type Listing, listingLine, type Method, type ShiftContext } from '../method.ts';
import { hessenbergLine, inputLine, start } from '../shared/dense/set-up.ts';
import { diagonalEntry } from '../shared/dense/state.ts';
import { isStuck, TOO_NEAR_POLE } from '../shared/shift-policy.ts';
import { cornerOf, measure } from './blocks.ts';
import { split } from './deflation.ts';
import * as moves from './moves.ts';
import { offer } from './offer.ts';
import { setUp } from './set-up.ts';
import { createState, jointBelow, type ZigzagState } from './state.ts';
import { sweep } from './sweep.ts';

const deflationLine = listingLine('split where a block is negligible', [moves.deflation]);

const setUpListing: Listing = {
  title: 'Set-up',
  lines: [
    inputLine,
    hessenbergLine,
    listingLine('factor it as $QR$, so that every letter is $l$', [moves.extend]),
    listingLine('for each letter that is to be $r$, and each rotation below it:'),
    listingLine('pass the rotation through $R$', [moves.shapeBulge, moves.shapeEliminate], 1),
    listingLine('a similarity moves it to the left end', [moves.shapeSimilarity], 1),
    deflationLine,
  ],
};

const sweepListing: Listing = {
  title: 'One zigzag sweep',
  lines: [
    listingLine('make a rotation from the shift; apply a similarity', [moves.open]),
    listingLine('fuse the left or the right rotation with $Q$; the other is the misfit', [
      moves.openBulge,
      moves.openEliminate,
      moves.openFusion,
    ]),
    listingLine('for each row, downwards:'),
    listingLine('turn the misfit over in $Q$; at a bend, it stays on its side', [moves.turnover, moves.bend], 1),
    listingLine('at an $l$, a similarity moves it to the right end', [moves.roundToRight], 1),
    listingLine('then pass it leftwards through $R$', [moves.columnBulge, moves.outOnLeft], 2),
    listingLine('at an $r$, pass it rightwards through $R$', [moves.rowBulge, moves.outOnRight], 1),
    listingLine('then a similarity moves it to the left end', [moves.roundToLeft], 2),
    listingLine('fuse the misfit at the bottom', [moves.closeFusion]),
    deflationLine,
  ],
};

/** The letter of each row of the block but its last, in the next sweep. */
const lettersIn = (state: ZigzagState, block: Range): Letter[] =>
  Array.from({ length: block.last - block.first }, (_, k) => jointBelow(state, block, block.first + k).letter);

function whyEnterL(state: ZigzagState, { block, idleSweeps }: ShiftContext, shift: Complex): string | undefined {
  if (state.entering.letter === 'l') return undefined;
  let scale = 0;
  for (let k = block.first; k <= block.last; k++) scale = Math.max(scale, abs(entry(state.matrix, k, k)));
  if (abs(shift) <= TOO_NEAR_POLE * scale)
    return 'The shift is too near 0 to have an effect at a letter r, so an l enters instead.';
  return isStuck(idleSweeps) ? `${idleSweeps} sweeps have passed without a split, so an l enters.` : undefined;
}

export const zigzag: Method<ZigzagState> = {
  ...offer,
  coupling: 'Norm of the last off-diagonal block',
  reference: 'qh',
  listings: { setup: setUpListing, sweep: sweepListing, fallback: sweepListing },
  create: createState,
  start,
  setUp,
  measure,
  deflate: split,
  corner: cornerOf,
  sweep,
  eigenvalue: diagonalEntry,
  accuracy: { gradesRows: true },
  shifts: {
    fallback: whyEnterL,
    stagnation: (state, block, shift) =>
      isZero(shift) &&
      !lettersIn(state, block).includes('l') &&
      !occursFrom(state.pattern, state.joints.length + state.sweeps, 'l')
        ? 'With every letter r this is QH, and QH with shift 0 does nothing: (A − μI) A⁻¹ is then the identity.'
        : undefined,
  },
  analysis: {
    fallsBackAtLastRow: true,
    rationalPole(state, block, position) {
      const letters = position === undefined ? lettersIn(state, block) : [jointBelow(state, block, position).letter];
      if (!letters.includes('r')) return undefined;
      return letters.includes('l') ? 'several' : [0, 0];
    },
  },
};
