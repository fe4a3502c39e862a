import { MAX_STRUCTURED_ORDER } from '../../problems/limits.ts';
import { needsKind, whyTooLarge } from '../../problems/objections.ts';
import type { ProblemOf } from '../../problems/problem.ts';
import { listingLine, type Method } from '../method.ts';
import { deflationLine, family, passLine, sweepLines } from './family.ts';
import * as moves from './moves.ts';
import { compressed, factored, scaled, setUp, start, stripped } from './set-up.ts';
import { companionShifts } from './shifts.ts';
import { type CompanionState, createState } from './state.ts';

const throughTriangle = [
  listingLine('turn the misfit over in $B$, which takes it one row down', [moves.throughB], 1),
  listingLine('turn it over in $L$, which takes it one row up', [moves.throughL], 1),
];

export const amvw: Method<CompanionState> = {
  ...family,
  id: 'amvw',
  title: 'Companion QR (AMVW)',
  shortTitle: 'AMVW',
  summary:
    'It holds the companion matrix as three chains of rotations, in O(n) memory. A sweep takes three turnovers a row.',
  options: ['misfits', 'balance'],
  reference: 'hessenberg-qr',
  listings: {
    setup: {
      title: 'Set-up',
      lines: [
        listingLine('take the companion matrix', [start]),
        listingLine('set zero roots aside; scale the others', [stripped, scaled]),
        listingLine('factor it as $QR$', [factored]),
        listingLine('add a row and a column to $R$; store it as the chains $L$ and $B$', [compressed]),
        deflationLine,
      ],
    },
    sweep: { title: 'One QR sweep', lines: sweepLines(throughTriangle) },
    fallback: {
      title: 'One QR sweep without a shift',
      lines: [
        listingLine('for each rotation of $Q$, downwards:'),
        listingLine('a similarity moves it to the right end', [moves.lift], 1),
        ...throughTriangle,
        passLine,
        deflationLine,
      ],
    },
  },

  whyUnsuitable(problem) {
    if (problem.kind !== 'polynomial') return needsKind('a polynomial', problem);
    return whyTooLarge(problem, MAX_STRUCTURED_ORDER);
  },
  create: (problem, options) => createState(problem as ProblemOf<'polynomial'>, options),
  start,
  setUp,
  shifts: companionShifts,
  accuracy: { scalesRoots: true },
};
