import { formatReal } from '../../numeric/format.ts';
import { entry, pairFrom } from '../../numeric/matrix.ts';
import type { Expression } from '../../trace/expression.ts';
import { defineMove, type Moment } from '../../trace/move.ts';
import { productNode, rotationNode } from '../../trace/nodes.ts';
import { columnPair, position, revealed, rowPair, shiftPhrase } from '../../trace/phrases.ts';
import { counted, rankPhrase } from '../factorizations/moves.ts';
import { lowerPart, picture, structuredPart } from '../factorizations/picture.ts';
import { hasStructure } from '../factorizations/state.ts';
import type { ExplicitState } from './state.ts';

type At = Moment<ExplicitState>;

function plain({ state }: At): Expression {
  const reach = state.poles.some(Boolean) ? -1 : state.width - 1;
  return picture(state, { name: 'A', regions: hasStructure(state) ? lowerPart(state.active, reach) : [] });
}

export const rankFound = defineMove<ExplicitState>('find-rank', {
  op: 'factor',
  title: 'The rank',
  say: ({ state }) => {
    const z = state.poles.some(Boolean) ? '$Z$ = $A$ − $D$' : '$Z$ = $A$';
    return hasStructure(state)
      ? `${z} is ${rankPhrase(state.rank)}: its semiseparability rank is $p$ = ${state.rank}. It is iterated on as it is, with no reduction.`
      : `${z} has no rank structure that includes its diagonal, so $p$ = ${state.rank} and each sweep is a full factorization.`;
  },
  draw: plain,
});

function extraRotations({ width, rank, diagonalSplitsOff }: ExplicitState): string {
  if (width <= rank) return '';
  const cause = diagonalSplitsOff
    ? 'Rounding errors have spoiled the structure'
    : 'For $p$ > 1 the diagonal does not split off again';
  return ` ${cause}: $Z$ now needs rank ${width}, not ${rank}, so this sweep takes extra rotations.`;
}

export const shiftOff = defineMove<ExplicitState>('shift-off', {
  op: 'shift',
  title: 'Explicit shift',
  say: (at) => `The ${shiftPhrase(at)} is subtracted from the diagonal.${extraRotations(at.state)}`,
  draw: ({ state }) => picture(state, { name: 'A − μI', regions: structuredPart(state) }),
});

export const poleBulge = defineMove<ExplicitState>('pole-bulge', {
  op: 'bulge',
  title: 'The pole',
  say: ({ row }) =>
    `The RQ factorization of $A$ − $κI$ needs one more rotation, on ${columnPair(row)}. Taking it out on the right puts a bulge at ${position(row + 1, row)}.`,
  draw: ({ state, row }) =>
    picture(state, { changed: [state.right.at(-1)], bulges: [[row + 1, row]], changedColumns: pairFrom(row) }),
});

export const poleEliminate = defineMove<ExplicitState>('pole-eliminate', {
  op: 'eliminate',
  title: 'Ascending leg',
  say: ({ row }) => `A rotation on ${rowPair(row)} clears the bulge, and joins $Q$.`,
  draw: ({ state, row }) => picture(state, { name: 'R', changed: [state.left.at(-1)], changedRows: pairFrom(row) }),
});

export const denominatorBack = defineMove<ExplicitState>('denominator-back', {
  op: 'apply',
  title: 'The rational factorization',
  say: () =>
    '$A$ − $κI$ is a triangle times $P$, so $Q$ is the unitary factor of ($A$ − $μI$)($A$ − $κI$)⁻¹. $P$ is multiplied back in.',
  draw: ({ state }) => picture(state),
});

export const similarity = defineMove<ExplicitState>('similarity', {
  op: 'similarity',
  title: 'Similarity',
  say: ({ state: { round, left }, row }) =>
    `Rotation ${round.length} of the ${round.length + left.length} in $Q$ = $Q₁Q₂$, on ${rowPair(row)}, leaves the left end and enters at the right. The eigenvalues stay as they are.`,
  draw: ({ state }) =>
    picture(
      { ...state, right: state.round.toReversed() },
      { changed: [state.round.at(-1)], leftName: 'Q₂', rightName: 'Q₁' },
    ),
  by: ({ state }) => productNode(state.round.slice(-1).map(({ g, row }) => rotationNode(g, 0, row))),
});

/** `detail` is the number of similarities. */
export const shiftBack = defineMove<ExplicitState>('shift-back', {
  op: 'apply',
  title: 'The next iterate',
  say: ({ detail }) =>
    `The product is multiplied out and the shift is added back. This sweep took ${counted(detail, 'rotation')}.`,
  draw: plain,
});

export const deflation = defineMove<ExplicitState>('deflation', {
  op: 'deflation',
  title: 'Deflation',
  say: (at) => {
    const { state, row, couplings } = at;
    return `The block below row ${row + 1}, of norm ${formatReal(couplings[row], 2)}, is negligible and is dropped.${revealed(at, entry(state.matrix, row + 1, row + 1))}`;
  },
  draw: plain,
});
