import type { Scalar } from '../../numeric/complex.ts';
import { formatReal } from '../../numeric/format.ts';
import { entry, pairFrom } from '../../numeric/matrix.ts';
import { type Expression, HESSENBERG_RANKS, type RotationNode } from '../../trace/expression.ts';
import { hessenbergAim } from '../../trace/inner.ts';
import { type MatrixHints, matrixNode } from '../../trace/matrix-node.ts';
import { defineMove, type Moment } from '../../trace/move.ts';
import { inverseRotationNode, productNode, rotationNode } from '../../trace/nodes.ts';
import { columnPair, position, revealed, rowPair, shiftPhrase } from '../../trace/phrases.ts';
import type { MethodState } from '../method.ts';
import type { HessenbergState } from '../shared/dense/state.ts';

type At = Moment<HessenbergState>;

const misfit = ({ state, row }: At, lean: 'left' | 'right'): RotationNode =>
  rotationNode(state.misfit, 0, row, { id: 'misfit', role: 'misfit', lean });

const by = ({ state, row }: At): Expression => rotationNode(state.misfit, 0, row);

function picture({ state }: At, parts: MatrixHints & { left?: RotationNode; right?: RotationNode }): Expression {
  const { left, right, ...hints } = parts;
  return productNode([left, matrixNode(state.matrix, { id: 'matrix', name: 'H', ...hints }), right], {
    ranks: { label: 'H', lower: HESSENBERG_RANKS },
  });
}

export const open = defineMove<HessenbergState>('open', {
  op: 'similarity',
  title: 'Similarity',
  say: (at) =>
    `The ${shiftPhrase(at)} fixes a rotation on ${rowPair(at.row)}: the first of a QR factorization of $H$ − $μI$. It is applied on both sides.`,
  draw: (at) =>
    picture(at, {
      left: inverseRotationNode(at.state.misfit, 0, at.row, { id: 'inverse', role: 'misfit', lean: 'right' }),
      right: misfit(at, 'left'),
    }),
  by,
  inner: ({ state: { matrix }, row, shift }) =>
    hessenbergAim('H', entry(matrix, row, row), entry(matrix, row + 1, row), shift?.value),
  anyRotationIsValid: true,
});

export const applyLeft = defineMove<HessenbergState>('apply-left', {
  op: 'apply',
  title: 'Into the rows',
  say: ({ row, block }) =>
    `The left rotation mixes ${rowPair(row)}. Both begin in the same column, so it fills no zero.${
      row + 1 < block.last ? ` The right rotation can raise the rank of $H$ only at ${position(row + 2, row)}.` : ''
    }`,
  draw: (at) => picture(at, { right: misfit(at, 'left'), changedRows: pairFrom(at.row) }),
});

export const bulge = defineMove<HessenbergState>('bulge', {
  op: 'bulge',
  title: 'Bulge',
  say: ({ row }) =>
    `The rotation mixes ${columnPair(row)}, which puts a bulge at ${position(row + 2, row)}, below the subdiagonal.`,
  draw: (at) => picture(at, { bulges: [[at.row + 2, at.row]], changedColumns: pairFrom(at.row) }),
});

export const eliminate = defineMove<HessenbergState>('eliminate', {
  op: 'eliminate',
  title: 'Elimination',
  say: ({ row }) =>
    `A rotation on ${rowPair(row)} is taken out on the left, chosen to clear the bulge at ${position(row + 1, row - 1)}.`,
  draw: (at) => picture(at, { left: misfit(at, 'right'), changedRows: pairFrom(at.row) }),
});

export const similarity = defineMove<HessenbergState>('similarity', {
  op: 'similarity',
  title: 'Similarity',
  say: ({ row }) =>
    `The rotation on ${rowPair(row)} leaves the left end and enters at the right. The eigenvalues stay as they are.`,
  draw: (at) => picture(at, { right: misfit(at, 'left') }),
  by,
});

export const close = defineMove<HessenbergState>('close', {
  op: 'apply',
  title: 'Off the bottom',
  say: ({ row }) =>
    `The rotation mixes ${columnPair(row)}, the last of the block. There is no room for a bulge, so $H$ is Hessenberg again.`,
  draw: (at) => picture(at, { changedColumns: pairFrom(at.row) }),
});

/** `below` is the diagonal entry under the split. */
export function deflationSentence(at: Moment<MethodState>, below: Scalar): string {
  const { row, couplings } = at;
  return `Entry ${position(row + 1, row)}, of size ${formatReal(couplings[row], 2)}, is negligible and is dropped, so the matrix splits after row ${row + 1}.${revealed(at, below)}`;
}

export const deflation = defineMove<HessenbergState>('deflation', {
  op: 'deflation',
  title: 'Deflation',
  say: (at) => deflationSentence(at, entry(at.state.matrix, at.row + 1, at.row + 1)),
  draw: (at) => picture(at, {}),
});
