import { type Listing, listingLine } from '../method.ts';
import * as moves from './moves.ts';
import * as setUp from './set-up-moves.ts';

const deflation = listingLine('drop negligible sines of $Q$', [moves.deflation]);
const both = ({ single, grouped }: moves.Crossing): moves.Crossing['single'][] => [single, grouped];

const round = [
  listingLine('turn over out through $L$', both(moves.outThroughL), 1),
  listingLine('a similarity moves the rotation to the right end', [moves.similarity], 1),
];
const inward = [
  listingLine('turn over through $R$', both(moves.throughR), 1),
  listingLine('pass $D$ and $Z$', [moves.enter], 1),
];

export const setup: Listing = {
  title: 'Set-up',
  lines: [
    listingLine('take $A$ = $U$ + $XYᴴ$', [setUp.start]),
    listingLine('if $U$ is diagonal, clear $X$ upwards', [setUp.bandEliminate]),
    listingLine(
      'chase each rotation off the bottom',
      [setUp.bandSimilarity, setUp.bandEnter, setUp.bandTurnover, setUp.bandFusion],
      1,
    ),
    listingLine('embed it in order $n$ + $k$', [setUp.embedding]),
    listingLine('factor it as $L$ ($QD$ + $TZᴴ$) $R$', [setUp.factored]),
    listingLine('for each rotation too many in $Q$:', [moves.lift]),
    ...round,
    ...inward,
    listingLine('turn over through $Q$, or fuse', [moves.throughQ, moves.closeFusion], 1),
    deflation,
  ],
};

export const sweep: Listing = {
  title: 'One LFR sweep',
  lines: [
    listingLine('make a rotation from the shift; apply a similarity', [moves.open]),
    listingLine('turn its inverse in through $L$', both(moves.inThroughL)),
    listingLine('fuse that with $Q$', [moves.openFusion]),
    listingLine('for each row:'),
    ...inward,
    listingLine('turn over through $Q$', [moves.throughQ], 1),
    ...round,
    listingLine('fuse at the bottom', [moves.closeFusion]),
    deflation,
  ],
};

export const fallback: Listing = {
  title: 'One sweep without a shift',
  lines: [
    listingLine('for each rotation of $Q$:', [moves.lift]),
    ...round,
    ...inward,
    listingLine('all are back in $Q$', [moves.rejoin]),
    deflation,
  ],
};
