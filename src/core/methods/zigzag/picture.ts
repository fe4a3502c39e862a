import { lettersOf } from '../../rotations/letters.ts';
import { patternOf } from '../../rotations/pattern.ts';
import type { ChainLetter, Expression, RankBound, RotationNode } from '../../trace/expression.ts';
import { type MatrixHints, matrixNode } from '../../trace/matrix-node.ts';
import type { Moment } from '../../trace/move.ts';
import { productNode, type RotationHints } from '../../trace/nodes.ts';
import { chainNode, chainOf } from '../shared/chain.ts';
import { wordOf, type ZigzagState } from './state.ts';

export type At = Moment<ZigzagState>;

/** What sets one picture apart from the plain Q R. */
export interface Parts extends MatrixHints {
  /** Loose rotations: left of Q, between Q and R, and right of R. */
  left?: RotationNode;
  middle?: RotationNode;
  right?: RotationNode;
  /** Rotations of Q that were just rewritten. */
  changed?: number[];
  /** A rotation of Q that is on its way round. */
  away?: number;
  deflated?: number;
}

export const chainId = (row: number): string => `Q${row}`;

/** The letters that the user can flip. There are none until the set-up has given the chain its pattern. */
function lettersIn({ state, shift }: At): ChainLetter[] {
  const { inChain, joints, entering, pattern, size } = state;
  if (!shift && (inChain[size - 2] === 0 || wordOf(state) !== lettersOf(pattern, 0, joints.length).join(''))) return [];
  const lowest = inChain.lastIndexOf(1);
  const standing = joints.flatMap((joint, row) => (inChain[row] && inChain[row + 1] ? [{ ...joint, row }] : []));
  return lowest < 0 ? [] : [...standing, { ...entering, row: lowest, enters: true }];
}

/**
 * Whatever the pattern, only one rotation joins the rows above a cut to those below. An l adds the zeros of a Hessenberg
 * matrix in its column, and an r takes the block of rank one up to the diagonal.
 */
const boundsOf = ({ joints }: ZigzagState): RankBound[] => [
  { rank: 1, reach: -1 },
  ...joints.map(({ letter }, k) =>
    letter === 'l' ? { rank: 0, reach: -2, at: k + 2 } : { rank: 1, reach: 0, at: k + 1 },
  ),
];

export function picture(at: At, parts: Parts = {}): Expression {
  const { left, middle, right, changed = [], away, deflated, ...hints } = parts;
  const { chain, inChain, matrix } = at.state;
  const hintsAt = (row: number): RotationHints | false =>
    (inChain[row] === 1 || row === deflated) &&
    row !== away && {
      id: chainId(row),
      role: row === deflated ? 'deflated' : changed.includes(row) ? 'changed' : undefined,
    };
  const q = chainNode(chainOf(chain, patternOf(0, wordOf(at.state))), hintsAt, 'Q');
  const r = matrixNode(matrix, { id: 'matrix', name: 'R', ...hints });
  return productNode([left, { ...q, letters: lettersIn(at) }, middle, r, right], {
    ranks: { label: 'A', lower: boundsOf(at.state) },
  });
}
