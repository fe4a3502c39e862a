import {
  add,
  type Complex,
  complexAt,
  divide,
  multiply,
  negate,
  type Scalar,
  toScalar,
} from '../../numeric/complex.ts';
import { entry, type Matrix } from '../../numeric/matrix.ts';
import {
  type CompactForm,
  type Expression,
  HESSENBERG_RANKS,
  type MatrixNode,
  type RotationNode,
  type Strip,
} from '../../trace/expression.ts';
import { derivedMatrixNode, type MatrixHints } from '../../trace/matrix-node.ts';
import type { Moment } from '../../trace/move.ts';
import { productNode, rotationNode } from '../../trace/nodes.ts';
import { subscript } from '../../trace/phrases.ts';
import { chainNode } from '../shared/chain.ts';
import type { OpenRows } from './pass.ts';
import { at, rotate, type ShortRow } from './short-rows.ts';
import { chainOfQ, type GivensWeightState } from './state.ts';
import { expand, type WeightForm } from './weight-form.ts';

export type At = Moment<GivensWeightState>;

export interface Parts extends MatrixHints {
  left?: RotationNode;
  /** Between the chains of Q: gap 0 is on its right. */
  inGap?: { gap: number; node: RotationNode };
  /** Between R and T⁻¹, and right of both. */
  between?: RotationNode;
  right?: RotationNode;
  changed?: { chain: number; slots: number[] };
}

/** Rows of a snapshot from the diagonal on, each expanded when it is first read. */
function rowReader(live: WeightForm, open?: OpenRows): (i: number, j: number) => Complex {
  const form = {
    ...live,
    diagonal: live.diagonal.slice(),
    weights: live.weights.map((row) => row.slice()),
    lists: live.lists.map((list) => list.slice()),
  };
  const size = form.weights.length;
  const [k, applied] = [open?.row ?? size, open?.applied];
  const opened = open ? [open.upper.slice(), open.lower.slice()] : [];
  const rows = new Map<number, ShortRow>();
  const read = (i: number): ShortRow => {
    const own = opened[i - k];
    if (own) return [...own.slice(0, 4), ...expand(form, own.slice(4), k + 1, size - 2 - k)];
    const row = [...complexAt(form.diagonal, i), ...expand(form, form.weights[i], i, size - 1 - i)];
    if (applied && i < k) rotate(row, k - i, applied);
    return row;
  };
  return (i, j) => {
    const first = opened[i - k] ? k : i;
    if (j < first) return [0, 0];
    if (!rows.has(i)) rows.set(i, read(i));
    return at(rows.get(i) ?? [], j - first);
  };
}

function compactOf({ diagonal, weights, lists }: WeightForm, open?: OpenRows): CompactForm {
  const size = weights.length;
  return weights.map((row, i) => {
    const own = open && [open.upper, open.lower][i - open.row];
    const first = open && own ? open.row : i;
    const values = own ?? [...complexAt(diagonal, i), ...row];
    return {
      first,
      // In two open rows, the first two columns are true entries.
      exact: own ? 2 : 1,
      values: Array.from({ length: Math.min(values.length / 2, size - first) }, (_, j) => toScalar(...at(values, j))),
      rotations: lists[i].map(({ column }) => column).filter((column) => column < size - 1),
    };
  });
}

const MAX_STRIPS = 2;

function stripsOf(name: string, a: Matrix): Strip[] {
  const column = (j: number): Scalar[] => Array.from({ length: a.height }, (_, i) => toScalar(...entry(a, i, j)));
  return a.width > MAX_STRIPS
    ? []
    : Array.from({ length: a.width }, (_, j) => ({
        name: name + (a.width > 1 ? subscript(j) : ''),
        values: column(j),
      }));
}

function triangleNode({ triangles: { r }, open, size, rank }: GivensWeightState, hints: MatrixHints): MatrixNode {
  return derivedMatrixNode(
    { height: size, width: size, entry: rowReader(r, open) },
    {
      id: 'R',
      name: 'R',
      compact: compactOf(r, open),
      strips: [...stripsOf('U', r.u), ...stripsOf('V', r.v)],
      ranks: { label: 'R', lower: [{ rank: 0, reach: -1 }], upper: [{ rank: 2 * rank, reach: -1 }] },
      ...hints,
    },
  );
}

function inverseNode(t: WeightForm): MatrixNode {
  const [size, read] = [t.weights.length, rowReader(t)];
  const rows = new Map<number, Complex[]>();
  // Row i of the inverse, by substitution as far as column j.
  const inverse = (i: number, j: number): Complex => {
    const row = rows.get(i) ?? [divide([1, 0], read(i, i))];
    rows.set(i, row);
    for (let column = i + row.length; column <= j; column++) {
      const sum = row.reduce<Complex>((total, x, m) => add(total, multiply(x, read(i + m, column))), [0, 0]);
      row.push(divide(negate(sum), read(column, column)));
    }
    return row[j - i] ?? [0, 0];
  };
  return derivedMatrixNode({ height: size, width: size, entry: inverse }, { id: 'T', name: 'T⁻¹' });
}

function oneChain({ state, splits }: At, chain: number, changed: Parts['changed']): Expression {
  const touched = changed?.chain === chain ? changed.slots : [];
  return chainNode(chainOfQ(state, chain), (row) => {
    const role = splits[row] === 1 ? 'deflated' : touched.includes(row) ? 'changed' : undefined;
    return row >= state.firstSlots[chain] && { id: `Q${chain}.${row}`, role };
  });
}

export function picture(moment: At, { left, inGap, between, right, changed, ...hints }: Parts = {}): Expression {
  const { state } = moment;
  const gap = (index: number): RotationNode | undefined => (inGap?.gap === index ? inGap.node : undefined);
  const chains = Array.from({ length: state.chains }, (_, chain) => [
    oneChain(moment, chain, changed),
    chain > 0 && gap(chain),
  ]);
  return productNode(
    [
      ...state.queue.map(({ row, rotation, id }) =>
        rotationNode(rotation, 0, row, { id, role: 'misfit', lean: 'right' }),
      ),
      left,
      productNode(chains.reverse().flat(), { name: 'Q' }),
      gap(0),
      triangleNode(state, hints),
      between,
      state.triangles.t && inverseNode(state.triangles.t),
      right,
    ],
    { ranks: { label: 'C', lower: HESSENBERG_RANKS } },
  );
}
