import { realEntry } from '../../numeric/real-matrix.ts';
import { type Expression, HESSENBERG_RANKS, type RotationNode } from '../../trace/expression.ts';
import { type MatrixHints, realMatrixNode } from '../../trace/matrix-node.ts';
import type { Moment } from '../../trace/move.ts';
import { inverseRotationNode, productNode, rotationNode } from '../../trace/nodes.ts';
import type { DoubleShiftState } from './state.ts';

export type At = Moment<DoubleShiftState>;

/** The slots of the two rotations in `misfit`. Each stands that many rows below the row of the chase. */
export const UPPER = 0;
export const LOWER = 1;

export const RANKS = { label: 'H', lower: HESSENBERG_RANKS };

/** The rotations in play, in the order of their product. The last row of a block has room for only one. */
export const slotsAt = ({ row, block }: At): number[] => (row + 1 < block.last ? [LOWER, UPPER] : [UPPER]);

export interface Parts extends MatrixHints {
  /** The slots of the rotations on each side of H, and of those whose inverses stand on its left. */
  left?: number[];
  right?: number[];
  inverses?: number[];
  locked?: RotationNode['locked'];
}

function bulgesNear({ state, row }: At): [number, number][] {
  const bulges: [number, number][] = [];
  for (let j = Math.max(0, row - 1); j <= row + 1; j++) {
    for (let i = j + 2; i <= Math.min(j + 3, state.size - 1); i++) {
      if (realEntry(state.real, i, j) !== 0) bulges.push([i, j]);
    }
  }
  return bulges;
}

export function picture(at: At, { left = [], right = [], inverses = [], locked, ...hints }: Parts = {}): Expression {
  const { state, row } = at;
  const misfit = (slot: number, lean: 'left' | 'right'): RotationNode =>
    rotationNode(state.misfit, slot, row + slot, { id: `misfit-${slot}`, role: 'misfit', lean, locked });
  const inverse = (slot: number): RotationNode =>
    inverseRotationNode(state.misfit, slot, row + slot, {
      id: `inverse-${slot}`,
      role: 'misfit',
      lean: 'right',
      locked,
    });
  return productNode(
    [
      ...inverses.map(inverse),
      ...left.map((slot) => misfit(slot, 'right')),
      realMatrixNode(state.real, { id: 'matrix', name: 'H', bulges: bulgesNear(at), ...hints }),
      ...right.map((slot) => misfit(slot, 'left')),
    ],
    { gutter: 2, ranks: RANKS },
  );
}
