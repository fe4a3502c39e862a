import { type Listing, listingLine } from '../method.ts';
import { inputLine } from '../shared/dense/set-up.ts';
import * as moves from './moves.ts';

const deflation = listingLine('split where a block is negligible', [moves.deflation]);

const chase = [
  listingLine('for each of the $p$² rotations that the shift fixes:'),
  listingLine('apply a similarity, which adds a misfit to the diamond', [moves.open], 1),
  listingLine('pass the right rotation through $R$', moves.openPass, 1),
  listingLine('move it up through the chains, by turnovers', moves.pull, 1),
  listingLine('fuse it at the top, or keep it as a passenger', [moves.topFusion], 1),
  listingLine('until the diamond is gone:'),
  listingLine('take the passengers through it', [...moves.ride, moves.rideFusion], 1),
  listingLine('for each misfit, from the right:', [], 1),
  listingLine('move it down through the chains, by turnovers', moves.push, 2),
  listingLine('fuse it if it reaches the bottom', [moves.closeFusion], 2),
  listingLine('otherwise pass it through $R$', [moves.bulge, moves.eliminate], 2),
  listingLine('a similarity moves it to the left end', [moves.similarity], 2),
];

const wedgeLines = [
  listingLine('for each rotation of each chain, upwards:'),
  listingLine('a similarity moves it to the right end', [moves.upSimilarity], 1),
  listingLine('pass it through $R$', moves.upPass, 1),
  ...chase,
  deflation,
];

export const setup: Listing = {
  title: 'Set-up',
  lines: [
    inputLine,
    listingLine('if it is $p$ chains times a triangle already, factor it', [moves.factor]),
    listingLine('otherwise:'),
    listingLine('apply a random similarity, if a chain would be partly empty', [moves.mix], 1),
    listingLine('factor $A$ = $UR$', [moves.factorDensely], 1),
    listingLine('narrow $U$ to $p$ superdiagonals', [moves.reduce], 1),
    listingLine('take $U$ apart into chains', [moves.peelChain, moves.phases], 1),
    listingLine('extend each chain to the last row with identity rotations', [moves.spares]),
    deflation,
  ],
};

export const qh: Listing = { title: 'One QH sweep on p chains', lines: [...chase, deflation] };

export const wedge: Listing = { title: 'One QR sweep on p chains', lines: wedgeLines };

export const fallback: Listing = {
  title: wedge.title,
  lines: [
    listingLine('after a long stall, reduce the block to one chain', [
      moves.gather,
      moves.reduce,
      moves.peelChain,
      moves.phases,
    ]),
    ...wedgeLines,
  ],
};
