import { formatReal } from '../../numeric/format.ts';
import type { Expression } from '../../trace/expression.ts';
import { hessenbergAim } from '../../trace/inner.ts';
import type { MatrixHints } from '../../trace/matrix-node.ts';
import { defineMove, type Moment } from '../../trace/move.ts';
import { rotationNode } from '../../trace/nodes.ts';
import { position, revealed, rowPair, shiftPhrase } from '../../trace/phrases.ts';
import { realReflectorNode } from '../shared/dense/real-state.ts';
import { picture, symmetricNode } from './picture.ts';
import type { TridiagonalReduction, TridiagonalState } from './state.ts';

const by = ({ state, row }: Moment<TridiagonalState>): Expression => rotationNode(state.misfit, 0, row);

const changed = (first: number, last: number): MatrixHints => ({
  changedRows: { first, last },
  changedColumns: { first, last },
});

export const reflected = defineMove<TridiagonalReduction>('reflect', {
  op: 'similarity',
  title: 'Reflection',
  say: ({ row }) =>
    `A Householder reflector, applied on both sides, clears column ${row} below row ${row + 1} and, by symmetry, row ${row} too.`,
  draw: ({ state, row }) => symmetricNode(state, { id: 'matrix', name: 'A', ...changed(row, state.size - 1) }),
  by: ({ state }) => realReflectorNode(state),
});

export const open = defineMove<TridiagonalState>('open', {
  op: 'similarity',
  title: 'Similarity',
  say: (at) =>
    `The ${shiftPhrase(at)} fixes a rotation on ${rowPair(at.row)}: the first of a QR factorization of $T$ − $μI$. It is applied on both sides.`,
  draw: ({ state, row }) => picture(state, { rotationAt: row }),
  by,
  inner: ({ state, row, shift }) => ({
    ...hessenbergAim('T', [state.diagonal[row], 0], [state.offDiagonal[row], 0], shift?.value),
    real: true,
  }),
  anyRotationIsValid: true,
});

export const bulge = defineMove<TridiagonalState>('bulge', {
  op: 'bulge',
  title: 'Bulges',
  say: ({ row, block }) =>
    `Multiplied in, the two rotations ${row === block.first ? 'put a bulge at' : 'move the bulge down to'} ${position(row + 2, row)}, and its mirror image ${row === block.first ? 'at' : 'to'} ${position(row, row + 2)}. Only a few numbers change, however large $T$ is.`,
  draw: ({ state, row }) => picture(state, { bulgeAt: row, ...changed(row, row + 1) }),
});

export const similarity = defineMove<TridiagonalState>('similarity', {
  op: 'similarity',
  title: 'Similarity',
  say: ({ row }) =>
    `A rotation on ${rowPair(row)} is chosen to clear the bulge at ${position(row + 1, row - 1)} from the left. On the right it will clear the mirror image.`,
  draw: ({ state, row }) => picture(state, { bulgeAt: row - 1, rotationAt: row }),
  by,
});

export const close = defineMove<TridiagonalState>('close', {
  op: 'apply',
  title: 'Off the bottom',
  say: ({ row }) =>
    `The rotations are multiplied into ${rowPair(row)}, the last of the block, and their columns. There is no room for a bulge, so $T$ is tridiagonal.`,
  draw: ({ state, row }) => picture(state, changed(row, row + 1)),
});

export const deflation = defineMove<TridiagonalState>('deflation', {
  op: 'deflation',
  title: 'Deflation',
  say: (at) => {
    const { state, row, couplings } = at;
    return `Entry ${position(row + 1, row)} and its mirror image, of size ${formatReal(couplings[row], 2)}, are negligible and are dropped, so the matrix splits after row ${row + 1}.${revealed(at, state.diagonal[row + 1])}`;
  },
  draw: ({ state }) => picture(state),
});
