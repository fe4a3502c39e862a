import { abs, isFiniteComplex } from '../../numeric/complex.ts';
import { entry, setEntry } from '../../numeric/matrix.ts';
import type { Method } from '../method.ts';
import { DEFAULT_POLES } from '../options.ts';
import { measureAgainstNeighbours } from '../shared/deflation.ts';
import { factors } from './factors.ts';
import * as listings from './listings.ts';
import { deflation } from './moves.ts';
import { qzOffer, rationalQzOffer } from './offers.ts';
import { commonPole, type RationalState } from './poles.ts';
import { setUp } from './set-up.ts';
import { start } from './set-up-moves.ts';
import { corner, qzShifts, rationalShifts } from './shifts.ts';
import { couplingAt, createState, eigenvalueAt, type PencilState } from './state.ts';
import { qzSweep, rationalSweep } from './sweeps.ts';

const SINGULAR =
  'The problem is singular: to within rounding, its determinant vanishes for every λ, so it has no eigenvalues to give.';

const family = {
  coupling: 'Larger last subdiagonal entry',
  start,
  setUp,
  measure(state, block, test) {
    measureAgainstNeighbours((i, j) => abs(entry(state.a, i, j)), state.norm, block, test);
    for (let k = block.first; k < block.last; k++) test.couplings[k] = couplingAt(state, k);
  },
  deflate(state, _block, k, recorder) {
    setEntry(state.a, k + 1, k, [0, 0]);
    setEntry(state.b, k + 1, k, [0, 0]);
    recorder.note(deflation, k);
  },
  corner,
  eigenvalue: eigenvalueAt,
  accuracy: { singular: ({ isSingular }) => (isSingular ? SINGULAR : undefined) },
  results: { factors },
} satisfies Partial<Method<PencilState>>;

export const qz: Method<PencilState> = {
  ...qzOffer,
  ...family,
  reference: 'rational-qz',
  listings: listings.qz,
  create: createState,
  sweep: qzSweep,
  shifts: qzShifts,
  analysis: { rotationOp: 'equivalence' },
};

export const rationalQz: Method<RationalState> = {
  ...rationalQzOffer,
  ...family,
  reference: 'qz',
  listings: listings.rationalQz,
  create: (problem, options, eigenvaluesOnly) => ({
    ...createState(problem, options, eigenvaluesOnly),
    poles: { list: options.poles ?? DEFAULT_POLES, taken: 0, held: [] },
  }),
  sweep: rationalSweep,
  shifts: rationalShifts,
  analysis: {
    rotationOp: 'equivalence',
    // These act on the rotations from the left. The pole that enters, and so a fallback, first matters in the next sweep.
    rationalPole(state, block, position) {
      const pole = position === undefined ? commonPole(state, block) : state.poles.held[position].ratio;
      return pole === 'several' || isFiniteComplex(pole) ? pole : undefined;
    },
    fallbackKeepsPoles: true,
  },
};
