import { formatReal } from '../../numeric/format.ts';
import { defineMove } from '../../trace/move.ts';
import { inUserUnits, position, rowPair, subscript } from '../../trace/phrases.ts';
import { span } from './picture.ts';
import { residualOf, type ShiftedSystem } from './shifted-system.ts';
import { solvePicture } from './solve-picture.ts';

/** In this move and in `normalized`, `detail` counts the solves before. */
export const rightSide = defineMove<ShiftedSystem>('right-side', {
  op: 'setup',
  title: 'A system to solve',
  say: (at) =>
    at.detail === 0
      ? `The shift $λ$ = ${inUserUnits(at, at.state.lambda)} comes off the diagonal, and $b$ is a random vector. Solving ($S$ − $λI$)$x$ = $b$ magnifies the part of $b$ along the eigenvector whose eigenvalue is nearest to $λ$.`
      : `Solve ${at.detail + 1} begins with the same matrix. Its right-hand side $b$ is the last solution.`,
  draw: ({ state }) => solvePicture(state, { up: 0, down: 0, known: 0 }),
});

export const ascend = defineMove<ShiftedSystem>('ascend', {
  op: 'factor',
  title: 'Ascending leg',
  say: ({ row }) =>
    `The stored rotation on ${rowPair(row)} clears row ${row + 2} of $S$ left of the diagonal, and only the shift leaves an entry, at ${position(row + 1, row)}. The solver just rotates two entries of $b$.`,
  draw: ({ state, row }) =>
    solvePicture(state, { up: state.size - 1 - row, down: 0, known: 0 }, { changedRows: span(row, row + 1) }),
});

export const descend = defineMove<ShiftedSystem>('descend', {
  op: 'eliminate',
  title: 'Descending leg',
  say: ({ row }) =>
    `A rotation on ${rowPair(row)} clears ${position(row + 1, row)}, and rotates $b$ too. Row ${row + 1} of $R$ is kept as its pivot $r$ and the weights $f$ and $h$ of two vectors that all rows share.`,
  draw: ({ state, row }) =>
    solvePicture(state, { up: state.size - 1, down: row + 1, known: 0 }, { changedRows: span(row, row + 1) }),
});

export const substitute = defineMove<ShiftedSystem>('substitute', {
  op: 'apply',
  title: 'Back substitution',
  say: ({ state: { x, pivots, floor, size }, row }) => {
    const pivot =
      Math.abs(pivots[row]) > floor
        ? `the pivot ${formatReal(pivots[row], 3)}`
        : `${formatReal(floor, 2)}, which stands in for a pivot that is lost in rounding`;
    const sums = row + 1 < size ? ' Two running sums stand for all the entries of $x$ below it.' : '';
    return `Row ${row + 1} gives $x${subscript(row)}$ = ${formatReal(x[row], 3)}, on division by ${pivot}.${sums}`;
  },
  draw: ({ state, row }) =>
    solvePicture(
      state,
      { up: state.size - 1, down: state.size - 1, known: state.size - row },
      { changedRows: span(row, row) },
    ),
});

export const normalized = defineMove<ShiftedSystem>('normalize', {
  op: 'apply',
  title: 'A unit vector',
  say: (at) =>
    `$x$ is scaled to length 1. After solve ${at.detail + 1}, the length of $Sx$ − $λx$ is ${inUserUnits(at, residualOf(at.state, at.state.lambda, at.state.x))}.`,
  draw: ({ state }) => solvePicture(state, { up: state.size - 1, down: state.size - 1, known: state.size }),
});
