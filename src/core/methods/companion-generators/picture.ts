import { type Complex, complexAt, toScalar } from '../../numeric/complex.ts';
import { copy } from '../../numeric/matrix.ts';
import { descending } from '../../rotations/pattern.ts';
import { SLOT } from '../../rotations/rotations.ts';
import { type Expression, HESSENBERG_RANKS, type MatrixNode, type Strip } from '../../trace/expression.ts';
import { derivedMatrixNode, type MatrixHints } from '../../trace/matrix-node.ts';
import type { Moment } from '../../trace/move.ts';
import { productNode, rotationNode, sumNode } from '../../trace/nodes.ts';
import { entriesOf, type Stage } from './entries.ts';
import { copyIterate, type GeneratorState } from './state.ts';

export type At = Moment<GeneratorState>;

const A_RANKS = { label: 'A', lower: HESSENBERG_RANKS, upper: [{ rank: 3, reach: -1 }] };
const Q_RANKS = { label: 'Q', lower: HESSENBERG_RANKS, upper: [{ rank: 1, reach: 0 }] };
const R_RANKS = { label: 'R', lower: [{ rank: 0, reach: -1 }], upper: [{ rank: 4, reach: -1 }] };

/** Stands for whatever has overflowed, so that a run that breaks down can still be drawn. */
const OVERFLOWED = 1e300;
const finite = (x: number): number => (Number.isFinite(x) ? x : OVERFLOWED);
const drawable = ([re, im]: Complex): Complex => [finite(re), finite(im)];

const strip = (name: string, vector: Float64Array, length: number): Strip => ({
  name,
  values: Array.from({ length }, (_, i) => toScalar(...drawable(complexAt(vector, i)))),
});

const allStrips = ({ z, t, w, u1, u2, v1, v2, active }: GeneratorState): Strip[] =>
  Object.entries({ z, t, w, 'u₁': u1, 'u₂': u2, 'v₁': v1, 'v₂': v2 }).map(([name, vector]) =>
    strip(name, vector, vector === t ? active - 1 : active),
  );

/** Beside Q and R there is room only for the strips that the factorization rotates. It turns z into ζ from the top. */
function rotatedStrips({ z, zeta, u1, u2, active }: GeneratorState, pivot: number, changed?: number[]): Strip[] {
  const mixed = z.slice();
  mixed.set(zeta.subarray(0, 2 * pivot + 2));
  return [strip('z', mixed, active), strip('u₁', u1, active), strip('u₂', u2, active)].map((x) => ({ ...x, changed }));
}

function matrixOf(state: GeneratorState, stage: Stage | undefined, hints: MatrixHints): MatrixNode {
  const read = entriesOf({ ...copyIterate(state), dropped: state.dropped && copy(state.dropped) }, stage);
  return derivedMatrixNode(
    { height: state.size, width: state.size, entry: (i, j) => drawable(read(i, j)) },
    { id: 'matrix', ...hints },
  );
}

export const iterateNode = ({ state }: At): Expression =>
  matrixOf(state, undefined, { name: 'A', ranks: A_RANKS, strips: allStrips(state) });

/** The first rotations of Q; by default all. */
export function rotationsOf({ q, active }: GeneratorState, count = active - 1, fresh = -1): Expression[] {
  return Array.from({ length: count }, (_, i) => {
    const hints = { id: `Q${i}`, role: i === fresh ? ('changed' as const) : undefined };
    return q.subarray(SLOT * i, SLOT * (i + 1)).every(Number.isFinite)
      ? rotationNode(q, i, i, hints)
      : { type: 'rotation', row: i, c: 1, s: 0, locked: 'drawn', ...hints };
  });
}

/** Q R + μI with `pivot` rotations so far, or R Q + μI. */
export function factored({ state, shift }: At, pivot: number, order: 'QR' | 'RQ'): Expression {
  const stage: Stage = { pivot, shift: shift?.value ?? [0, 0] };
  const rows = order === 'QR' && pivot > 0 ? [pivot - 1, pivot] : undefined;
  const finished = pivot === state.active - 1;
  const q = productNode(rotationsOf(state, pivot, rows?.[0]), {
    name: pivot > 0 ? 'Q' : undefined,
    ranks: Q_RANKS,
    chain: descending(0, state.active - 2),
  });
  const r = matrixOf(state, stage, {
    name: pivot === 0 ? 'A − μI' : finished ? 'R' : 'R so far',
    ranks: R_RANKS,
    strips: rotatedStrips(state, pivot, rows),
    changedRows: rows && { first: rows[0], last: rows[1] },
  });
  const entries = new Array(state.size).fill(toScalar(...stage.shift));
  return sumNode(
    [productNode(order === 'QR' ? [q, r] : [r, q]), { type: 'diagonal', id: 'shift', name: 'μI', entries }],
    {
      ranks: A_RANKS,
    },
  );
}
