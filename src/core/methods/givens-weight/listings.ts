import { type Listing, listingLine } from '../method.ts';
import * as moves from './moves.ts';

const throughR = [
  { ...listingLine('pass $T⁻¹$', [moves.throughT], 1), needs: 'pass' as const },
  listingLine('regress the row', [moves.regress], 1),
  listingLine('apply the misfit: a bulge appears', [moves.bulge], 1),
  listingLine('clear it, to the left', [moves.eliminate], 1),
];
const restore = listingLine('now and then, restore $R$', [moves.restore, moves.restoreSkipped]);
const deflation = listingLine('drop negligible sines of $Q$', [moves.deflation]);

export const setup: Listing = {
  title: 'Set-up',
  lines: [
    listingLine('take the companion matrix', [moves.start]),
    listingLine('balance it, and factor it as $QR$', [moves.factored]),
    listingLine('for each rotation too many in $Q$:'),
    listingLine('a similarity moves it to the right end', [moves.similarity], 1),
    ...throughR,
    listingLine('turn it into the layers of $R$', [moves.intoLayers], 1),
    listingLine('turn over through $Q$, or fuse', [moves.turnover, moves.closeFusion], 1),
    restore,
    deflation,
  ],
};

export const sweep: Listing = {
  title: 'One Givens-weight sweep',
  lines: [
    listingLine('make a rotation from the shift; fuse it', [moves.open, moves.openFusion]),
    listingLine('for each row:'),
    ...throughR,
    listingLine('concatenate the column rotations', [moves.concatenate], 1),
    listingLine('turn over', [moves.turnover], 1),
    listingLine('a similarity moves the rotation to the right end', [moves.similarity], 1),
    listingLine('fuse at the bottom', [moves.closeFusion]),
    restore,
    deflation,
  ],
};
