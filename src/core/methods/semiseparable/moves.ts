import { formatReal, formatScalar } from '../../numeric/format.ts';
import { cosine, sine } from '../../rotations/rotations.ts';
import type { Expression, Region } from '../../trace/expression.ts';
import { defineMove, type Moment } from '../../trace/move.ts';
import { rotationNode } from '../../trace/nodes.ts';
import { inUserUnits, position, revealed, rowPair, shiftPhrase, subscript } from '../../trace/phrases.ts';
import { atRest, type Parts, picture, span, triangle } from './picture.ts';
import type { SemiseparableState } from './state.ts';

type At = Moment<SemiseparableState>;

/** The `detail` of the moves of a chase: which step it belongs to. */
export const QR = 0;
export const QH = 1;

/** Taking a larger shift than this, in norms, out of the diagonal would round the entry away. */
const LARGEST_SHIFT_APART = 16;

const by = ({ state, row }: At): Expression => rotationNode(state.misfit, 0, row);
const angle = ({ misfit }: SemiseparableState): string =>
  `(${formatScalar(cosine(misfit, 0), 3)}, ${formatScalar(sine(misfit, 0), 3)})`;

/** The two parts meet in the seam, and the block between them is zero. `detail` is the last row of the lower part. */
function climbing({ state, block, detail: last }: At, parts: Partial<Parts>): Expression {
  const { seam } = state;
  const regions = [triangle(block.first, seam.row, 'old'), triangle(seam.row, last, 'new')];
  return picture(state, { regions, seam, ...parts });
}

function chasing({ state, block: { first, last }, detail }: At, parts: Partial<Parts>): Expression {
  const { seam } = state;
  const regions: Region[] = [
    triangle(0, state.size - 1),
    triangle(first, seam.row, 'new'),
    triangle(seam.row, last, 'old'),
  ];
  if (first < seam.row && seam.row < last) {
    regions.push({
      rows: span(seam.row + 1, last),
      columns: span(first, seam.row - 1),
      shape: 'block',
      label: 'rank 1',
    });
  }
  const apart = detail === QH && Math.abs(state.bulge) <= LARGEST_SHIFT_APART * state.norm;
  return picture(state, { regions, seam, bulge: apart ? 'apart' : 'ringed', ...parts });
}

export const aim = defineMove<SemiseparableState>('aim', {
  op: 'shift',
  title: 'The shift',
  say: (at) =>
    `The ${shiftPhrase(at)} fixes a rotation ${angle(at.state)} on ${rowPair(at.row)}. It waits until a QR step without shift has climbed to the top.`,
  draw: ({ state, block }) => atRest(state, block),
  inner: ({ state }) => state.aim,
});

export const climb = defineMove<SemiseparableState>('climb', {
  op: 'similarity',
  title: 'Similarity',
  say: ({ state, row }) =>
    `The stored rotation ($c${subscript(row)}$, $s${subscript(row)}$) = ${angle(state)} is applied on both sides, to ${rowPair(row)}. Up to the diagonal these rows are proportional, and it gathers them into the upper one.`,
  draw: (at) => climbing(at, { rotationAt: at.row }),
  by,
});

export const climbed = defineMove<SemiseparableState>('climbed', {
  op: 'apply',
  title: 'One row up',
  say: ({ row, block }) =>
    row === block.first
      ? `The new semiseparable part has reached row ${row + 1}, and nothing is left of the old one. That was a QR step without shift.`
      : `Row ${row + 2} is now zero to the left of column ${row + 1}. The old semiseparable part has lost a row to the new one, and they meet at ${position(row, row)}.`,
  draw: (at) => climbing(at, { mixedAt: at.row, stored: [at.row + 1] }),
});

export const enter = defineMove<SemiseparableState>('enter', {
  op: 'shift',
  title: 'The shift enters',
  say: (at) =>
    `The ${shiftPhrase(at)} is taken out of entry ${position(at.row, at.row)}, so that $S$ = $Z$ + $D$. The first entry of a block can have any value, so $Z$ is semiseparable too.`,
  draw: (at) => chasing(at, {}),
  inner: ({ state }) => state.aim,
});

export const open = defineMove<SemiseparableState>('open', {
  op: 'similarity',
  title: 'Similarity',
  say: ({ state, row }) =>
    `The rotation ${angle(state)} that the shift fixed is now applied on both sides, to ${rowPair(row)}.`,
  draw: (at) => chasing(at, { rotationAt: at.row, bulge: undefined }),
  by,
  inner: ({ state }) => state.aim,
});

export const chase = defineMove<SemiseparableState>('chase', {
  op: 'similarity',
  title: 'Similarity',
  say: ({ state, row }) =>
    `The rotation ${angle(state)} on ${rowPair(row)} is chosen so that column ${row + 1} of the whole matrix, from its diagonal down, will fit the rank-one structure. It is applied on both sides.`,
  draw: (at) => chasing(at, { rotationAt: at.row }),
  by,
  inner: ({ state, row, block }) => (row === block.first ? state.aim : undefined),
});

export const chased = defineMove<SemiseparableState>('chased', {
  op: 'bulge',
  title: 'One row down',
  say: (at) => {
    const { state, row, block, detail } = at;
    const entry = position(row + 1, row + 1);
    if (detail === QH) {
      return `The shift has slid down to row ${row + 2}: with $μ$ = ${inUserUnits(at, state.bulge)} taken out of entry ${entry}, the matrix is semiseparable.`;
    }
    return row + 1 === block.last
      ? `The bulge has reached ${entry}, the last entry of the block.`
      : `Column ${row + 1} is finished. The bulge is entry ${entry}, which is ${formatReal(state.seam.diagonal)}. It can raise the rank of $S$ only at ${entry}.`;
  },
  draw: (at) => chasing(at, { mixedAt: at.row, stored: [at.row] }),
});

export const close = defineMove<SemiseparableState>('close', {
  op: 'diagonal',
  title: 'Off the bottom',
  say: ({ state, row }) =>
    `The last entry of a block can have any value, so it takes up the bulge: $v${subscript(row)}$ = ${formatReal(state.v[row])}. $S$ is semiseparable again.`,
  draw: ({ state, block, row }) => atRest(state, block, [row]),
});

export const deflation = defineMove<SemiseparableState>('deflation', {
  op: 'deflation',
  title: 'Deflation',
  say: (at) => {
    const { state, row, couplings } = at;
    return `The block below and to the left of ${position(row, row + 1)}, of norm ${formatReal(couplings[row], 2)}, is negligible and is dropped, so the matrix splits after row ${row + 1}.${revealed(at, state.v[row + 1])}`;
  },
  draw: ({ state, block, row }) => atRest(state, span(block.first, row), [row]),
});
