import { conjugate, multiply } from '../../numeric/complex.ts';
import { formatReal } from '../../numeric/format.ts';
import { pairFrom } from '../../numeric/matrix.ts';
import { denseMatrix } from '../../problems/dense.ts';
import { cosine, sine } from '../../rotations/rotations.ts';
import type { RotationNode } from '../../trace/expression.ts';
import { hessenbergAim } from '../../trace/inner.ts';
import { matrixNode } from '../../trace/matrix-node.ts';
import { defineMove } from '../../trace/move.ts';
import { rotationNode } from '../../trace/nodes.ts';
import { columnPair, position, revealed, rowPair, shiftPhrase, subscript } from '../../trace/phrases.ts';
import { companionNode } from '../shared/companion/picture.ts';
import { cosineAt, eigenvalue, pivot } from './entries.ts';
import { type At, type Parts, picture } from './picture.ts';
import type { GivensWeightState } from './state.ts';
import { bandWidth } from './weight-form.ts';

// A move's row is that of the misfit afterwards, and its detail the chain concerned.

const move = defineMove<GivensWeightState>;

const misfit = ({ state, row }: At, lean: RotationNode['lean'] = 'left'): RotationNode =>
  rotationNode(state.misfit, 0, row, { id: state.misfitId, role: 'misfit', lean });

const by = ({ state, row }: At): RotationNode => rotationNode(state.misfit, 0, row);
const rows = ({ row }: At): Parts => ({ changedRows: pairFrom(row) });
const cleared = (at: At): Parts => ({ inGap: { gap: 0, node: misfit(at, 'right') } });
const chainName = ({ state, detail }: At): string => (state.chains > 1 ? `the chain $L${subscript(detail)}$` : '$Q$');

export const start = move('start', {
  op: 'start',
  title: 'The input',
  say: ({ state }) =>
    `The companion matrix $A$ of order ${state.size} is unitary plus rank ${state.rank}, and so is the triangle of its QR factorization.`,
  draw: ({
    state: {
      input: { problem },
    },
  }) =>
    problem.kind === 'polynomial'
      ? companionNode(problem)
      : matrixNode(denseMatrix(problem), { id: 'matrix', name: 'A' }),
});

export const factored = move('factor', {
  op: 'setup',
  title: 'The first factorization',
  say: ({ state: { rank, exponent, zeroRoots, triangles } }) =>
    [
      `With the coefficients in its last columns, the matrix is $Q$ times a triangle $R$ = $I$ + $UVᴴ$, held as ${rank === 1 ? 'one weight and one column rotation' : `${rank} weights and ${rank} column rotations`} in each row.`,
      triangles.t && '$T$ holds the leading coefficient, which is never inverted.',
      zeroRoots && 'Roots at zero are set aside.',
      exponent && `Balancing divides the eigenvalues by $β$ = 2^${formatReal(exponent)}.`,
    ]
      .filter(Boolean)
      .join(' '),
  draw: (at) => picture(at),
});

export const open = move('open', {
  op: 'similarity',
  title: 'Similarity',
  say: (at) =>
    `The ${shiftPhrase(at)} fixes a rotation on ${rowPair(at.row)}. It is applied on the right, as the misfit, and its inverse on the left.`,
  draw: (at) =>
    picture(at, {
      left: rotationNode(at.state.inverse, 0, at.row, { id: 'inverse', role: 'misfit', lean: 'right' }),
      right: misfit(at),
    }),
  by,
  inner({ state, row, shift }) {
    const d = pivot(state, row);
    const c = multiply(conjugate(cosineAt(state, row - 1)), cosine(state.q, row));
    return hessenbergAim('A', multiply(c, d), multiply(sine(state.q, row), d), shift?.value);
  },
});

export const openFusion = move('open-fusion', {
  op: 'fusion',
  title: 'Fusion',
  say: ({ row }) => `The left rotation fuses with that of $Q$ on ${rowPair(row)}.`,
  draw: (at) => picture(at, { right: misfit(at), changed: { chain: 0, slots: [at.row] } }),
});

export const similarity = move('similarity', {
  op: 'similarity',
  title: 'Similarity',
  say: ({ row }) =>
    `The rotation on ${rowPair(row)} leaves the left end and enters at the right. The eigenvalues stay as they are.`,
  draw: (at) => picture(at, { right: misfit(at) }),
  by,
});

export const throughT = move('through-t', {
  op: 'pass',
  title: 'Through T',
  say: () => 'The misfit passes $T⁻¹$, by passing $T$ in the other direction. $T$ is in Givens-weight form too.',
  draw: (at) => picture(at, { between: misfit(at) }),
});

export const regress = move('regress', {
  op: 'regress',
  title: 'Regress',
  say: ({ row }) =>
    `The column rotations of row ${row + 1} are applied to its weights. That lines them up with those of row ${row + 2}, and turns the weight at ${position(row, row + 1)} into an entry of $R$.`,
  draw: (at) => picture(at, { between: misfit(at), changedRows: { first: at.row, last: at.row } }),
});

export const bulge = move('bulge', {
  op: 'bulge',
  title: 'Bulge',
  say: ({ row }) =>
    `The misfit mixes ${columnPair(row)}, in ${rowPair(row)} only, which puts a bulge at ${position(row + 1, row)}.`,
  draw: (at) => picture(at, { ...rows(at), bulges: [[at.row + 1, at.row]] }),
});

export const eliminate = move('eliminate', {
  op: 'eliminate',
  title: 'Elimination',
  say: ({ row }) =>
    `A rotation on ${rowPair(row)} is taken out on the left, chosen to clear the bulge. It mixes the weights as if they were entries.`,
  draw: (at) => picture(at, { ...rows(at), ...cleared(at) }),
});

export const concatenate = move('concatenate', {
  op: 'concatenate',
  title: 'Concatenate',
  say: ({ row }) =>
    row > 0
      ? `The rows above still need the column rotations of row ${row + 1}, and the misfit. Those are appended to row ${row}, with no arithmetic.`
      : 'No row is above, so the column rotations of row 1 are no longer needed.',
  draw: (at) => picture(at, { inGap: { gap: 0, node: misfit(at) } }),
});

export const intoLayers = move('into-layers', {
  op: 'concatenate',
  title: 'Merge',
  say: ({ row }) =>
    `The rows above still need the misfit. Turnovers merge it into the column rotations of ${rowPair(row - 1)}.`,
  draw: (at) => picture(at, { inGap: { gap: 0, node: misfit(at) } }),
});

export const turnover = move('turnover', {
  op: 'turnover',
  title: 'Turnover',
  say: (at) =>
    `The misfit turns over with two rotations of ${chainName(at)}, and comes out a row lower, on ${rowPair(at.row)}.`,
  draw: (at) => {
    const { state, row, detail } = at;
    const changed = { chain: detail, slots: [row - 1, row] };
    return picture(
      at,
      detail + 1 < state.chains
        ? { changed, inGap: { gap: detail + 1, node: misfit(at) } }
        : { changed, left: misfit(at, 'right') },
    );
  },
});

export const closeFusion = move('close-fusion', {
  op: 'fusion',
  title: 'Fusion',
  say: (at) =>
    `The misfit has reached the bottom, and fuses with the rotation of ${chainName(at)} on ${rowPair(at.row)}.`,
  draw: (at) => picture(at, { changed: { chain: at.detail, slots: [at.row] } }),
});

const RESTORED = {
  unitary: '$R$ − $UVᴴ$ is made unitary again, and $R$ is rebuilt from it.',
  truncate:
    'The blocks of $R$ are cut back to rank 2$p$. This variant lets the unitary part drift, and is less accurate.',
  divide:
    '$R$ is divided by the triangle of $R$ − $UVᴴ$, and then cut back to rank 2$p$. This variant is less accurate.',
  off: '',
};

export const restore = move('restore', {
  op: 'restore',
  title: 'Restoration',
  say: ({ state }) =>
    `${RESTORED[state.input.options.restoration ?? 'unitary']} The widest row had ${state.widthBefore} weights, and now has ${bandWidth(state.triangles.r)}.`,
  inner: () => ({ kind: 'rerun', routine: 'restoration' }),
  draw: (at) => picture(at),
});

export const restoreSkipped = move('restore-skipped', {
  op: 'restore',
  title: 'Restoration skipped',
  say: ({ state }) =>
    `$R$ − $UVᴴ$ is too far from unitary to be restored without harm, because $U$ is large. The band keeps its ${state.widthBefore} weights, and goes on growing.`,
  inner: () => ({ kind: 'rerun', routine: 'restoration' }),
  draw: (at) => picture(at),
});

export const deflation = move('deflation', {
  op: 'deflation',
  title: 'Deflation',
  say: (at) => {
    const { state, row, couplings } = at;
    return `The sine on ${rowPair(row)}, ${formatReal(couplings[row], 2)}, is negligible and is dropped. $R$ is not split: later sweeps just keep to a range of rows.${revealed(at, eigenvalue(state, row + 1))}`;
  },
  draw: (at) => picture(at),
});
