import { ascending } from '../../rotations/pattern.ts';
import type { Expression, RankBound, RotationNode } from '../../trace/expression.ts';
import { type MatrixHints, matrixNode } from '../../trace/matrix-node.ts';
import type { Moment } from '../../trace/move.ts';
import { diagonalNode, productNode, type RotationHints, rotationNode, sumNode } from '../../trace/nodes.ts';
import { chainNode, chainOf } from '../shared/chain.ts';
import type { HessenbergLikeState } from './state.ts';

export type At = Moment<HessenbergLikeState>;

/** What sets one picture apart from the plain Q R + D. */
export interface Parts extends MatrixHints {
  /** Loose rotations: left of Q, between Q and R, and right of R. */
  left?: RotationNode;
  middle?: RotationNode;
  right?: RotationNode;
  /** Rotations of Q that were just rewritten. */
  changed?: number[];
  /** A rotation that belongs to Q, but stands on its right until the one above it has gone. */
  waiting?: number;
  deflated?: number;
  changedPole?: number;
}

export const chainId = (row: number): string => `Q${row}`;

const HESSENBERG_LIKE: RankBound[] = [{ rank: 1, reach: 0 }];
const PLUS_DIAGONAL: RankBound[] = [{ rank: 1, reach: -1 }];

export function picture({ state }: At, parts: Parts = {}): Expression {
  const { left, middle, right, changed = [], waiting, deflated, changedPole, ...hints } = parts;
  const { chain, inChain, size } = state;
  const hintsAt = (row: number): RotationHints | false =>
    (inChain[row] === 1 || row === deflated) &&
    row !== waiting && {
      id: chainId(row),
      role: row === deflated ? 'deflated' : changed.includes(row) ? 'changed' : undefined,
    };
  const z = productNode(
    [
      left,
      chainNode(chainOf(chain, ascending(0, size - 2)), hintsAt, 'Q'),
      waiting !== undefined &&
        inChain[waiting] === 1 &&
        rotationNode(chain, waiting, waiting, { id: chainId(waiting), role: 'misfit', lean: 'left' }),
      middle,
      matrixNode(state.matrix, { id: 'matrix', name: 'R', ...hints }),
      right,
    ],
    { ranks: { label: state.hasDiagonal ? 'Z' : 'A', lower: HESSENBERG_LIKE } },
  );
  if (!state.hasDiagonal) return z;
  const d = diagonalNode(state.diagonal, {
    id: 'D',
    name: 'D',
    changed: changedPole === undefined ? [] : [changedPole],
  });
  return sumNode([z, d], { ranks: { label: 'A', lower: PLUS_DIAGONAL } });
}
