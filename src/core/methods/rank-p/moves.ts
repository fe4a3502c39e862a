import { formatReal } from '../../numeric/format.ts';
import { entry, pairFrom } from '../../numeric/matrix.ts';
import { matrixNode } from '../../trace/matrix-node.ts';
import { defineMove, type Move } from '../../trace/move.ts';
import { inverseRotationNode, reflectorNode, rotationNode } from '../../trace/nodes.ts';
import { columnPair, position, revealed, rowPair, shiftPhrase } from '../../trace/phrases.ts';
import { type At, type Parts, picture } from './picture.ts';
import type { Loose, RankState } from './state.ts';

type RankMove = Move<RankState>;

const move = defineMove<RankState>;

const moving = ({ state }: At): Loose => state.moving as Loose;
const chainCount = (count: number): string => (count === 1 ? 'one chain' : `${count} chains`);
const only =
  ({ row, detail }: At): Parts['changed'] =>
  (i, k) =>
    i === detail && k === row;

// Turnovers. The detail is their number, and the row is where the moving rotation comes out.

export type Crossing = [single: RankMove, grouped: RankMove];

const crossing = (name: string, say: (at: At) => string, parts: (at: At) => Parts): Crossing => {
  const draw = (at: At): ReturnType<typeof picture> => picture(at, parts(at));
  return [
    move(name, { op: 'turnover', title: 'Turnover', say, draw }),
    move(`${name}-grouped`, { op: 'turnovers', title: 'Turnovers', say, draw }),
  ];
};

/** The two rotations of each chain or run that were crossed, from the `latest` back in steps of `back`. */
const crossed =
  ({ row, detail }: At, latest: number, back: 1 | -1): Parts['changed'] =>
  (i, k) => {
    const ago = (i - latest) * back;
    const upper = back > 0 ? row + ago : row - ago - 1;
    return ago >= 0 && ago < detail && (k === upper || k === upper + 1);
  };

const through = ({ detail }: At, chain: number): string =>
  detail === 1 ? `chain ${chain} by a turnover` : `${detail} chains by a turnover each`;

export const pull = crossing(
  'pull',
  (at) =>
    `The opening rotation crosses ${through(at, moving(at).place + 1)}, leftwards and up to ${rowPair(at.row)}.${moving(at).place === 0 ? ' No chain has taken it in, so it rides with the diamond as a passenger.' : ''}`,
  (at) => ({ changed: crossed(at, moving(at).place, 1) }),
);

export const ride = crossing(
  'ride',
  (at) =>
    `A passenger crosses ${at.detail === 1 ? 'two misfits of the diamond by a turnover' : `${2 * at.detail} misfits of the diamond by ${at.detail} turnovers`}, down to ${rowPair(at.row)}. It moves out of the way, and needs no similarity.`,
  (at) => ({ changedMisfits: crossed(at, moving(at).run, -1) }),
);

export const push = crossing(
  'push',
  (at) =>
    `A misfit of the diamond crosses ${through(at, moving(at).place)}, and comes out on the right, on ${rowPair(at.row)}.`,
  (at) => ({ changed: crossed(at, moving(at).place - 1, -1) }),
);

// Fusions. The detail is the chain, or the run.

export const topFusion = move('top-fusion', {
  op: 'fusion',
  title: 'Fusion',
  say: ({ row, detail }) =>
    `At the top of the block, on ${rowPair(row)}, the opening rotation fuses with chain ${detail + 1}.`,
  draw: (at) => picture(at, { changed: only(at) }),
});

export const rideFusion = move('ride-fusion', {
  op: 'fusion',
  title: 'Fusion',
  say: ({ row }) => `At the bottom of the block, on ${rowPair(row)}, a passenger fuses with a misfit of the diamond.`,
  draw: (at) => picture(at, { changedMisfits: only(at) }),
});

export const closeFusion = move('close-fusion', {
  op: 'fusion',
  title: 'Fusion',
  say: ({ state, row, detail }) =>
    `At the bottom of the block, on ${rowPair(row)}, a misfit fuses with chain ${detail + 1}.${state.loose.length === 0 ? ' It was the last of the diamond, so the chase is over.' : ''}`,
  draw: (at) => picture(at, { changed: only(at) }),
});

// Similarities, and the ways through R.

/** The detail is the number of the rotation, from 0. */
export const open = move('open', {
  op: 'similarity',
  title: 'Similarity',
  say: (at) =>
    `The ${shiftPhrase(at)} fixes opening rotation ${at.detail + 1}, on ${rowPair(moving(at).row)}. It is applied on the right, and its inverse joins the diamond of misfits on the left.`,
  draw: picture,
  by: (at) => rotationNode(moving(at).g, 0, moving(at).row),
  inner: ({ state }) => state.aim,
});

const leftwardPass = (name: string, outcome: string): [bulge: RankMove, eliminate: RankMove] => [
  move(`${name}-bulge`, {
    op: 'bulge',
    title: 'Bulge',
    say: ({ row }) =>
      `The rotation on the right mixes ${columnPair(row)} of $R$, which puts a bulge at ${position(row + 1, row)}.`,
    draw: (at) => picture(at, { absorbed: true, changedColumns: pairFrom(at.row), bulges: [[at.row + 1, at.row]] }),
  }),
  move(`${name}-eliminate`, {
    op: 'eliminate',
    title: 'Elimination',
    say: ({ row }) => `Clearing the bulge takes a rotation on ${rowPair(row)} out on the left of $R$. ${outcome}`,
    draw: (at) => picture(at, { changedRows: pairFrom(at.row) }),
  }),
];

export const openPass = leftwardPass('open', 'Next it meets the chains.');
export const upPass = leftwardPass('up', 'It belongs to a new chain, behind the others.');

export const bulge = move('bulge', {
  op: 'bulge',
  title: 'Bulge',
  say: ({ row }) => `The misfit mixes ${rowPair(row)} of $R$, which puts a bulge at ${position(row + 1, row)}.`,
  draw: (at) => picture(at, { absorbed: true, changedRows: pairFrom(at.row), bulges: [[at.row + 1, at.row]] }),
});

export const eliminate = move('eliminate', {
  op: 'eliminate',
  title: 'Elimination',
  say: ({ row }) =>
    `Clearing the bulge from ${columnPair(row)} takes the misfit out on the right: it has passed through $R$.`,
  draw: (at) => picture(at, { changedColumns: pairFrom(at.row) }),
});

export const similarity = move('similarity', {
  op: 'similarity',
  title: 'Similarity',
  say: ({ row }) =>
    `The misfit on ${rowPair(row)} leaves the right end and enters at the left, where the diamond forms again lower down.`,
  draw: picture,
  by: (at) => inverseRotationNode(moving(at).g, 0, at.row),
});

export const upSimilarity = move('up-similarity', {
  op: 'similarity',
  title: 'Similarity',
  say: ({ row }) =>
    `The rotation of the first chain on ${rowPair(row)} leaves the left end and enters at the right. No shift is involved, and a QH step saves this work.`,
  draw: picture,
  by: (at) => rotationNode(moving(at).g, 0, at.row),
});

// Set-up and deflation.

export const mix = move('mix', {
  op: 'similarity',
  title: 'Mixing',
  say: ({ state, row }) =>
    `As it stands, this matrix would leave one of ${state.rank} chains partly empty, and the chase would lose its shift. So a reflector in a random direction mixes the rows and columns from ${row + 1} on.`,
  draw: ({ state }) => matrixNode(state.matrix, { id: 'matrix', name: 'A' }),
  by: ({ state }) => reflectorNode(state.reflector),
});

export const factor = move('factor', {
  op: 'factor',
  title: 'Factorization',
  say: ({ state, row }) =>
    `The input fits ${chainCount(state.rank)} as it is, so it needs no reduction. The marked rotations clear row ${row + 2} left of the diagonal.`,
  draw: (at) => picture(at, { changed: (i, k) => k === at.row - (at.state.rank - 1 - i) }),
});

export const factorDensely = move('factor-densely', {
  op: 'factor',
  title: 'Factorization',
  say: ({ state }) =>
    `$A$ is written as a unitary $U$ times a triangle $R$. Similarities will narrow $U$ until it is a product of ${chainCount(state.rank)}. No diagonal $D$ is split off, since $Z$ + $D$ works only for one chain.`,
  draw: picture,
});

export const gather = move('gather', {
  op: 'factor',
  title: 'Back to one chain',
  say: () => 'The chains of this block are multiplied out to a unitary $U$, which is to be reduced to one chain.',
  draw: picture,
});

/** The detail is the row of the entry that is cleared. */
export const reduce = move('reduce', {
  op: 'similarity',
  title: 'Reduction',
  say: ({ row, detail }) =>
    `A rotation on ${columnPair(row)} clears entry ${position(detail, row + 1)} of $U$. Its inverse passes through $R$, and a similarity takes it round to the left.`,
  draw: (at) => picture(at, { changedRows: pairFrom(at.row), changedColumns: pairFrom(at.row) }),
  by: ({ state, row }) => rotationNode(state.turn, 0, row),
});

export const peelChain = move('peel-chain', {
  op: 'factor',
  title: 'A chain',
  say: ({ detail }) => `Clearing the outermost diagonal of $U$, from the bottom up, takes out chain ${detail + 1}.`,
  draw: (at) =>
    picture(at, {
      changed: (i, k) => i === at.detail && (!at.shift || (k >= at.block.first && k < at.block.last)),
    }),
});

export const phases = move('phases', {
  op: 'factor',
  title: 'Phases',
  say: () => 'All that is left of $U$ is a diagonal of phases, which go into the rows of $R$.',
  draw: picture,
});

export const spares = move('spares', {
  op: 'factor',
  title: 'Spare rotations',
  say: () =>
    'Identity rotations extend every chain to the last row, so that each misfit will find a rotation there to fuse with.',
  draw: (at) => picture(at, { changed: (i, k) => k - i >= at.state.size - at.state.rank }),
});

/** The detail is the number of chains that the row had. */
export const deflation = move('deflation', {
  op: 'deflation',
  title: 'Deflation',
  say: (at) =>
    `The block below row ${at.row + 1} has the negligible norm ${formatReal(at.couplings[at.row], 2)}, so every chain loses its rotation on ${rowPair(at.row)} and the matrix splits.${revealed(at, entry(at.state.matrix, at.row + 1, at.row + 1))}`,
  draw: (at) => picture(at, { deflated: (i, k) => i < at.detail && k === at.row }),
});
