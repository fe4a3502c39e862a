import { type Listing, listingLine } from '../method.ts';
import * as moves from './moves.ts';
import * as setUp from './set-up-moves.ts';

const deflation = listingLine('drop negligible sines of $Q$', [moves.deflation]);
const both = ({ single, grouped }: moves.Crossing): moves.Crossing['single'][] => [single, grouped];

const round = [
  listingLine('move the misfit out through $L$, by turnovers', both(moves.outThroughL), 1),
  listingLine('a similarity moves it to the right end', [moves.similarity], 1),
];
const inward = [
  listingLine('move it through $R$, by turnovers', both(moves.throughR), 1),
  listingLine('pass it through $D$, and apply it to $Z$', [moves.enter], 1),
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
    listingLine('embed $A$ in a matrix of order $n$ + $k$', [setUp.embedding]),
    listingLine('factor it as $L$ ($QD$ + $TZᴴ$) $R$', [setUp.factored]),
    listingLine('until $Q$ is one chain, take a rotation out as the misfit:', [moves.lift]),
    ...round,
    ...inward,
    listingLine('turn it over in $Q$, or fuse it at the bottom', [moves.throughQ, moves.closeFusion], 1),
    deflation,
  ],
};

export const sweep: Listing = {
  title: 'One LFR sweep',
  lines: [
    listingLine('make a rotation from the shift; apply a similarity', [moves.open]),
    listingLine('move the left rotation in through $L$, by turnovers', both(moves.inThroughL)),
    listingLine('fuse it with $Q$', [moves.openFusion]),
    listingLine('for each row:'),
    ...inward,
    listingLine('turn it over in $Q$', [moves.throughQ], 1),
    ...round,
    listingLine('fuse the misfit at the bottom', [moves.closeFusion]),
    deflation,
  ],
};

export const fallback: Listing = {
  title: 'One sweep without a shift',
  lines: [
    listingLine('for each rotation of $Q$:', [moves.lift]),
    ...round,
    ...inward,
    listingLine('put the last rotation back in $Q$', [moves.rejoin]),
    deflation,
  ],
};
