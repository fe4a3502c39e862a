import { add, type Complex, multiply } from '../../numeric/complex.ts';
import { adjoint, copy, entry, type Matrix, tabulate } from '../../numeric/matrix.ts';
import { ascending, descending } from '../../rotations/pattern.ts';
import type { Rotations } from '../../rotations/rotations.ts';
import { multiplyBy } from '../../trace/evaluate.ts';
import { type Expression, HESSENBERG_RANKS, type ProductNode, type RotationNode } from '../../trace/expression.ts';
import { derivedMatrixNode, matrixNode } from '../../trace/matrix-node.ts';
import { diagonalNode, productNode, rotationNode, sumNode } from '../../trace/nodes.ts';
import { chainNode, chainOf } from '../shared/chain.ts';
import { type LfrState, type LowRankForm, qBase, sideBase } from './state.ts';

export type Factor = 'L' | 'Q' | 'R';

/** A rotation in a gap between chains. Gap g has g chains between it and the end at which chain 0 stands. */
export interface Loose {
  factor: Factor;
  gap: number;
  node: RotationNode;
}

export interface Parts {
  loose?: Loose[];
  /** The slots that were just rewritten, in these chains. */
  changed?: { factor: Factor; chains: number[]; slots: number[] };
  deflated?: number;
  /** 1 for each slot of Q that has been dropped. */
  splits?: Uint8Array;
}

function oneChain(state: LfrState, factor: Factor, chain: number, parts: Parts): ProductNode {
  const { changed, deflated, splits } = parts;
  const isQ = factor === 'Q';
  const [rotations, base]: [Rotations, number] = isQ
    ? [state.q, qBase(state, chain)]
    : [factor === 'L' ? state.l : state.r, sideBase(state, chain)];
  const offset = isQ ? (state.embeddedSize ?? state.size) - state.size : chain;
  const last = state.size - (isQ ? 2 : 1);
  const touched = changed?.factor === factor && changed.chains.includes(chain) ? changed.slots : [];
  const pattern = (factor === 'L' ? ascending : descending)(offset + (isQ ? chain : 0), offset + last);
  return chainNode(chainOf(rotations, pattern, base - offset), (row) => {
    const slot = row - offset;
    const role = isQ && slot === deflated ? 'deflated' : touched.includes(slot) ? 'changed' : undefined;
    const gone = slot < state.firstSlots[chain] || slot === state.away || (splits?.[slot] === 1 && role !== 'deflated');
    return !(isQ && gone) && { id: `${factor}${chain}.${slot}`, role };
  });
}

/** The factor under its brace, with the rotations in its two outer gaps on either side. */
function factorNode(state: LfrState, factor: Factor, parts: Parts): ProductNode {
  const count = factor === 'Q' ? state.chains : state.rank;
  const inGap = (gap: number): Expression[] =>
    (parts.loose ?? []).filter((one) => one.factor === factor && one.gap === gap).map(({ node }) => node);
  const inner = Array.from({ length: count }, (_, chain) => [
    ...(chain > 0 ? inGap(chain) : []),
    oneChain(state, factor, chain, parts),
  ]).flat();
  const ordered = (nodes: Expression[]): Expression[] => (factor === 'L' ? nodes : nodes.reverse());
  return productNode(ordered([...inGap(0), productNode(ordered(inner), { name: factor }), ...inGap(count)]));
}

/** Q D, with ones in front of D where the matrix is embedded. */
function unitaryNode(state: LfrState, parts: Parts): ProductNode {
  const padding = (state.embeddedSize ?? state.size) - state.size;
  const phases = new Float64Array(2 * (padding + state.size));
  for (let i = 0; i < padding; i++) phases[2 * i] = 1;
  phases.set(state.phases, 2 * padding);
  return productNode([factorNode(state, 'Q', parts), diagonalNode(phases, { id: 'D', name: 'D' })]);
}

function lowRankNode(t: Matrix, zAdjoint: Matrix): Expression {
  const at = (i: number, j: number): Complex => {
    let sum: Complex = [0, 0];
    for (let m = i; m < t.width; m++) sum = add(sum, multiply(entry(t, i, m), entry(zAdjoint, m, j)));
    return sum;
  };
  return derivedMatrixNode(
    { height: zAdjoint.width, width: zAdjoint.width, entry: at },
    { id: 'TZ', name: 'TZᴴ', maxColumns: 2 },
  );
}

export function picture(state: LfrState, parts: Parts = {}): Expression {
  const { rank, size } = state;
  const [l, unitary] = [factorNode(state, 'L', parts), unitaryNode(state, parts)];
  // The last k rows of Â vanish, so Zᴴ is the last k rows of L Q D.
  const zAdjoint = state.storesZ
    ? copy(state.zAdjoint)
    : multiplyBy(
        tabulate(rank, size + rank, (i, j) => Number(j === size + i)),
        productNode([l, unitary]),
      );
  return productNode([l, sumNode([unitary, lowRankNode(copy(state.t), zAdjoint)]), factorNode(state, 'R', parts)], {
    ranks: { label: 'Â', lower: HESSENBERG_RANKS, upper: [{ rank: 2 * rank + 1, reach: -1 }] },
  });
}

export const lowRankTerm = ({ x, y }: LowRankForm, hat = '', maxColumns?: number): Expression =>
  productNode([
    matrixNode(x, { id: 'X', name: `X${hat}` }),
    matrixNode(adjoint(y), { id: 'Y', name: `Y${hat}ᴴ`, maxColumns }),
  ]);

/** (queue) (Q D + X Yᴴ), while a unitary diagonal is made banded. */
export function bandPicture(state: LfrState, parts: Parts = {}, right?: RotationNode): Expression {
  const waiting = state.queue.map(({ row, rotation, serial }) =>
    rotationNode(rotation, 0, row, { id: `misfit${serial}`, role: 'misfit', lean: 'right' }),
  );
  return productNode([
    ...waiting,
    sumNode([unitaryNode(state, parts), state.form && lowRankTerm(state.form, '', 2)]),
    right ?? productNode([]),
  ]);
}
