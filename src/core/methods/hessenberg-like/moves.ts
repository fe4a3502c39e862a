import { complexAt } from '../../numeric/complex.ts';
import { formatReal } from '../../numeric/format.ts';
import { pairFrom } from '../../numeric/matrix.ts';
import type { RotationNode } from '../../trace/expression.ts';
import { defineMove } from '../../trace/move.ts';
import { inverseRotationNode, phaseNode, rotationNode } from '../../trace/nodes.ts';
import { columnPair, inUserUnits, position, revealed, rowPair, shiftPhrase, subscript } from '../../trace/phrases.ts';
import { type At, chainId, type Parts, picture } from './picture.ts';
import { eigenvalue, type HessenbergLikeState } from './state.ts';

const move = defineMove<HessenbergLikeState>;

const misfit = ({ state, row }: At, lean: 'left' | 'right', id = 'misfit'): RotationNode =>
  rotationNode(state.misfit, 0, row, { id, role: 'misfit', lean });

const bulgeAt = (row: number): Parts => ({ bulges: [[row + 1, row]] });
const column = (row: number): Parts => ({ changedColumns: { first: row, last: row }, changedPole: row });
const newPole = (at: At): string =>
  `$d${subscript(at.row)}$ becomes ${inUserUnits(at, complexAt(at.state.diagonal, at.row))}`;

/** For a misfit left of Q. Near convergence the rank that it adds is lost in rounding, so the sentence only locates it. */
function structureUnderMisfit({ state, row, block }: At): string {
  const name = state.hasDiagonal ? '$Z$' : '$A$';
  return row + 1 < block.last
    ? `From there it can raise the rank of ${name} only at ${position(row + 1, row + 1)}.`
    : `On the last two rows of the block it cannot raise a rank, so ${name} is Hessenberg-like.`;
}

// The first pole is changed before a chase, and after a sweep in the ∨ order.

export const firstPole = move('first-pole', {
  op: 'diagonal',
  title: 'New pole',
  say: (at) => `${newPole(at)}. Column ${at.row + 1} of $R$ takes up the difference, which makes a bulge.`,
  draw: (at) => picture(at, { ...column(at.row), ...bulgeAt(at.row) }),
});

export const firstPoleEliminate = move('first-pole-eliminate', {
  op: 'eliminate',
  title: 'Elimination',
  say: ({ row }) => `A rotation on ${rowPair(row)} is taken out of $R$ on the left, chosen to clear the bulge.`,
  draw: (at) => picture(at, { middle: misfit(at, 'right', 'extracted'), changedRows: pairFrom(at.row) }),
});

export const firstPoleFusion = move('first-pole-fusion', {
  op: 'fusion',
  title: 'Fusion',
  say: ({ row }) =>
    `It fuses with the rotation of $Q$ on ${rowPair(row)}. Only the split of $A$ into $Z$ and $D$ has changed.`,
  draw: (at) => picture(at, { changed: [at.row] }),
});

// The chase, downwards.

export const open = move('open', {
  op: 'similarity',
  title: 'Similarity',
  say: (at) =>
    `The ${shiftPhrase(at)} fixes a rotation on ${rowPair(at.row)}. It is applied on the right and its inverse, the misfit, on the left, so the eigenvalues stay.`,
  draw: (at) =>
    picture(at, {
      left: misfit(at, 'right'),
      right: rotationNode(at.state.opening, 0, at.row, { id: 'opening', role: 'misfit', lean: 'left' }),
    }),
  by: ({ state, row }) => rotationNode(state.opening, 0, row),
  inner: ({ state }) => state.aim,
});

export const openBulge = move('open-bulge', {
  op: 'bulge',
  title: 'Bulge',
  say: ({ row }) =>
    `The right rotation mixes ${columnPair(row)} of $R$, which puts a bulge at ${position(row + 1, row)}.`,
  draw: (at) => picture(at, { left: misfit(at, 'right'), changedColumns: pairFrom(at.row), ...bulgeAt(at.row) }),
});

export const openEliminate = move('open-eliminate', {
  op: 'eliminate',
  title: 'Elimination',
  say: ({ row }) =>
    `Clearing the bulge takes a rotation on ${rowPair(row)} out on the left: it has passed through $R$.`,
  draw: (at) =>
    picture(at, {
      left: misfit(at, 'right'),
      middle: rotationNode(at.state.opening, 0, at.row, { id: 'extracted', role: 'misfit', lean: 'right' }),
      changedRows: pairFrom(at.row),
    }),
});

export const openFusion = move('open-fusion', {
  op: 'fusion',
  title: 'Fusion',
  say: (at) =>
    `It fuses with the rotation of $Q$ on ${rowPair(at.row)}, which leaves only the misfit on the left. ${structureUnderMisfit(at)}`,
  draw: (at) => picture(at, { left: misfit(at, 'right'), changed: [at.row] }),
});

export const turnover = move('turnover', {
  op: 'turnover',
  title: 'Turnover',
  say: ({ row }) =>
    `The misfit on ${rowPair(row - 1)} met two rotations of $Q$. The three are refactored, and one comes out on the right, on ${rowPair(row)}.`,
  draw: (at) => picture(at, { middle: misfit(at, 'left'), changed: [at.row - 1, at.row] }),
});

export const bulge = move('bulge', {
  op: 'bulge',
  title: 'Bulge',
  say: ({ row }) => `The misfit mixes ${rowPair(row)} of $R$, which puts a bulge at ${position(row + 1, row)}.`,
  draw: (at) => picture(at, { changedRows: pairFrom(at.row), ...bulgeAt(at.row) }),
});

export const raisePole = move('raise-pole', {
  op: 'diagonal',
  title: 'A pole moves up',
  say: (at) =>
    `${newPole(at)}, like the pole below, so that a rotation on ${rowPair(at.row)} commutes with $D$. $R$ takes up the difference.`,
  draw: (at) => picture(at, { ...column(at.row), ...bulgeAt(at.row) }),
});

export const eliminate = move('eliminate', {
  op: 'eliminate',
  title: 'Elimination',
  say: ({ row }) =>
    `Clearing the bulge from ${columnPair(row)} takes the misfit out on the right: it has passed through $R$.`,
  draw: (at) => picture(at, { right: misfit(at, 'left'), changedColumns: pairFrom(at.row) }),
});

export const similarity = move('similarity', {
  op: 'similarity',
  title: 'Similarity',
  say: (at) =>
    `The misfit on ${rowPair(at.row)} leaves the right end and enters at the left. ${structureUnderMisfit(at)}`,
  draw: (at) => picture(at, { left: misfit(at, 'right') }),
  by: ({ state, row }) => inverseRotationNode(state.misfit, 0, row),
});

export const closeFusion = move('close-fusion', {
  op: 'fusion',
  title: 'Fusion',
  say: ({ row }) =>
    `At the bottom of the block the misfit fuses with the rotation of $Q$ on ${rowPair(row)}, and the chase is over.`,
  draw: (at) => picture(at, { changed: [at.row] }),
});

export const lastPole = move('last-pole', {
  op: 'diagonal',
  title: 'Last pole',
  say: (at) => `${newPole(at)}. The last pole is free: changing it makes no bulge in $R$.`,
  draw: (at) => picture(at, column(at.row)),
});

// The unshifted QR step, upwards.

export const repeatPole = move('repeat-pole', {
  op: 'diagonal',
  title: 'A pole moves down',
  say: (at) => `${newPole(at)}, like the pole above, so that the lowest rotation of $Q$ commutes with $D$.`,
  draw: (at) => picture(at, column(at.row)),
});

export const upSimilarity = move('up-similarity', {
  op: 'similarity',
  title: 'Similarity',
  say: ({ row }) =>
    `The rotation of $Q$ on ${rowPair(row)} leaves the left end and enters at the right. No shift is involved.`,
  draw: (at) => picture(at, { right: misfit(at, 'left', chainId(at.row)) }),
  by: ({ state, row }) => rotationNode(state.misfit, 0, row),
});

export const upBulge = move('up-bulge', {
  op: 'bulge',
  title: 'Bulge',
  say: ({ row }) => `It mixes ${columnPair(row)} of $R$, which puts a bulge at ${position(row + 1, row)}.`,
  draw: (at) => picture(at, { changedColumns: pairFrom(at.row), ...bulgeAt(at.row) }),
});

export const lowerPole = move('lower-pole', {
  op: 'diagonal',
  title: 'A pole moves down',
  say: (at) => `${newPole(at)}, like the pole above, ready for the next similarity. $R$ takes up the difference.`,
  draw: (at) => picture(at, { ...column(at.row), ...bulgeAt(at.row) }),
});

export const upEliminate = move('up-eliminate', {
  op: 'eliminate',
  title: 'Elimination',
  say: ({ row }) =>
    `Clearing the bulge takes a rotation out on the left of $R$: the new rotation of $Q$ on ${rowPair(row)}.`,
  draw: (at) => picture(at, { waiting: at.row, changedRows: pairFrom(at.row) }),
});

// Set-up and deflation.

export const extend = move('extend', {
  op: 'eliminate',
  title: 'The chain grows',
  say: ({ row }) =>
    `Clearing the subdiagonal entry ${position(row + 1, row)} takes out a rotation on ${rowPair(row)}, which joins $Q$.`,
  draw: (at) =>
    picture(at, { ...(at.row > 0 ? { waiting: at.row } : { changed: [0] }), changedRows: pairFrom(at.row) }),
});

export const takeOffDiagonal = move('take-off-diagonal', {
  op: 'diagonal',
  title: 'The diagonal',
  say: () => 'Taking $D$ off leaves a matrix $Z$ that is Hessenberg-like already, so no reduction is needed.',
  draw: (at) => picture(at, { name: 'Z', regions: [lowerPart(at.state.size - 1)] }),
});

function lowerPart(last: number): NonNullable<Parts['regions']>[number] {
  return { shape: 'lower', rows: { first: 0, last }, columns: { first: 0, last } };
}

export const factor = move('factor', {
  op: 'factor',
  title: 'Factorization',
  say: ({ row }) =>
    `The matrix is Hessenberg-like already: up to column ${row + 1}, ${rowPair(row)} are parallel. So one rotation clears all that part of row ${row + 2}.`,
  draw: (at) =>
    picture(at, { changed: [at.row], changedRows: pairFrom(at.row), regions: at.row > 0 ? [lowerPart(at.row)] : [] }),
});

export const deflation = move('deflation', {
  op: 'deflation',
  title: 'Deflation',
  say: (at) => {
    const { state, row, couplings } = at;
    return `The block below row ${row + 1} has the negligible norm ${formatReal(couplings[row], 2)}, so the rotation on ${rowPair(row)} is dropped and the matrix splits.${revealed(at, eigenvalue(state, row + 1))}`;
  },
  draw: (at) => picture(at, { deflated: at.row }),
  by: ({ state, row }) => phaseNode(state.size, row, state.splitPhase),
});
