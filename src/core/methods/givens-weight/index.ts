import { abs, phase, polar } from '../../numeric/complex.ts';
import { solveLinear } from '../../numeric/linear-solve.ts';
import type { Range } from '../../numeric/matrix.ts';
import { MAX_DENSE_ORDER, MAX_STRUCTURED_ORDER } from '../../problems/limits.ts';
import { orderOf, type Problem } from '../../problems/problem.ts';
import { cosine, setRotation } from '../../rotations/rotations.ts';
import type { Shift } from '../../trace/frame.ts';
import { measureSines } from '../companion/sines.ts';
import type { Method } from '../method.ts';
import { hasConstantShift, type Options } from '../options.ts';
import { sweep } from './chase.ts';
import { corner, eigenvalue, pivot } from './entries.ts';
import { gauges } from './gauges.ts';
import * as listings from './listings.ts';
import * as moves from './moves.ts';
import { createState, setUp } from './set-up.ts';
import type { GivensWeightState } from './state.ts';
import { MAX_VARIANT_ORDER } from './variants.ts';
import { verify } from './verify.ts';

function refusal(problem: Problem, { restoration = 'unitary' }: Options): string | undefined {
  if (problem.kind !== 'polynomial' && problem.kind !== 'matrix-polynomial')
    return 'takes only polynomials and matrix polynomials';
  const limit = {
    unitary: MAX_STRUCTURED_ORDER,
    off: MAX_DENSE_ORDER,
    truncate: MAX_VARIANT_ORDER,
    divide: MAX_VARIANT_ORDER,
  }[restoration];
  return orderOf(problem) > limit
    ? `has a limit of order ${limit}${restoration === 'unitary' ? '' : ' with this restoration'}`
    : undefined;
}

function adaptShift(state: GivensWeightState, block: Range, shift: Shift, idleSweeps: number): Shift {
  const { options } = state.input;
  if (shift.kind === 'exceptional') {
    const [, , below, last] = corner(state, block);
    return { kind: 'exceptional', value: polar(abs(below) + abs(last), idleSweeps + 1) };
  }
  if (options.safeguards === false || hasConstantShift(options) || idleSweeps % 10 !== 4) return shift;
  for (let k = block.first; k < block.last; k++) {
    if (abs(pivot(state, k)) < 1e-12) {
      return {
        kind: 'none',
        value: [0, 0],
        fallback: 'R is singular, which hides a split from Q, so this sweep has no shift.',
      };
    }
  }
  return shift;
}

const givensWeight: Method<GivensWeightState> = {
  id: 'givens-weight',
  title: 'Givens-weight block QR',
  shortTitle: 'Givens-weight',
  summary: 'Block companion QR with the triangle held as a narrow band of weights, and restored now and then.',
  coupling: 'Last sine of Q',
  options: ['restoration', 'restoreEvery', 'balance', 'scaleExponent'],
  rival: 'lfr',
  listings: { setup: listings.setup, sweep: listings.sweep, fallback: listings.sweep },
  gauges,
  refusal,
  create: createState,
  start: moves.start,
  setUp,
  measure: ({ q }, block, test) => measureSines(q, block, test),
  deflate(state, _block, k, recorder) {
    setRotation(state.q, k, phase(cosine(state.q, k)), [0, 0]);
    recorder.note(moves.deflation, k);
  },
  corner,
  adaptShift,
  sweep,
  eigenvalue,
  scalesRoots: true,
  verify,
  remark: ({ skippedRestorations: count }) =>
    count > 0
      ? `${count === 1 ? 'One restoration was' : `${count} restorations were`} skipped as unsafe, so the band grew.`
      : undefined,
  /** The last block of an eigenvector of C T⁻¹ is the leading coefficient times a null vector of the polynomial. */
  nullVector({ coefficients, rank }, vector) {
    const tail = { height: rank, width: 1, data: vector.slice(-2 * rank) };
    return (solveLinear(coefficients[coefficients.length - 1], tail) ?? tail).data;
  },
};

export const GIVENS_WEIGHT_METHODS: Method[] = [givensWeight];
