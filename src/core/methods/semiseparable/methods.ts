import { type Complex, distance } from '../../numeric/complex.ts';
import type { Range } from '../../numeric/matrix.ts';
import { largestMagnitude } from '../../numeric/scaling.ts';
import { denseRefusal } from '../dense/state.ts';
import { symmetricRefusal } from '../dense/symmetric.ts';
import type { Method } from '../method.ts';
import { measureBlocks, split } from './deflation.ts';
import { inverseIteration } from './eigenvectors.ts';
import * as listings from './listings.ts';
import { leadingBlock, reduceToSemiseparable } from './set-up.ts';
import { start } from './set-up-moves.ts';
import { createState, type SemiseparableState } from './state.ts';
import { qhSweep, qrSweep } from './sweeps.ts';

const IDLE_SWEEPS_BEFORE_QR = 10;
/** A QH step moves the matrix by about the size of its shift. Below this share of the block, that is too little. */
const TINY_SHIFT = 1e-8;

function qrFallback({ v }: SemiseparableState, block: Range, [shift]: Complex, idleSweeps: number): string | undefined {
  if (idleSweeps >= IDLE_SWEEPS_BEFORE_QR) return `${idleSweeps} sweeps have brought no split, so this is a QR sweep.`;
  return Math.abs(shift) <= TINY_SHIFT * largestMagnitude(v.subarray(block.first, block.last + 1))
    ? 'The shift is so small that a QH sweep would hardly move the matrix, so this is a QR sweep.'
    : undefined;
}

export const semiseparableQr: Method<SemiseparableState> = {
  id: 'semiseparable-qr',
  title: 'Semiseparable QR',
  shortTitle: 'Semisep. QR',
  summary: 'QR for real symmetric matrices in Givens-vector form: one pass up and one down, in O(n) a sweep.',
  coupling: 'Norm of the last row, off the diagonal',
  options: ['deflation'],
  rival: 'semiseparable-qh',
  listings: { setup: listings.setup, sweep: listings.qr },

  refusal: (problem, options) =>
    symmetricRefusal(problem, options) ?? (problem.kind === 'semiseparable' ? undefined : denseRefusal(problem)),
  create: createState,
  start,
  setUp: reduceToSemiseparable,
  leadingBlock,
  measure: measureBlocks,
  deflate: split,
  corner: ({ c, s, v }, { last }) => [
    [c[last - 1] * v[last - 1], 0],
    [s[last - 1] * v[last - 1], 0],
    [s[last - 1] * v[last - 1], 0],
    [v[last], 0],
  ],
  adaptShift({ v }, { last }, { kind, value }) {
    if (kind !== 'exceptional') return { kind, value: [value[0], 0] };
    // The driver's shift lies one coupling away from the last entry, but its real part may be no distance away.
    const side = value[0] < v[last] ? -1 : 1;
    return { kind, value: [v[last] + 0.75 * side * distance(value, [v[last], 0]), 0] };
  },
  sweep: (state, block, shift, recorder) => qrSweep(state, block, shift.value[0], recorder),
  eigenvalue: ({ v }, row) => [v[row], 0],
  eigenvectors: inverseIteration,
};

export const semiseparableQh: Method<SemiseparableState> = {
  ...semiseparableQr,
  id: 'semiseparable-qh',
  title: 'Semiseparable QH',
  shortTitle: 'Semisep. QH',
  summary: 'QH for real symmetric matrices in Givens-vector form: the shift slides down the diagonal, in O(n) a sweep.',
  rival: 'semiseparable-qr',
  listings: { setup: listings.setup, sweep: listings.qh, fallback: listings.qr },
  sweep: (state, block, shift, recorder) =>
    (shift.fallback ? qrSweep : qhSweep)(state, block, shift.value[0], recorder),
  fallback: qrFallback,
  rationalPole: () => [0, 0],
  futility: (_state, _block, [shift]) =>
    shift === 0
      ? 'A QH sweep with shift 0 leaves the matrix as it is. Use another shift, or semiseparable-qr.'
      : undefined,
};
