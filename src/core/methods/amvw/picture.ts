import { complexAt, conjugate, divide, negate, toScalar } from '../../numeric/complex.ts';
import { entry, type Matrix, type Range, setEntry, zeros } from '../../numeric/matrix.ts';
import { rotateColumns } from '../../rotations/apply.ts';
import { ascending, descending } from '../../rotations/pattern.ts';
import { type Rotations, SLOT } from '../../rotations/rotations.ts';
import { type DiagonalNode, type Expression, HESSENBERG_RANKS, type RotationNode } from '../../trace/expression.ts';
import { derivedMatrixNode } from '../../trace/matrix-node.ts';
import type { Moment } from '../../trace/move.ts';
import { diagonalNode, phaseNode, productNode, type RotationHints, rotationNode, sumNode } from '../../trace/nodes.ts';
import { drawnSize } from '../method.ts';
import { chainNode, chainOf } from '../shared/chain.ts';
import { type Form, type FormState, PLACE } from './form.ts';

export type At = Moment<FormState>;

/** What sets one picture apart from the plain form. The misfits are read from the state. */
export interface Parts {
  /** The slots that were just rewritten. */
  q?: Range;
  d?: number[];
  l?: Range;
  b?: Range;
  /** The row of the inverse of a new misfit, left of Q. */
  opening?: number;
  /** The rotation of Q that the phases of a fusion follow. */
  fused?: number;
  /** The rotation of Q that is travelling as the misfit. */
  lifted?: number;
  deflated?: number;
}

const linkHints = (name: string, row: number, changed?: Range): RotationHints => ({
  id: `${name}${row}`,
  role: changed && changed.first <= row && row <= changed.last ? 'changed' : undefined,
});

/** Rotations `first` up to `end` of Q, less those that have split off. */
export function chainQ({ state, splits }: At, parts: Parts, first: number, end: number, name?: string): Expression {
  const hintsAt = (row: number): RotationHints | false =>
    row === parts.deflated
      ? { id: `Q${row}`, role: 'deflated' }
      : splits[row] !== 1 && row !== parts.lifted && linkHints('Q', row, parts.q);
  return chainNode(chainOf(state.form.q, descending(first, end - 1)), hintsAt, name);
}

function leftOverPhases({ state }: At, row: number): DiagonalNode {
  const phase = complexAt(state.form.leftOver, 0);
  const { entries } = phaseNode(drawnSize(state), row, phase);
  entries[row + 1] = toScalar(...conjugate(phase));
  return { type: 'diagonal', id: 'phases', entries, changed: [row, row + 1] };
}

/** The last row of L (B + e₁yᵀ) is zero, which gives yᵀ in O(n). Misfits between L and the bracket count as part of L. */
function recoverY({ l, b }: Pick<Form, 'l' | 'b'>, between: Rotations, rows: number[]): Matrix {
  const order = l.length / SLOT;
  const lastRow = zeros(1, order + 1);
  setEntry(lastRow, 0, order, [1, 0]);
  for (let row = order - 1; row >= 0; row--) rotateColumns(lastRow, l, row, row);
  for (const [j, row] of rows.entries()) if (row >= 0) rotateColumns(lastRow, between, j, row);
  const weight = negate(entry(lastRow, 0, 0));
  for (let row = 0; row < order; row++) rotateColumns(lastRow, b, row, row);
  for (let k = 0; k <= order; k++) setEntry(lastRow, 0, k, divide(entry(lastRow, 0, k), weight));
  return lastRow;
}

function rankOnePart(form: Form, size: number): Expression {
  const [chains, misfits] = [{ l: form.l.slice(), b: form.b.slice() }, form.misfits.slice()];
  const rows = Array.from(form.rows, (row, j) => (form.places[j] === PLACE.leftOfB ? row : -1));
  let y: Matrix | undefined;
  const recovered = (): Matrix => {
    y ??= recoverY(chains, misfits, rows);
    return y;
  };
  return productNode([
    derivedMatrixNode({ height: size, width: 1, entry: (i) => [Number(i === 0), 0] }, { id: 'e', name: 'e₁' }),
    derivedMatrixNode(
      { height: 1, width: size, entry: (_, k) => entry(recovered(), 0, k) },
      { id: 'y', name: 'yᵀ', maxColumns: 3 },
    ),
  ]);
}

function misfitsAt({ misfits, places, rows }: Form, place: number, { lifted }: Parts): RotationNode[] {
  const lean = place === PLACE.leftOfQ ? 'right' : 'left';
  return [...places.keys()]
    .filter((j) => places[j] === place)
    .map((j) => {
      const id = lifted === undefined ? `misfit ${j}` : `Q${lifted}`;
      return rotationNode(misfits, j, rows[j], { id, role: 'misfit', lean });
    });
}

function triangle({ state: { form, size } }: At, parts: Parts): Expression {
  return productNode(
    [
      chainNode(chainOf(form.l, ascending(0, size - 1)), (row) => linkHints('L', row, parts.l), 'L'),
      ...misfitsAt(form, PLACE.leftOfB, parts),
      sumNode([
        chainNode(chainOf(form.b, descending(0, size - 1)), (row) => linkHints('B', row, parts.b), 'B'),
        rankOnePart(form, size + 1),
      ]),
    ],
    { ranks: { label: 'R', lower: [{ rank: 0, reach: -1 }], upper: [{ rank: 2, reach: -1 }] } },
  );
}

/** Q D L (B + e₁yᵀ), or Q D for a unitary matrix. */
export function picture(at: At, parts: Parts = {}): Expression {
  const { form, size } = at.state;
  const { opening, fused } = parts;
  const d = diagonalNode(form.d, { id: 'D', name: 'D', changed: parts.d });
  if (form.hasTriangle) d.entries.push(1);
  return productNode(
    [
      opening !== undefined && rotationNode(form.opening, 0, opening, { id: 'inverse', role: 'misfit', lean: 'right' }),
      ...misfitsAt(form, PLACE.leftOfQ, parts),
      fused === undefined
        ? chainQ(at, parts, 0, size - 1, 'Q')
        : productNode(
            [chainQ(at, parts, 0, fused + 1), leftOverPhases(at, fused), chainQ(at, parts, fused + 1, size - 1)],
            { name: 'Q' },
          ),
      ...misfitsAt(form, PLACE.leftOfD, parts),
      d,
      ...misfitsAt(form, PLACE.leftOfL, parts),
      form.hasTriangle && triangle(at, parts),
      ...misfitsAt(form, PLACE.right, parts),
    ],
    { ranks: { label: 'A', lower: HESSENBERG_RANKS, upper: [{ rank: form.hasTriangle ? 3 : 1, reach: 0 }] } },
  );
}
