import { formatReal } from '../../numeric/format.ts';
import { entry, pairFrom } from '../../numeric/matrix.ts';
import type { RotationNode } from '../../trace/expression.ts';
import { defineMove, type MoveDescription } from '../../trace/move.ts';
import { inverseRotationNode, rotationNode } from '../../trace/nodes.ts';
import { columnPair, position, revealed, rowPair, shiftPhrase } from '../../trace/phrases.ts';
import { type At, chainId, type Parts, picture } from './picture.ts';
import { jointBelow, type ZigzagState } from './state.ts';

type Description = MoveDescription<ZigzagState>;
const move = defineMove<ZigzagState>;

const misfit = ({ state, row }: At, lean: 'left' | 'right'): RotationNode =>
  rotationNode(state.misfit, 0, row, { id: 'misfit', role: 'misfit', lean });
const opening = ({ state, row }: At, lean: 'left' | 'right'): RotationNode =>
  rotationNode(state.opening, 0, row, { id: 'opening', role: 'misfit', lean });

const isL = ({ state, block, row }: At): boolean => jointBelow(state, block, row).letter === 'l';

/** The two halves of a pass through R. `parts` gives the loose rotations. */
const bulge = (mixed: 'changedRows' | 'changedColumns', parts?: (at: At) => Parts): Description => ({
  op: 'bulge',
  title: 'Bulge',
  say: ({ row }) =>
    `A rotation mixes ${(mixed === 'changedRows' ? rowPair : columnPair)(row)} of $R$, which puts a bulge at ${position(row + 1, row)}.`,
  draw: (at) => picture(at, { ...parts?.(at), [mixed]: pairFrom(at.row), bulges: [[at.row + 1, at.row]] }),
});

const elimination = (side: 'left' | 'right', parts: (at: At) => Parts): Description => ({
  op: 'eliminate',
  title: 'Elimination',
  say: ({ row }) =>
    `Clearing the bulge takes a rotation on ${rowPair(row)} out on the ${side}: it has passed through $R$.`,
  draw: (at) => picture(at, { ...parts(at), [side === 'left' ? 'changedRows' : 'changedColumns']: pairFrom(at.row) }),
});

export const open = move('open', {
  op: 'similarity',
  title: 'Similarity',
  say: (at) =>
    `The ${shiftPhrase(at)} fixes a rotation on ${rowPair(at.row)}, applied on the right and inverted on the left. The top letter is ${isL(at) ? '$l$, so it is the rotation of a QR' : '$r$, so it is the rotation of a QH'} step.`,
  draw: (at) =>
    picture(
      at,
      isL(at)
        ? { left: opening(at, 'right'), right: misfit(at, 'left') }
        : { left: misfit(at, 'right'), right: opening(at, 'left') },
    ),
  by: (at) => rotationNode(isL(at) ? at.state.misfit : at.state.opening, 0, at.row),
  inner: ({ state }) => state.aim,
});

export const openBulge = move(
  'open-bulge',
  bulge('changedColumns', (at) => ({ left: misfit(at, 'right') })),
);

export const openEliminate = move(
  'open-eliminate',
  elimination('left', (at) => ({ left: misfit(at, 'right'), middle: opening(at, 'left') })),
);

export const openFusion = move('open-fusion', {
  op: 'fusion',
  title: 'Fusion',
  say: (at) =>
    `The ${isL(at) ? 'left' : 'right'} rotation fuses with that of $Q$ on ${rowPair(at.row)}. The other one is the misfit.`,
  draw: (at) =>
    picture(at, { ...(isL(at) ? { right: misfit(at, 'left') } : { left: misfit(at, 'right') }), changed: [at.row] }),
});

function turnedOver(title: string, outcome: string): Description {
  return {
    op: 'turnover',
    title,
    say: (at) =>
      `The misfit and two rotations of $Q$ are refactored. The ${at.row === at.block.last - 1 ? 'entering' : 'next'} letter is ${isL(at) ? '$l$' : '$r$'}, so ${outcome} on the ${isL(at) ? 'left' : 'right'}, on ${rowPair(at.row)}.`,
    draw: (at) =>
      picture(at, {
        ...(isL(at) ? { left: misfit(at, 'right') } : { middle: misfit(at, 'left') }),
        changed: [at.row - 1, at.row],
      }),
  };
}

export const turnover = move('turnover', turnedOver('Turnover', 'the misfit crosses the chain and comes out'));
export const bend = move('bend', turnedOver('Turnover at a bend', 'the bend moves up, and the misfit comes out again'));

export const roundToRight = move('round-to-right', {
  op: 'similarity',
  title: 'Similarity',
  say: ({ row }) => `The misfit on ${rowPair(row)} leaves the left end and enters at the right, as in a QR step.`,
  draw: (at) => picture(at, { right: misfit(at, 'left') }),
  by: ({ state, row }) => rotationNode(state.misfit, 0, row),
});
export const columnBulge = move('column-bulge', bulge('changedColumns'));
export const outOnLeft = move(
  'out-on-left',
  elimination('left', (at) => ({ middle: misfit(at, 'left') })),
);

export const rowBulge = move('row-bulge', bulge('changedRows'));
export const outOnRight = move(
  'out-on-right',
  elimination('right', (at) => ({ right: misfit(at, 'left') })),
);
export const roundToLeft = move('round-to-left', {
  op: 'similarity',
  title: 'Similarity',
  say: ({ row }) => `The misfit on ${rowPair(row)} leaves the right end and enters at the left, as in a QH step.`,
  draw: (at) => picture(at, { left: misfit(at, 'right') }),
  by: ({ state, row }) => inverseRotationNode(state.misfit, 0, row),
});

export const closeFusion = move('close-fusion', {
  op: 'fusion',
  title: 'Fusion',
  say: ({ row, block }) =>
    `The misfit fuses with the rotation of $Q$ on ${rowPair(row)}, and the chase is over.${row > block.first ? ' Every letter has moved up one row.' : ''}`,
  draw: (at) => picture(at, { changed: [at.row] }),
});

// Set-up and deflation.

export const extend = move('extend', {
  op: 'eliminate',
  title: 'The chain grows',
  say: ({ row }) =>
    `Clearing the subdiagonal entry ${position(row + 1, row)} takes out a rotation on ${rowPair(row)}, which joins $Q$ on the right.`,
  draw: (at) => picture(at, { changed: [at.row], changedRows: pairFrom(at.row) }),
});

export const shapeBulge = move(
  'shape-bulge',
  bulge('changedRows', ({ row }) => ({ away: row })),
);

export const shapeEliminate = move(
  'shape-eliminate',
  elimination('right', ({ state, row }) => ({
    away: row,
    right: rotationNode(state.chain, row, row, { id: chainId(row), role: 'misfit' }),
  })),
);

export const shapeSimilarity = move('shape-similarity', {
  op: 'similarity',
  title: 'Similarity',
  say: ({ row }) =>
    `The rotation on ${rowPair(row)} leaves the right end and joins $Q$ on the left, so letter ${row} is $r$. No shift is involved.`,
  draw: (at) => picture(at, { changed: [at.row] }),
  by: ({ state, row }) => inverseRotationNode(state.chain, row, row),
});

export const deflation = move('deflation', {
  op: 'deflation',
  title: 'Deflation',
  say: (at) =>
    `The block below row ${at.row + 1} has the negligible norm ${formatReal(at.couplings[at.row], 2)}, so the rotation on ${rowPair(at.row)} goes into $R$ and the matrix splits.${revealed(at, entry(at.state.matrix, at.row + 1, at.row + 1))}`,
  draw: (at) => picture(at, { deflated: at.row }),
});
