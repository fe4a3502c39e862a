import { type Listing, listingLine } from '../method.ts';
import { inputLine } from '../shared/dense/set-up.ts';
import * as moves from './moves.ts';

const deflation = listingLine('split where a block is negligible', [moves.deflation]);

const chase = [
  listingLine('for each of $p$² rotations from the shift:'),
  listingLine('similarity: the diamond grows', [moves.open], 1),
  listingLine('pass it through $R$', moves.openPass, 1),
  listingLine('turn over, up through the chains', moves.pull, 1),
  listingLine('fuse at the top, or stay as a passenger', [moves.topFusion], 1),
  listingLine('until the diamond is gone:'),
  listingLine('take the passengers through it', [...moves.ride, moves.rideFusion], 1),
  listingLine('for each misfit, from the right:', [], 1),
  listingLine('turn over, down through the chains', moves.push, 2),
  listingLine('fuse if it meets the bottom', [moves.closeFusion], 2),
  listingLine('or pass it through $R$', [moves.bulge, moves.eliminate], 2),
  listingLine('similarity: round to the left', [moves.similarity], 2),
];

const wedgeLines = [
  listingLine('for each rotation of each chain, upwards:'),
  listingLine('similarity: round to the right', [moves.upSimilarity], 1),
  listingLine('pass it through $R$', moves.upPass, 1),
  ...chase,
  deflation,
];

export const setup: Listing = {
  title: 'Set-up',
  lines: [
    inputLine,
    listingLine('if it just fits $p$ chains, factor it', [moves.factor]),
    listingLine('otherwise:'),
    listingLine('mix it, if a chain would be partly empty', [moves.mix], 1),
    listingLine('factor $A$ = $UR$', [moves.factorDensely], 1),
    listingLine('narrow $U$ to $p$ superdiagonals', [moves.reduce], 1),
    listingLine('take $U$ apart into chains', [moves.peelChain, moves.phases], 1),
    listingLine('fill the chains up with identities', [moves.spares]),
    deflation,
  ],
};

export const qh: Listing = { title: 'One QH sweep on p chains', lines: [...chase, deflation] };

export const wedge: Listing = { title: 'One QR sweep on p chains', lines: wedgeLines };

export const fallback: Listing = {
  title: wedge.title,
  lines: [
    listingLine('if long stuck, reduce the block to one chain', [
      moves.gather,
      moves.reduce,
      moves.peelChain,
      moves.phases,
    ]),
    ...wedgeLines,
  ],
};
