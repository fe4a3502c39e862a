import { type Listing, listingLine } from '../method.ts';
import * as moves from './moves.ts';

const throughR = [
  { ...listingLine('pass the misfit through $T⁻¹$', [moves.throughT], 1), needs: 'pass' as const },
  listingLine('regress: line the row’s weights up with the next row', [moves.regress], 1),
  listingLine('apply the misfit: a bulge appears', [moves.bulge], 1),
  listingLine('clear it by a rotation on the left, the new misfit', [moves.eliminate], 1),
];
const restore = listingLine('every few sweeps, restore $R$ to a narrow band', [moves.restore, moves.restoreSkipped]);
const deflation = listingLine('drop negligible sines of $Q$', [moves.deflation]);

export const setup: Listing = {
  title: 'Set-up',
  lines: [
    listingLine('take the companion matrix', [moves.start]),
    listingLine('balance it, and factor it as $QR$', [moves.factored]),
    listingLine('until $Q$ is one chain, take its leftmost rotation:'),
    listingLine('a similarity moves it to the right end', [moves.similarity], 1),
    ...throughR,
    listingLine('merge the old misfit into the column rotations of $R$', [moves.intoLayers], 1),
    listingLine('turn the new one over in $Q$, or fuse it at the bottom', [moves.turnover, moves.closeFusion], 1),
    restore,
    deflation,
  ],
};

export const sweep: Listing = {
  title: 'One Givens-weight sweep',
  lines: [
    listingLine('make a similarity from the shift; fuse its left rotation', [moves.open, moves.openFusion]),
    listingLine('for each row:'),
    ...throughR,
    listingLine('concatenate: hand the column rotations to the row above', [moves.concatenate], 1),
    listingLine('turn the misfit over in $Q$', [moves.turnover], 1),
    listingLine('a similarity moves it to the right end', [moves.similarity], 1),
    listingLine('fuse the misfit at the bottom', [moves.closeFusion]),
    restore,
    deflation,
  ],
};
