import type { Expression, RotationNode } from '../../trace/expression.ts';
import { type MatrixHints, matrixNode } from '../../trace/matrix-node.ts';
import type { Moment } from '../../trace/move.ts';
import { productNode, rotationNode } from '../../trace/nodes.ts';
import { chainNode } from '../shared/chain.ts';
import { chainsOf, type Loose, type RankState, slotOf } from './state.ts';

export type At = Moment<RankState>;

type Picks = (chainOrRun: number, row: number) => boolean;

/** What sets one picture apart from the plain Q R. */
export interface Parts extends MatrixHints {
  /** The rotations that were just rewritten, in the chains and in the diamond. */
  changed?: Picks;
  changedMisfits?: Picks;
  deflated?: Picks;
  /** Whether the moving rotation has been multiplied into R. */
  absorbed?: boolean;
}

export const linkId = (chain: number, row: number): string => `Q${chain}.${row}`;

export function picture({ state, block }: At, parts: Parts = {}): Expression {
  const { changed, changedMisfits, deflated, absorbed, ...hints } = parts;
  const { rank, size, moving, turns, unitary } = state;

  const looseNode = (one: Loose): RotationNode => {
    const { id, kind, g, row, run, place } = one;
    const lean = kind === 'link' || place > rank ? 'left' : 'right';
    const role = one === moving ? 'misfit' : kind === 'misfit' && changedMisfits?.(run, row) ? 'changed' : undefined;
    return rotationNode(g, 0, row, { id, lean, role, convoy: kind });
  };
  const looseAt = (place: number): RotationNode[] =>
    state.loose.filter((one) => one.place === place && !(absorbed && one === moving)).map(looseNode);

  // A chain keeps its name while the others go round.
  const nameOf = (i: number, row: number): number =>
    turns > 0 && row >= block.first && row < block.last ? (i + turns) % state.width : i;
  const chains = chainsOf(state, { first: 0, last: size - 1 }, rank).flatMap((chain, i) => [
    ...(i > 0 ? looseAt(i) : []),
    chainNode(chain, (row) => {
      const role = deflated?.(i, row) ? 'deflated' : changed?.(i, row) ? 'changed' : undefined;
      const isDrawn = role === 'deflated' || state.inChain[slotOf(state, i, row)] === 1;
      return isDrawn && { id: linkId(nameOf(i, row), row), role };
    }),
  ]);

  return productNode(
    [
      ...looseAt(0),
      state.inChain.includes(1) || !unitary ? productNode(chains, { name: 'Q' }) : undefined,
      unitary && matrixNode(unitary, { id: 'unitary', name: 'U' }),
      ...looseAt(rank),
      matrixNode(state.matrix, { id: 'matrix', name: 'R', ...hints }),
      ...looseAt(rank + 1),
    ],
    { gutter: 2 * rank - 1, ranks: { label: 'A', lower: [{ rank, reach: rank - 1 }] } },
  );
}
