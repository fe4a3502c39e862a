import { toComplex } from '../../numeric/complex.ts';
import { formatReal } from '../../numeric/format.ts';
import { fromRows } from '../../numeric/matrix.ts';
import { denseMatrix, denseUnitary } from '../../problems/dense.ts';
import type { Expression, RotationNode } from '../../trace/expression.ts';
import { matrixNode } from '../../trace/matrix-node.ts';
import { productNode, rotationNode, sumNode } from '../../trace/nodes.ts';
import { position, rowPair, subscript } from '../../trace/phrases.ts';
import { companionNode } from '../shared/companion/picture.ts';
import { type At, move } from './moves.ts';
import { bandPicture, lowRankTerm, type Parts, picture } from './picture.ts';
import type { LfrState, LowRankForm } from './state.ts';

export const start = move('start', {
  op: 'start',
  title: 'The input',
  say: ({ state }) =>
    state.input.problem.kind === 'unitary-plus-low-rank'
      ? `The matrix $A$ of order ${state.size} is a unitary matrix plus one of rank ${state.rank}. QR steps keep that structure.`
      : `The companion matrix $A$ of order ${state.size} is a cyclic shift, which is unitary, plus a matrix of rank ${state.rank}. QR steps keep that structure.`,
  draw: ({
    state: {
      input: { problem },
    },
  }) => {
    if (problem.kind === 'polynomial') return companionNode(problem);
    if (problem.kind !== 'unitary-plus-low-rank') return matrixNode(denseMatrix(problem), { id: 'matrix', name: 'A' });
    const u: Expression =
      'rows' in problem.unitary
        ? matrixNode(denseUnitary(problem), { id: 'U', name: 'U' })
        : { type: 'diagonal', id: 'D', name: 'U', entries: problem.unitary.diagonal.map(toComplex) };
    return sumNode([u, lowRankTerm({ x: fromRows(problem.x), y: fromRows(problem.y) })]);
  },
});

function changesTo({ exponent, zeroRoots }: LfrState): string {
  const stripped = zeroRoots
    ? ` ${zeroRoots === 1 ? 'A root at zero is' : `${zeroRoots} roots at zero are`} set aside.`
    : '';
  return (
    stripped +
    (exponent ? ` The eigenvalues are divided by 2^${formatReal(exponent)}, and scaled back at the end.` : '')
  );
}

const swaps = (count: number): Expression =>
  productNode(
    Array.from({ length: count }, (_, row): RotationNode => ({ type: 'rotation', row, c: 0, s: 1, locked: 'drawn' })),
    { name: 'Û' },
  );

export const embedding = move('embed', {
  op: 'setup',
  title: 'Embedding',
  say: ({ state }) =>
    `$A$ becomes the leading block of a matrix $Â$ of order ${state.size + state.rank}, with zeros below it. That adds only zero eigenvalues, and gives $X̂$ full rank.${changesTo(state)}`,
  draw: ({ state }) => {
    const form = state.form as LowRankForm;
    return sumNode([
      form.u ? matrixNode(form.u, { id: 'U', name: 'Û' }) : swaps(state.size),
      lowRankTerm(form, '\u0302'),
    ]);
  },
});

export const factored = move('factor', {
  op: 'setup',
  title: 'The LFR form',
  say: ({ state: { rank, chains } }) =>
    `$L$ makes $X̂$ triangular, which leaves the low-rank part in ${rank === 1 ? 'the first row' : `the first ${rank} rows`}. The unitary rest is split into $Q$ and $R$. ${
      chains > 1
        ? `$Q$ has a chain for each of the ${chains} subdiagonals of $A$.`
        : '$Q$ is a single chain, as $A$ is Hessenberg.'
    }`,
  draw: ({ state }) => picture(state),
});

const travelling = ({ state, row }: At): RotationNode =>
  rotationNode(state.misfit, 0, row, { id: `misfit${state.travelling}`, role: 'misfit' });

const changed = ({ state, detail }: At, count: number): Parts => ({
  changed: { factor: 'Q', chains: [detail], slots: [state.index, state.index + 1].slice(0, count) },
});

export const bandEliminate = move('band-eliminate', {
  op: 'eliminate',
  title: 'Elimination',
  say: ({ row, detail }) =>
    `A rotation taken out on the left clears entry ${position(row + 1, detail)} of $X$. Its inverse joins the chain $Q${subscript(detail)}$.`,
  draw: (at) => bandPicture(at.state, changed(at, 1)),
});

export const bandSimilarity = move('band-similarity', {
  op: 'similarity',
  title: 'Similarity',
  say: ({ row }) =>
    `The leftmost rotation, on ${rowPair(row)}, moves to the right end. The eigenvalues stay as they are.`,
  draw: (at) => bandPicture(at.state, {}, travelling(at)),
  by: ({ state, row }) => rotationNode(state.misfit, 0, row),
});

export const bandEnter = move('band-enter', {
  op: 'pass',
  title: 'Into the parentheses',
  say: () => 'It passes $D$, which changes only the phase of its sine, and rotates two columns of $Yᴴ$.',
  draw: (at) => bandPicture(at.state, { loose: [{ factor: 'Q', gap: 0, node: travelling(at) }] }),
});

export const bandTurnover = move('band-turnover', {
  op: 'turnover',
  title: 'Turnover',
  say: ({ state, row, detail }) =>
    `It turns over with two rotations of $Q${subscript(detail)}$, and comes out on ${rowPair(row)}.${detail + 1 === state.chains ? ' There $X$ is zero, so it can leave the parentheses.' : ''}`,
  draw: (at) =>
    bandPicture(at.state, {
      ...changed(at, 2),
      loose: at.detail + 1 < at.state.chains ? [{ factor: 'Q', gap: at.detail + 1, node: travelling(at) }] : [],
    }),
});

export const bandFusion = move('band-fusion', {
  op: 'fusion',
  title: 'Fusion',
  say: ({ row, detail }) => `At the bottom it fuses with the rotation of $Q${subscript(detail)}$ on ${rowPair(row)}.`,
  draw: (at) => bandPicture(at.state, changed(at, 1)),
});
