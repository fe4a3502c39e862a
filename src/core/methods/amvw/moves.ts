import { multiply } from '../../numeric/complex.ts';
import { formatReal } from '../../numeric/format.ts';
import { pairFrom } from '../../numeric/matrix.ts';
import { cosine, sine } from '../../rotations/rotations.ts';
import type { Expression } from '../../trace/expression.ts';
import { hessenbergAim } from '../../trace/inner.ts';
import { defineMove, type MoveDescription } from '../../trace/move.ts';
import { rotationNode } from '../../trace/nodes.ts';
import { inUserUnits, revealed, rowPair, shiftPhrase } from '../../trace/phrases.ts';
import { eigenvalueAt, type FormState } from './form.ts';
import { type At, picture } from './picture.ts';

// `row` is where the misfit now stands, and `detail` its number among the misfits, unless a move says otherwise.

const move = defineMove<FormState>;

const who = ({ shift, detail }: At): string => (shift?.others ? `Misfit ${detail + 1}` : 'The misfit');
const by = ({ state, row, detail }: At): Expression => rotationNode(state.form.misfits, detail, row);

export const open = move('open', {
  op: 'similarity',
  title: 'Similarity',
  say: (at) =>
    at.detail > 0 && at.shift?.others
      ? `There is room for misfit ${at.detail + 1}: the next shift, $μ$ = ${inUserUnits(at, at.shift.others[at.detail - 1])}, fixes a rotation on ${rowPair(at.row)}. It is applied on the right and its inverse on the left.`
      : `The ${shiftPhrase(at)} fixes a rotation on ${rowPair(at.row)}, the misfit. It is applied on the right and its inverse on the left, so the eigenvalues stay.`,
  draw: (at) => picture(at, { opening: at.row }),
  by,
  inner({ state: { form }, row, detail, shift }) {
    const [top, below] = [cosine(form.q, row), sine(form.q, row)].map((x) => multiply(x, eigenvalueAt(form, row)));
    return hessenbergAim('A', top, below, detail > 0 ? shift?.others?.[detail - 1] : shift?.value);
  },
});

const fused = (at: At): Expression => picture(at, { q: { first: at.row, last: at.row }, fused: at.row });

export const openFusion = move('open-fusion', {
  op: 'fusion',
  title: 'Fusion',
  say: ({ row }) =>
    `The inverse fuses with the rotation of $Q$ on ${rowPair(row)}. The sine is kept real, so two phases are left over.`,
  draw: fused,
});

export const closeFusion = move('close-fusion', {
  op: 'fusion',
  title: 'Fusion',
  say: (at) =>
    `${who(at)} has reached the bottom of the block, and fuses with the rotation of $Q$ on ${rowPair(at.row)}. Two phases are left over.`,
  draw: fused,
});

/** `detail` is the row that the second phase reached. */
const phases: MoveDescription<FormState> = {
  op: 'phase',
  title: 'Phases into D',
  say: ({ row, detail }) =>
    detail === row + 1
      ? `The two phases are multiplied into ${rowPair(row)} of $D$.`
      : `One phase goes straight into row ${row + 1} of $D$. The other moves down through $Q$ to row ${detail + 1}, and changes the phase of each cosine on the way.`,
  draw: (at) =>
    picture(at, {
      q: { first: at.row + 1, last: at.detail - 1 },
      d: [at.row, at.detail],
    }),
};

export const openPhases = move('open-phases', phases);
export const closePhases = move('close-phases', phases);

export const throughB = move('through-b', {
  op: 'turnover',
  title: 'Turnover in B',
  say: (at) =>
    `${who(at)} turns over with two rotations of $B$, and comes out one row lower, on ${rowPair(at.row)}. There it does not touch $e₁$, so it can leave the parentheses.`,
  draw: (at) => picture(at, { b: pairFrom(at.row - 1), lifted: at.shift?.fallback ? at.row - 1 : undefined }),
});

const liftedRow = ({ shift, row }: At): number | undefined => (shift?.fallback ? row : undefined);

export const throughL = move('through-l', {
  op: 'turnover',
  title: 'Turnover in L',
  say: (at) =>
    `${who(at)} turns over with two rotations of $L$, and is back on ${rowPair(at.row)}: it has passed through the triangular factor.`,
  draw: (at) => picture(at, { l: pairFrom(at.row), lifted: liftedRow(at) }),
});

export const pastD = move('past-d', {
  op: 'pass',
  title: 'Past D',
  say: (at) =>
    `${who(at)} passes $D$: the phase of its cosine changes, and the phases in ${rowPair(at.row)} change places.${at.shift?.fallback ? ' It is the new rotation of $Q$ on these rows.' : ''}`,
  draw: (at) => picture(at, { d: [at.row, at.row + 1], lifted: liftedRow(at) }),
});

export const throughQ = move('through-q', {
  op: 'turnover',
  title: 'Turnover in Q',
  say: (at) =>
    `${who(at)} turns over with two rotations of $Q$, and comes out on the left, one row lower, on ${rowPair(at.row)}.`,
  draw: (at) => picture(at, { q: pairFrom(at.row - 1) }),
});

export const similarity = move('similarity', {
  op: 'similarity',
  title: 'Similarity',
  say: (at) => `${who(at)}, on ${rowPair(at.row)}, leaves the left end and enters at the right. The eigenvalues stay.`,
  draw: (at) => picture(at),
  by,
});

export const lift = move('lift', {
  op: 'similarity',
  title: 'Similarity',
  say: ({ row }) =>
    `The rotation of $Q$ on ${rowPair(row)} leaves the left end and enters at the right, as the misfit. No shift is involved.`,
  draw: (at) => picture(at, { lifted: at.row }),
  by,
});

export const deflation = move('deflation', {
  op: 'deflation',
  title: 'Deflation',
  say: (at) => {
    const { state, row, couplings } = at;
    return `The rotation of $Q$ on ${rowPair(row)} has the negligible sine ${formatReal(couplings[row], 2)}. It is dropped, its phases go into $D$, and the matrix splits.${revealed(at, eigenvalueAt(state.form, row + 1))}`;
  },
  draw: (at) => picture(at, { deflated: at.row }),
});
