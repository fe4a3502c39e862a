import { type ListingLine, listingLine, type Method } from '../method.ts';
import { cornerOf } from './corner.ts';
import { eigenvalueAt, type FormState, measureSines, split } from './form.ts';
import * as moves from './moves.ts';
import { chase, sendChainRound } from './sweep.ts';

/** What companion QR and unitary QR have in common: all of the iteration but the choice of shifts. */
export const family: Pick<Method<FormState>, 'coupling' | 'measure' | 'deflate' | 'corner' | 'sweep' | 'eigenvalue'> = {
  coupling: 'Last sine of Q',
  measure: measureSines,
  deflate({ form }, _block, k, recorder) {
    split(form, k);
    recorder.note(moves.deflation, k);
  },
  corner: ({ form }, block) => cornerOf(form, block),
  sweep(state, block, { value, others = [], fallback }, recorder) {
    if (fallback) sendChainRound(state.form, block, recorder);
    else chase(state.form, block, [value, ...others], recorder);
  },
  eigenvalue: ({ form }, row) => eigenvalueAt(form, row),
};

export const deflationLine = listingLine('split where a sine of $Q$ is negligible', [moves.deflation]);
export const passLine = listingLine('pass the misfit through $D$', [moves.pastD], 1);

export const sweepLines = (throughTriangle: ListingLine[]): ListingLine[] => [
  listingLine('make a misfit from the shift; apply a similarity', [moves.open]),
  listingLine('fuse its inverse with $Q$; move the phases into $D$', [moves.openFusion, moves.openPhases]),
  listingLine('for each row, downwards:'),
  ...throughTriangle,
  passLine,
  listingLine('turn it over in $Q$, which takes it one row down', [moves.throughQ], 1),
  listingLine('a similarity moves it to the right end', [moves.similarity], 1),
  listingLine('fuse the misfit at the bottom; move the phases into $D$', [moves.closeFusion, moves.closePhases]),
  deflationLine,
];
