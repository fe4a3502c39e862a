import { complexAt } from '../../numeric/complex.ts';
import { pairFrom, setEntry } from '../../numeric/matrix.ts';
import { rotateColumns, rotateRows, rotateRowsBack } from '../../rotations/apply.ts';
import { eliminateLeftward, eliminateRightward } from '../../rotations/pass-through.ts';
import type { Expression } from '../../trace/expression.ts';
import { defineMove } from '../../trace/move.ts';
import { diagonalNode, sumNode } from '../../trace/nodes.ts';
import { columnPair, position, rowPair } from '../../trace/phrases.ts';
import type { Factorization } from '../factorization.ts';
import { listingLine } from '../method.ts';
import { placeLeft, takeRight } from './legs.ts';
import { counted } from './moves.ts';
import { OFFERS } from './offers.ts';
import { type Parts, picture } from './picture.ts';
import { createPlanned, type PlannedState, start } from './set-up.ts';
import { type Placed, subtractOnDiagonal } from './state.ts';

type Side = 'left' | 'right';

/** By the side of the triangle on which the rotations stand. */
const FORMS = {
  left: { id: 'top-bottom', formula: 'QR', letter: 'Q', fills: 'from the top down', lines: rowPair },
  right: { id: 'right-left', formula: 'RP', letter: 'P', fills: 'from right to left', lines: columnPair },
} as const;

/** Q R P + D, which stands for A. */
function draw(state: PlannedState, parts: Parts): Expression {
  const z = picture(state, { name: 'R', ...parts });
  if (!state.poles.some(Boolean)) return z;
  return sumNode([z, diagonalNode(state.poles, { id: 'poles', name: 'D' })]);
}

const rewritten = (side: Side, row: number): Parts =>
  side === 'left' ? { changedRows: pairFrom(row) } : { changedColumns: pairFrom(row) };

/** Leaves the triangle of Z = A − D, with all the rotations on one side. */
function factor(state: PlannedState, side: Side): void {
  const { matrix, poles, size, width } = state;
  subtractOnDiagonal(matrix, state.active, (i) => complexAt(poles, i));
  for (const planned of state.plan) {
    if (side === 'right') {
      takeRight(state, planned);
    } else {
      rotateRowsBack(matrix, planned.g, 0, planned.row);
      placeLeft(state, planned);
    }
  }
  for (let i = 1; i < size; i++) for (let j = 0; j < i; j++) setEntry(matrix, i, j, [0, 0]);
  state.ranks = { label: poles.some(Boolean) ? 'Z' : 'A', lower: [{ rank: width, reach: width - 1 }] };
}

function conversion(from: Side, to: Side): Factorization<PlannedState> {
  const [source, target] = [FORMS[from], FORMS[to]];
  const factored = defineMove<PlannedState>('factor', {
    op: 'factor',
    title: `The ${source.id} form`,
    say: ({ state }) =>
      `$Z$ = $${source.formula}$, with ${counted(state.width, 'chain')} in $${source.letter}$. Multiplied into the triangle, the rotations would fill the low-rank part ${source.fills}.`,
    draw: ({ state }) => draw(state, {}),
  });
  const bulge = defineMove<PlannedState>('bulge', {
    op: 'bulge',
    title: 'Into the triangle',
    say: ({ row }) =>
      `The rotation of $${source.letter}$ next to the triangle is multiplied into ${source.lines(row)}. That makes a bulge at ${position(row + 1, row)}.`,
    draw: ({ state, row }) => draw(state, { bulges: [[row + 1, row]], ...rewritten(from, row) }),
  });
  const eliminate = defineMove<PlannedState>('eliminate', {
    op: 'eliminate',
    title: `Out on the ${to}`,
    say: ({ state, row }) =>
      `A rotation on ${target.lines(row)} clears the bulge and joins $${target.letter}$.${state[from].length > 0 ? '' : ` This is the ${target.id} form, which fills the low-rank part ${target.fills}.`}`,
    draw: ({ state, row }) => draw(state, { changed: [state[to].at(-1)], ...rewritten(to, row) }),
  });
  return {
    ...OFFERS[target.id],
    listing: {
      title: `To the ${target.id} form`,
      lines: [
        listingLine(`find the rank $p$, and $Z$ = $${source.formula}$`, [start, factored]),
        listingLine(`for each rotation of $${source.letter}$, the nearest first:`),
        listingLine('multiply it into the triangle', [bulge], 1),
        listingLine(`clear the bulge from the ${to}`, [eliminate], 1),
      ],
    },
    create: createPlanned(from),
    start,
    run(state, recorder) {
      factor(state, from);
      recorder.note(factored);
      while (state[from].length > 0) {
        const rotation = state[from].pop() as Placed;
        const { g, row } = rotation;
        (from === 'left' ? rotateRows : rotateColumns)(state.matrix, g, 0, row);
        recorder.note(bulge, row);
        if (to === 'right') eliminateRightward(state.matrix, g, 0, row);
        else eliminateLeftward(state.matrix, g, 0, row, row);
        state[to].push(rotation);
        recorder.note(eliminate, row);
      }
      return `Z = ${target.formula} with ${counted(state.plan.length, 'rotation')} in ${target.letter}, in the pattern that ${source.letter} had.`;
    },
  };
}

export const toRightLeft: Factorization<PlannedState> = conversion('left', 'right');
export const toTopBottom: Factorization<PlannedState> = conversion('right', 'left');
