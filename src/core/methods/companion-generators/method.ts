import { abs, complexAt, polar } from '../../numeric/complex.ts';
import { listingLine, type Method, type ShiftRules } from '../method.ts';
import { MAX_POLE_OVER_NORM } from '../shared/dense/state.ts';
import { breakdown, verify } from './breakdown.ts';
import { corner, deflate, measure } from './deflation.ts';
import { diagnostics } from './diagnostics.ts';
import * as moves from './moves.ts';
import { offer } from './offer.ts';
import { createState, setUp } from './set-up.ts';
import type { GeneratorState } from './state.ts';
import { sweep } from './sweep.ts';

/** The general rule opens with this many steps without a shift. */
const UNSHIFTED_STEPS = 3;

const shifts: ShiftRules<GeneratorState> = {
  largest: ({ norm }) => MAX_POLE_OVER_NORM * norm,
  exceptional: ({ a, b, steps }, { block: { last } }) =>
    polar(abs(complexAt(a, last)) + abs(complexAt(b, last - 1)), steps + 1),
  adapt({ a, steps, estimate, input }, { block, idleSweeps }, shift) {
    if (shift.kind === 'chosen') return shift;
    if (input.options.shift === 'smallest-first') return { kind: 'smallest-first', value: estimate };
    if (shift.kind !== 'wilkinson') return shift;
    if (steps < UNSHIFTED_STEPS) return { kind: 'none', value: [0, 0] };
    return idleSweeps === 0 ? { kind: 'rayleigh', value: complexAt(a, block.last) } : shift;
  },
};

const deflationLine = listingLine('if the last row splits off, check its root and remove the row', [moves.deflation]);

export const companionGenerators: Method<GeneratorState> = {
  ...offer,
  coupling: 'Last subdiagonal entry',
  reference: 'amvw',
  listings: {
    setup: {
      title: 'Set-up',
      lines: [
        listingLine('form the companion matrix', [moves.start]),
        listingLine('write it as A⁻ᴴ + U Vᴴ, and store the generators', [moves.generators]),
        deflationLine,
      ],
    },
    sweep: {
      title: 'One explicit QR step',
      lines: [
        listingLine('subtract the shift', [moves.shift]),
        listingLine('for each row:'),
        listingLine('clear the subdiagonal entry; rotate z and U', [moves.factorRow], 1),
        listingLine('a similarity turns $QR$ into $RQ$', [moves.similarity]),
        listingLine('rotate V; find the new z, t and w', [moves.update]),
        deflationLine,
      ],
    },
  },
  create: createState,
  start: moves.start,
  setUp,
  measure,
  deflate,
  corner,
  sweep,
  eigenvalue: ({ a }, row) => complexAt(a, row),
  shifts,
  accuracy: { scalesRoots: true, breakdown, verify },
  analysis: { diagnostics, rotationOp: 'factor' },
};
