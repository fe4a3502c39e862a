import { updatedEntry } from '../../numeric/symmetric-reduction.ts';
import { type Expression, HESSENBERG_RANKS, type MatrixNode } from '../../trace/expression.ts';
import { derivedMatrixNode, type MatrixHints } from '../../trace/matrix-node.ts';
import { inverseRotationNode, productNode, rotationNode } from '../../trace/nodes.ts';
import type { TridiagonalReduction, TridiagonalState } from './state.ts';

interface Parts extends Pick<MatrixHints, 'changedRows' | 'changedColumns'> {
  /** The column of the lower bulge, which is the row of the upper one. */
  bulgeAt?: number;
  /** The upper row of a rotation that stands on both sides. */
  rotationAt?: number;
}

/** A snapshot of the matrix that is being reduced, with the update that waits taken into account. */
export function symmetricNode({ size, real, update }: TridiagonalReduction, hints: MatrixHints): MatrixNode {
  const [lower, pending] = [{ size, values: real.values.slice() }, update.slice()];
  const valueAt = (i: number, j: number): number => updatedEntry(lower, pending, Math.max(i, j), Math.min(i, j));
  return derivedMatrixNode({ height: size, width: size, entry: (i, j) => [valueAt(i, j), 0] }, hints);
}

function bandNode(state: TridiagonalState, bulgeAt: number | undefined, hints: MatrixHints): MatrixNode {
  const { size, bulge } = state;
  const bands = [state.diagonal.slice(), state.offDiagonal.slice()];
  const valueAt = (depth: number, k: number): number => bands[depth]?.[k] ?? (depth === 2 && k === bulgeAt ? bulge : 0);
  return derivedMatrixNode(
    { height: size, width: size, entry: (i, j) => [valueAt(Math.abs(i - j), Math.min(i, j)), 0] },
    {
      id: 'matrix',
      name: 'T',
      ...hints,
      ...(bulgeAt !== undefined && {
        bulges: [
          [bulgeAt + 2, bulgeAt],
          [bulgeAt, bulgeAt + 2],
        ],
      }),
    },
  );
}

export function picture(state: TridiagonalState, { bulgeAt, rotationAt, ...hints }: Parts = {}): Expression {
  const { misfit } = state;
  const flanked = rotationAt !== undefined;
  return productNode(
    [
      flanked && inverseRotationNode(misfit, 0, rotationAt, { id: 'inverse', role: 'misfit', lean: 'right' }),
      bandNode(state, bulgeAt, hints),
      flanked && rotationNode(misfit, 0, rotationAt, { id: 'misfit', role: 'misfit', lean: 'left' }),
    ],
    { ranks: { label: 'T', lower: HESSENBERG_RANKS, upper: HESSENBERG_RANKS } },
  );
}
