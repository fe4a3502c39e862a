import { type Listing, listingLine } from '../method.ts';
import { inputLine } from '../shared/dense/set-up.ts';
import { reflected } from '../tridiagonal-qr/moves.ts';
import * as moves from './moves.ts';
import { grown, recognized, seeded } from './set-up-moves.ts';

const deflationLine = listingLine('drop blocks of negligible norm', [moves.deflation]);

export const setup: Listing = {
  title: 'Set-up',
  lines: [
    { ...inputLine, text: 'take the matrix; scale it' },
    listingLine('if it is semiseparable, read off c, s, v', [recognized]),
    listingLine('otherwise make it tridiagonal, by reflectors', [reflected, seeded]),
    listingLine('and for each leading block, going up:'),
    listingLine('apply the stored rotation as a similarity', [moves.climb], 1),
    listingLine('multiply it in: the new semiseparable part gains a row', [moves.climbed], 1),
    listingLine('at the top, add the next row to the block', [grown], 1),
    deflationLine,
  ],
};

export const qr: Listing = {
  title: 'One QR sweep',
  lines: [
    listingLine('make a rotation from the shift; keep it', [moves.aim]),
    listingLine('for each row, going up:'),
    listingLine('apply the stored rotation as a similarity', [moves.climb], 1),
    listingLine('multiply it in: the new semiseparable part gains a row', [moves.climbed], 1),
    listingLine('apply the kept rotation as a similarity', [moves.open]),
    listingLine('for each row, going down:'),
    listingLine('multiply the rotation in: a bulge appears on the diagonal', [moves.chased], 1),
    listingLine('apply a similarity that makes the column fit the structure', [moves.chase], 1),
    listingLine('absorb the bulge in the last entry', [moves.close]),
    deflationLine,
  ],
};

export const qh: Listing = {
  title: 'One QH sweep',
  lines: [
    listingLine('take the shift out of the first entry', [moves.enter]),
    listingLine('for each row, going down:'),
    listingLine('apply a similarity that makes the column fit the structure', [moves.chase], 1),
    listingLine('multiply it in: the shift moves one row down', [moves.chased], 1),
    listingLine('add the shift back to the last entry', [moves.close]),
    deflationLine,
  ],
};
