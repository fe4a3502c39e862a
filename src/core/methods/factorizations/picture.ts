import { setComplexAt } from '../../numeric/complex.ts';
import type { Range } from '../../numeric/matrix.ts';
import type { Expression, Region, RotationNode } from '../../trace/expression.ts';
import { type MatrixHints, matrixNode } from '../../trace/matrix-node.ts';
import { diagonalNode, productNode, rotationNode, sumNode } from '../../trace/nodes.ts';
import { type FactoredState, hasStructure, type Placed } from './state.ts';

export interface Parts extends MatrixHints {
  /** Instead of the state's. */
  left?: Placed[];
  changed?: (Placed | undefined)[];
  misfit?: Placed;
  leftName?: string;
  rightName?: string;
}

/** The entries of a diagonal block that lie at most `reach` places above its diagonal, for a reach of −1 or more. */
export function lowerPart({ first, last }: Range, reach: number): Region[] {
  if (last - first <= Math.abs(reach)) return [];
  if (reach < 0) return [{ shape: 'lower', rows: { first: first + 1, last }, columns: { first, last: last - 1 } }];
  return Array.from({ length: reach + 1 }, (_, offset) => ({
    shape: 'lower',
    rows: { first, last: last - offset },
    columns: { first: first + offset, last },
  }));
}

export const structuredPart = (state: FactoredState): Region[] =>
  hasStructure(state) ? lowerPart(state.structured, -1) : [];

/** No columns are kept for chains, so that the chains of a thick leg lie close together. */
export function picture(state: FactoredState, parts: Parts = {}): Expression {
  const { left = state.left, changed = [], misfit, leftName = 'Q', rightName = 'P', ...hints } = parts;
  const node = (rotation: Placed): RotationNode =>
    rotationNode(rotation.g, 0, rotation.row, {
      id: `G${rotation.id}`,
      role: rotation === misfit ? 'misfit' : changed.includes(rotation) ? 'changed' : undefined,
    });
  const factors = [
    left.length > 0 && productNode(left.map(node), { name: leftName }),
    matrixNode(state.matrix, { id: 'matrix', ...hints }),
    state.right.length > 0 && productNode(state.right.toReversed().map(node), { name: rightName }),
  ];
  const ranks = { ...state.ranks };
  if (!state.showsShift) return productNode(factors, { ranks });
  const shifts = new Float64Array(2 * state.size);
  for (let i = state.active.first; i <= state.active.last; i++) setComplexAt(shifts, i, state.shift);
  return sumNode([productNode(factors), diagonalNode(shifts, { id: 'shift', name: 'μI' })], { ranks });
}
