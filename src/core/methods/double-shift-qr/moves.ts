import { add, type Complex, multiply, negate, subtract } from '../../numeric/complex.ts';
import type { Range } from '../../numeric/matrix.ts';
import { realEntry } from '../../numeric/real-matrix.ts';
import type { Expression } from '../../trace/expression.ts';
import { type Aim, hessenbergAim } from '../../trace/inner.ts';
import { realMatrixNode } from '../../trace/matrix-node.ts';
import { defineMove } from '../../trace/move.ts';
import { productNode, rotationNode } from '../../trace/nodes.ts';
import { columnPair, inUserUnits, position, rowPair, shiftPhrase } from '../../trace/phrases.ts';
import { deflationSentence } from '../hessenberg-qr/moves.ts';
import { realReflectorNode } from '../shared/dense/real-state.ts';
import { reflectionSentence } from '../shared/dense/set-up.ts';
import { complexPair } from './block.ts';
import { type At, LOWER, picture, RANKS, slotsAt, UPPER } from './picture.ts';
import type { DoubleShiftState } from './state.ts';

// `row` is the top row of the chase. Where a move concerns one rotation, `detail` is its slot.

const by = ({ state, row, detail }: At): Expression => rotationNode(state.misfit, detail, row + detail);
const span = (first: number, count: number): Range => ({ first, last: first + count - 1 });
const slotsSoFar = (at: At): number[] => slotsAt(at).filter((slot) => slot >= at.detail);

export const reflected = defineMove<DoubleShiftState>('reflect', {
  op: 'similarity',
  title: 'Reflection',
  say: reflectionSentence,
  draw: ({ state, row }) => {
    const changed = { first: row, last: state.size - 1 };
    return realMatrixNode(state.real, { id: 'matrix', name: 'A', changedRows: changed, changedColumns: changed });
  },
  by: ({ state }) => realReflectorNode(state),
});

/** The first column of (H − μI)(H − μ′I). Its slope in either shift is minus the first column of the other factor. */
function doubleAim({ state: { real }, row, shift }: At): Aim | undefined {
  if (!shift) return undefined;
  const h = (i: number, j: number): Complex => [realEntry(real, row + i, row + j), 0];
  const [partner = shift.value] = shift.others ?? [];
  const [gap, partnerGap] = [subtract(h(0, 0), shift.value), subtract(h(0, 0), partner)];
  const slopeFor = (otherGap: Complex): Complex[] => [negate(otherGap), negate(h(1, 0)), [0, 0]];
  const column = [
    add(multiply(gap, partnerGap), multiply(h(0, 1), h(1, 0))),
    multiply(h(1, 0), add(gap, subtract(h(1, 1), partner))),
    multiply(h(1, 0), h(2, 1)),
  ];
  return {
    kind: 'aim',
    of: '($H$ − $μI$)($H$ − $μ′I$)',
    shift: shift.value,
    column: column.map(([re]) => [re, 0]),
    slope: slopeFor(partnerGap),
    partner: { shift: partner, slope: slopeFor(gap) },
  };
}

const drawOpening = (at: At): Expression => picture(at, { inverses: slotsSoFar(at).reverse(), right: slotsSoFar(at) });

export const open = defineMove<DoubleShiftState>('open', {
  op: 'similarity',
  title: 'Similarity',
  say: (at) =>
    at.detail === LOWER
      ? `The ${shiftPhrase(at)} is paired with $μ′$ = ${inUserUnits(at, at.shift?.others?.[0] ?? 0)}, so ($H$ − $μI$)($H$ − $μ′I$) is real. Its first column has three entries; a rotation on ${rowPair(at.row + 1)} clears the third, and is applied on both sides of $H$.`
      : `A rotation on ${rowPair(at.row)} clears the second entry of that column, and is applied on both sides too. The shifts are not needed again.`,
  draw: drawOpening,
  by,
  inner: doubleAim,
  anyRotationIsValid: true,
});

export const applyLeft = defineMove<DoubleShiftState>('apply-left', {
  op: 'apply',
  title: 'Into the rows',
  say: ({ row }) =>
    `The left rotations mix rows ${row + 1}–${row + 3}, which starts a bulge at ${position(row + 2, row)}.`,
  draw: (at) => picture(at, { right: slotsAt(at), changedRows: span(at.row, 3) }),
});

export const bulge = defineMove<DoubleShiftState>('bulge', {
  op: 'bulge',
  title: 'Bulge',
  say: ({ row, block }) =>
    `The two rotations mix columns ${row + 1}–${row + 3}. ${
      row + 2 < block.last
        ? `The bulge now has three entries: ${position(row + 2, row)}, ${position(row + 3, row)} and ${position(row + 3, row + 1)}.`
        : `So near the bottom, the bulge has room for only one entry, ${position(row + 2, row)}.`
    }`,
  draw: (at) => picture(at, { changedColumns: span(at.row, 3) }),
});

export const eliminate = defineMove<DoubleShiftState>('eliminate', {
  op: 'eliminate',
  title: 'Elimination',
  say: ({ row, detail }) =>
    `A rotation on ${rowPair(row + detail)} is taken out on the left, chosen to clear entry ${position(row + detail + 1, row - 1)} of the bulge.`,
  draw: (at) => picture(at, { left: slotsSoFar(at), changedRows: span(at.row + at.detail, 2) }),
});

export const similarity = defineMove<DoubleShiftState>('similarity', {
  op: 'similarity',
  title: 'Similarity',
  say: ({ row, detail }) =>
    `The rotation on ${rowPair(row + detail)} leaves the left end and enters at the right. The eigenvalues stay as they are.`,
  draw: (at) => picture(at, { left: at.detail === LOWER ? [UPPER] : [], right: slotsSoFar(at) }),
  by,
});

export const close = defineMove<DoubleShiftState>('close', {
  op: 'apply',
  title: 'Off the bottom',
  say: ({ row }) =>
    `The last rotation mixes ${columnPair(row)}. $H$ is Hessenberg again, two QR steps further on, and every number was real.`,
  draw: (at) => picture(at, { changedColumns: span(at.row, 2) }),
});

export const openBlock = defineMove<DoubleShiftState>('open-block', {
  op: 'similarity',
  title: 'A real 2 × 2 block',
  say: ({ row }) =>
    `The block on ${rowPair(row)} has real eigenvalues. The rotation whose first column is one of its eigenvectors is applied on both sides.`,
  draw: (at) => picture(at, { inverses: [UPPER], right: [UPPER], locked: 'unused' }),
  by,
  inner: ({ state: { real }, row, shift }) => ({
    ...hessenbergAim('H', [realEntry(real, row, row), 0], [realEntry(real, row + 1, row), 0], shift?.value),
    real: true,
  }),
});

export const closeBlock = defineMove<DoubleShiftState>('close-block', {
  op: 'apply',
  title: 'Triangular',
  say: ({ row }) =>
    `Multiplied in, the rotations clear entry ${position(row + 1, row)} and leave the block's two eigenvalues on the diagonal.`,
  draw: (at) => picture(at, { changedRows: span(at.row, 2), changedColumns: span(at.row, 2) }),
});

/** Speaks of a 2 × 2 block that the split has cut off, if its eigenvalues are complex. */
function pairSentence(at: At, top: number): string {
  const { state, block, splits } = at;
  const isolated = top >= block.first && (top === block.first || splits[top - 1]) && !splits[top] && splits[top + 1];
  const [value] = (isolated && complexPair(state.real, top)) || [];
  return value
    ? ` The real block on ${rowPair(top)} holds the pair ${inUserUnits(at, value[0])} ± ${inUserUnits(at, value[1])}i.`
    : '';
}

export const deflation = defineMove<DoubleShiftState>('deflation', {
  op: 'deflation',
  title: 'Deflation',
  say: (at) =>
    deflationSentence(at, realEntry(at.state.real, at.row + 1, at.row + 1)) +
    pairSentence(at, at.row + 1) +
    pairSentence(at, at.row - 1),
  draw: ({ state }) => productNode([realMatrixNode(state.real, { id: 'matrix', name: 'H' })], { ranks: RANKS }),
});
