import { formatReal } from '../../numeric/format.ts';
import type { RotationNode } from '../../trace/expression.ts';
import { hessenbergAim } from '../../trace/inner.ts';
import { defineMove, type Moment, type Move, type MoveDescription } from '../../trace/move.ts';
import { rotationNode } from '../../trace/nodes.ts';
import { inUserUnits, rowPair, shiftPhrase, subscript } from '../../trace/phrases.ts';
import { columnPart, eigenvalue } from './entries.ts';
import { type Factor, type Loose, type Parts, picture } from './picture.ts';
import type { LfrState } from './state.ts';

// A move's row is that of the misfit afterwards, and its detail the chain concerned.

export type At = Moment<LfrState>;

export const move = (name: string, description: MoveDescription<LfrState>): Move<LfrState> =>
  defineMove(name, description);

const draw = (at: At, parts: Parts): ReturnType<typeof picture> => picture(at.state, { ...parts, splits: at.splits });

const misfit = ({ state, row }: At, factor: Factor, gap: number, lean: RotationNode['lean'] = 'left'): Loose => ({
  factor,
  gap,
  node: rotationNode(state.misfit, 0, row, {
    id: state.away < 0 ? 'misfit' : `Q0.${state.away}`,
    role: 'misfit',
    lean,
  }),
});

const inverse = ({ state, row }: At, gap: number): Loose => ({
  factor: 'L',
  gap,
  node: rotationNode(state.inverse, 0, row, {
    id: 'inverse',
    role: 'misfit',
    lean: gap < state.rank ? 'right' : 'left',
  }),
});

const waiting = (at: At): Loose => misfit({ ...at, row: at.state.index }, 'R', 0);

const rewritten = ({ state, detail }: At, factor: Factor, grouped = false): Parts['changed'] => ({
  factor,
  chains: grouped ? Array.from({ length: state.rank }, (_, chain) => chain) : [detail],
  slots: [state.index, state.index + 1],
});

const chainName = ({ state, detail }: At, factor: Factor): string =>
  `$${factor}${(factor === 'Q' ? state.chains : state.rank) > 1 ? subscript(detail) : ''}$`;

export interface Crossing {
  single: Move<LfrState>;
  grouped: Move<LfrState>;
}

/** The turnovers through L or R, one at a time or all k at once. */
function crossing(name: string, factor: Factor, subject: string, loose: (at: At) => Loose[]): Crossing {
  return {
    single: move(name, {
      op: 'turnover',
      title: 'Turnover',
      say: (at) =>
        `${subject} turns over with two rotations of the chain ${chainName(at, factor)}, and comes out on ${rowPair(at.row)}.`,
      draw: (at) => draw(at, { loose: loose(at), changed: rewritten(at, factor) }),
    }),
    grouped: move(`${name}-all`, {
      op: 'turnovers',
      title: 'Turnovers',
      say: ({ state, row }) =>
        `${subject} crosses $${factor}$ by one turnover for each chain, ${state.rank} in all, and comes out on ${rowPair(row)}.`,
      draw: (at) => draw(at, { loose: loose(at), changed: rewritten(at, factor, true) }),
    }),
  };
}

export const inThroughL = crossing('in-through-l', 'L', 'The left rotation', (at) => [
  inverse(at, at.detail + 1),
  waiting(at),
]);
export const outThroughL = crossing('out-through-l', 'L', 'The misfit', (at) => [
  misfit(at, 'L', at.detail, at.detail > 0 ? 'left' : 'right'),
]);
export const throughR = crossing('through-r', 'R', 'The misfit', (at) => [
  misfit(at, 'R', at.detail + 1, at.detail + 1 < at.state.rank ? 'left' : 'right'),
]);

const by = ({ state, row }: At): RotationNode => rotationNode(state.misfit, 0, row);

export const open = move('open', {
  op: 'similarity',
  title: 'Similarity',
  say: (at) =>
    `The ${shiftPhrase(at)} fixes a rotation on ${rowPair(at.row)}. It is applied on the right, as the misfit, and its inverse on the left.`,
  draw: (at) => draw(at, { loose: [inverse(at, 0), waiting(at)] }),
  by,
  inner({ state, block, row, shift }) {
    const [top, below] = columnPart(state, block, row, row);
    return hessenbergAim('A', top, below, shift?.value);
  },
});

export const openFusion = move('open-fusion', {
  op: 'fusion',
  title: 'Fusion',
  say: ({ row }) =>
    `On ${rowPair(row)} it is below the rows of $T$, so it can enter the parentheses and fuses with the first rotation of $Q$.`,
  draw: (at) => draw(at, { loose: [waiting(at)], changed: { factor: 'Q', chains: [0], slots: [at.state.index] } }),
});

export const similarity = move('similarity', {
  op: 'similarity',
  title: 'Similarity',
  say: ({ row }) =>
    `The misfit on ${rowPair(row)} leaves the left end and enters at the right. The eigenvalues stay as they are.`,
  draw: (at) => draw(at, { loose: [waiting(at)] }),
  by,
});

export const enter = move('enter', {
  op: 'pass',
  title: 'Into the parentheses',
  say: ({ state }) =>
    `The misfit passes $D$, which changes only the phase of its sine. ${state.storesZ ? 'It also rotates two columns of $Zᴴ$.' : '$Z$ is not stored: it follows from $L$ and $Q$.'}`,
  draw: (at) => draw(at, { loose: [misfit(at, 'Q', 0)] }),
});

export const throughQ = move('through-q', {
  op: 'turnover',
  title: 'Turnover',
  say: (at) =>
    `The misfit turns over with two rotations of ${chainName(at, 'Q')}, and comes out a row lower, on ${rowPair(at.row)}.`,
  draw: (at) => {
    const { chains, rank } = at.state;
    const loose = at.detail + 1 < chains ? misfit(at, 'Q', at.detail + 1) : misfit(at, 'L', rank);
    return draw(at, { loose: [loose], changed: rewritten(at, 'Q') });
  },
});

export const closeFusion = move('close-fusion', {
  op: 'fusion',
  title: 'Fusion',
  say: (at) =>
    `The misfit has reached the bottom. It fuses with the rotation of ${chainName(at, 'Q')} on ${rowPair(at.row)}, and is gone.`,
  draw: (at) => draw(at, { changed: { factor: 'Q', chains: [at.detail], slots: [at.state.index] } }),
});

export const lift = move('lift', {
  op: 'pass',
  title: 'A rotation leaves Q',
  say: (at) =>
    `The first rotation of ${chainName(at, 'Q')}, on ${rowPair(at.row)}, becomes the misfit. ${
      at.shift ? 'It will go round and return to its place.' : 'Chasing it away clears an entry below the subdiagonal.'
    }`,
  draw: (at) => draw(at, { loose: [misfit(at, 'L', at.state.rank)] }),
});

export const rejoin = move('rejoin', {
  op: 'pass',
  title: 'Back in Q',
  say: ({ row }) => `The last rotation is back in $Q$, on ${rowPair(row)}. That was a QR step without a shift.`,
  draw: (at) => draw(at, { changed: { factor: 'Q', chains: [0], slots: [at.state.index] } }),
});

export const deflation = move('deflation', {
  op: 'deflation',
  title: 'Deflation',
  say: (at) => {
    const { state, row, block, couplings } = at;
    const found =
      row + 1 === block.last
        ? ` The sines of $L$ and $R$ give the eigenvalue ${inUserUnits(at, eigenvalue(state, row + 1))}.`
        : '';
    return `The rotation of $Q$ on ${rowPair(row + state.rank)} has the negligible sine ${formatReal(couplings[row], 2)}. Its phase goes into $D$, and $A$ splits after row ${row + 1}.${found}`;
  },
  draw: (at) => draw(at, { deflated: at.row }),
});
