import { pairFrom } from '../../numeric/matrix.ts';
import { defineMove } from '../../trace/move.ts';
import { columnPair, position, rowPair } from '../../trace/phrases.ts';
import { lowerPart, picture, structuredPart } from './picture.ts';
import { type FactoredState, hasStructure } from './state.ts';

export const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`;

export const rankPhrase = (rank: number): string => (rank === 1 ? 'Hessenberg-like' : `{${rank}}-Hessenberg-like`);

/** In the next two, `detail` is `Planned.toGo`. */
export const peelRow = defineMove<FactoredState>('peel-row', {
  op: 'factor',
  title: 'Ascending leg',
  say: ({ state, row, detail }) =>
    detail > 0
      ? `With rank ${state.width}, a combination of the rows of $Z$ down to row ${row + detail + 2} vanishes left of the diagonal. A rotation on ${rowPair(row)} carries it down.`
      : `A rotation on ${rowPair(row)} clears all of row ${row + 2} of $Z$ left of the diagonal. Only $D$ − $μI$ leaves something there, within ${counted(state.width, 'subdiagonal')}.`,
  draw: ({ state, row }) =>
    picture(state, { changed: [state.left.at(-1)], changedRows: pairFrom(row), regions: structuredPart(state) }),
});

export const peelColumn = defineMove<FactoredState>('peel-column', {
  op: 'factor',
  title: 'Out on the right',
  say: ({ state, row, detail }) => {
    if (!hasStructure(state))
      return `A rotation on ${columnPair(row)} is taken out on the right. It belongs to the RQ factorization of the matrix by which this step divides.`;
    return detail > 0
      ? `With rank ${state.width}, a combination of the columns of $Z$ from column ${row - detail + 1} on vanishes below the diagonal. A rotation on ${columnPair(row)} carries it to the left.`
      : `A rotation on ${columnPair(row)} clears all of column ${row + 1} of $Z$ below the diagonal. Only $D$ − $μI$ leaves something there, within ${counted(state.width, 'subdiagonal')}.`;
  },
  draw: ({ state, row }) =>
    picture(state, { changed: [state.right.at(-1)], changedColumns: pairFrom(row), regions: structuredPart(state) }),
});

/** `detail` is the column. */
export const clearEntry = defineMove<FactoredState>('clear-entry', {
  op: 'eliminate',
  title: 'Descending leg',
  say: ({ state, row, detail }) =>
    `A rotation on ${rowPair(row)} is taken out on the left, chosen to clear entry ${position(row + 1, detail)}.${detail + 1 === state.active.last ? ' What is left is triangular.' : ''}`,
  draw: ({ state, row, detail }) =>
    picture(state, {
      changed: [state.left.at(-1)],
      changedRows: pairFrom(row),
      name: detail + 1 === state.active.last ? 'R' : undefined,
    }),
});

export const formHessenbergLike = defineMove<FactoredState>('form-hessenberg-like', {
  op: 'apply',
  title: 'The QH factorization',
  say: ({ state }) =>
    `The rotations $P$ are multiplied back into the triangle. They are those of $Z$, so the product $Ž$ is ${rankPhrase(state.width)}, diagonal included.`,
  draw: ({ state }) =>
    picture(state, {
      name: 'Ž',
      regions: hasStructure(state) ? lowerPart(state.active, state.width - 1) : [],
      ranks: state.showsShift ? undefined : { label: 'Ž', lower: [{ rank: state.width, reach: state.width - 1 }] },
    }),
});
