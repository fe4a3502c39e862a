import { isZero } from '../../numeric/complex.ts';
import { entry } from '../../numeric/matrix.ts';
import { type Expression, HESSENBERG_RANKS, type Pole, type RankBound } from '../../trace/expression.ts';
import { type MatrixHints, matrixNode } from '../../trace/matrix-node.ts';
import { defineMove, type Moment, type Move, type MoveDescription } from '../../trace/move.ts';
import { inverseRotationNode, productNode, rotationNode } from '../../trace/nodes.ts';
import { type MatrixName, type PencilState, pairAt } from './state.ts';

export type At = Moment<PencilState>;
export type Side = 'left' | 'right';

const TRIANGULAR_RANKS: RankBound[] = [{ rank: 0, reach: -1 }];

/** A column in which the pencil has split has no pole. */
const polesOf = (state: PencilState): Pole[] | undefined =>
  state.poles?.held.flatMap(({ ratio: _, ...pole }, column) =>
    pairAt(state, column + 1, column).every(isZero) ? [] : [{ column, ...pole }],
  );

function grid({ state }: At, name: MatrixName, hints?: MatrixHints): Expression {
  const label = name.toUpperCase();
  const isReduced = !state.isSingular && (state.task === 'poles' || state.task === 'done');
  const lower = name === 'b' && !state.poles ? TRIANGULAR_RANKS : HESSENBERG_RANKS;
  const poles = name === 'b' && polesOf(state);
  return matrixNode(state[name], {
    id: label,
    name: label,
    ranks: { label, ...(isReduced && { lower }) },
    ...(poles && poles.length > 0 && { poles }),
    ...hints,
  });
}

type Telling = Pick<MoveDescription<PencilState>, 'title' | 'say' | 'inner' | 'anyRotationIsValid'>;

/** A move that draws the two matrices with no rotation beside them. */
export function plainMove(
  name: string,
  description: Telling & Pick<MoveDescription<PencilState>, 'op'>,
  hints?: (at: At, matrix: MatrixName) => MatrixHints,
): Move<PencilState> {
  const draw = (at: At, matrix: MatrixName): Expression => productNode([grid(at, matrix, hints?.(at, matrix))]);
  return defineMove(name, { ...description, draw: (at) => draw(at, 'a'), pencil: (at) => ({ b: draw(at, 'b') }) });
}

/** A rotation takes two frames. In the first it stands beside both matrices, and in the second it is multiplied in. */
export interface RotationMoves {
  side: Side;
  equivalence: Move<PencilState>;
  apply: Move<PencilState>;
}

/** Where a bulge may stand in each matrix. */
type Bulges = (at: At) => Partial<Record<MatrixName, [row: number, column: number]>>;

export function rotationMoves(
  name: string,
  side: Side,
  before: Telling & { bulges?: Bulges },
  after: Telling & { bulges?: Bulges },
): RotationMoves {
  const bulgesIn = (at: At, matrix: MatrixName, places?: Bulges): MatrixHints => {
    const place = places?.(at)[matrix];
    return place && !isZero(entry(at.state[matrix], ...place)) ? { bulges: [place] } : {};
  };
  const draw = (at: At, matrix: MatrixName): Expression => {
    const { state, row } = at;
    const hints = { id: `${matrix.toUpperCase()}-rotation`, role: 'misfit' } as const;
    return productNode([
      side === 'left' && inverseRotationNode(state.rotation, 0, row, { ...hints, lean: 'right' }),
      grid(at, matrix, bulgesIn(at, matrix, before.bulges)),
      side === 'right' && rotationNode(state.rotation, 0, row, { ...hints, lean: 'left' }),
    ]);
  };
  return {
    side,
    equivalence: defineMove(name, {
      ...before,
      op: 'equivalence',
      draw: (at) => draw(at, 'a'),
      pencil: (at) => ({ b: draw(at, 'b'), [side]: rotationNode(at.state.rotation, 0, at.row) }),
    }),
    apply: plainMove(`${name}-apply`, { ...after, op: 'apply' }, (at, matrix) => ({
      [side === 'left' ? 'changedRows' : 'changedColumns']: { first: at.row, last: at.row + 1 },
      ...bulgesIn(at, matrix, after.bulges),
    })),
  };
}
