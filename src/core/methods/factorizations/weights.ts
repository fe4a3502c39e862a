import { toScalar } from '../../numeric/complex.ts';
import { copy, entry, type Matrix, pairFrom, setEntry } from '../../numeric/matrix.ts';
import { rotateRowsBack } from '../../rotations/apply.ts';
import type { CompactForm, Expression, Region } from '../../trace/expression.ts';
import { defineMove } from '../../trace/move.ts';
import { rowPair } from '../../trace/phrases.ts';
import type { Factorization } from '../factorization.ts';
import { listingLine } from '../method.ts';
import { placeLeft } from './legs.ts';
import { counted } from './moves.ts';
import { OFFERS } from './offers.ts';
import { type Parts, picture } from './picture.ts';
import { roundingLevel } from './plans.ts';
import { createShifted } from './set-up.ts';
import type { FactoredState } from './state.ts';
import { type CompressedBlock, compressBlocks, type StructureBlock } from './structure-blocks.ts';

/** `matrix` is Qᴴ A, so that the picture multiplies out. What the representation stores is `stored`. */
interface WeightState extends FactoredState {
  blocks: CompressedBlock[];
  /** A, with each rotation applied only within its action radius. */
  stored: Matrix;
  /** How many leading entries of each row have been rotated. */
  rotated: Int32Array;
}

/** More outlines than this would hide one another. */
const MAX_OUTLINES = 3;

const regionOf = (size: number, { top, radius, rank }: StructureBlock, outlined: boolean): Region => ({
  shape: 'block',
  rows: { first: top, last: size - 1 },
  columns: { first: 0, last: radius },
  ...(outlined && { label: `rank ${rank}` }),
});

const compactOf = ({ stored, rotated, size }: WeightState, radius?: number): CompactForm =>
  Array.from(rotated, (weights, i) => ({
    first: 0,
    exact: 0,
    weights,
    radius,
    values: Array.from({ length: size }, (_, j) => toScalar(...entry(stored, i, j))),
    rotations: [],
  }));

/** The blocks from `current` on have yet to be compressed. */
function draw(state: WeightState, current: number, parts: Parts = {}): Expression {
  const regions = state.blocks.slice(current).map((block, k) => regionOf(state.size, block, k === 0));
  return picture(state, { name: 'W', compact: compactOf(state, state.blocks[current]?.radius), regions, ...parts });
}

const start = defineMove<WeightState>('start', {
  op: 'start',
  title: 'The input',
  say: ({ state: { size, blocks } }) =>
    `$A$ has order ${size} and ${counted(blocks.length, 'structure block')}. Such a block lies in the bottom left corner, and has low rank.`,
  draw: ({ state }) =>
    picture(state, {
      name: 'A',
      regions: state.blocks.map((block) => regionOf(state.size, block, state.blocks.length <= MAX_OUTLINES)),
    }),
});

/** In the next two, `detail` is the block. */
const chosen = defineMove<WeightState>('block', {
  op: 'factor',
  title: 'A structure block',
  say({ state, detail }) {
    const { top, radius, rank, cleared } = state.blocks[detail];
    const opening = `The block from row ${top + 1} down and up to column ${radius + 1} has rank ${rank}`;
    return rank === 0
      ? `${opening}, so it needs neither rotations nor weights.`
      : `${opening}, so ${counted(cleared.length, 'row')} of it can still be cleared. Its rotations stop at column ${radius + 1}, their action radius.`;
  },
  draw: ({ state, detail }) => draw(state, detail),
});

const compressed = defineMove<WeightState>('compress', {
  op: 'factor',
  title: 'Compression',
  say({ state, row, detail }) {
    const { toGo } = state.left[state.left.length - 1];
    const reach = `up to column ${state.blocks[detail].radius + 1}`;
    return toGo > 0
      ? `A combination of the rows down to row ${row + toGo + 2} vanishes ${reach}. A rotation on ${rowPair(row)} carries it down.`
      : `A rotation on ${rowPair(row)} clears row ${row + 2} ${reach}. What it leaves in the row above are weights.`;
  },
  draw: ({ state, row, detail }) => draw(state, detail, { changed: [state.left.at(-1)], changedRows: pairFrom(row) }),
});

const finished = defineMove<WeightState>('weights', {
  op: 'factor',
  title: 'Rotations and weights',
  say: () =>
    '$W$ holds the weights, and the entries of $A$ outside the blocks. Applying each rotation of $Q$ within its action radius gives $A$ back.',
  draw: ({ state }) => draw(state, state.blocks.length),
});

export const givensWeights: Factorization<WeightState> = {
  ...OFFERS['givens-weight'],
  listing: {
    title: 'Building the representation',
    lines: [
      listingLine('find the structure blocks', [start]),
      listingLine('for each block, from the bottom up:', [chosen]),
      listingLine('clear its lowest rows, within its columns', [compressed], 1),
      listingLine('keep the rotations and the weights', [finished]),
    ],
  },
  create(problem) {
    const state = createShifted(problem, {}, [0, 0]);
    const { matrix, norm, size } = state;
    const blocks = compressBlocks(matrix, roundingLevel(matrix, norm));
    return { ...state, blocks, stored: copy(matrix), rotated: new Int32Array(size) };
  },
  start,
  run(state, recorder) {
    const { blocks, matrix, stored, rotated } = state;
    if (blocks.length === 0)
      return 'No block in the bottom left corner has low rank, so there is nothing to compress. Try a Hessenberg-like matrix.';
    let zeros = 0;
    for (const [k, { radius, rank, cleared }] of blocks.entries()) {
      const clear = (row: number): void => {
        for (const a of [matrix, stored]) for (let j = 0; j <= radius; j++) setEntry(a, row, j, [0, 0]);
        zeros += radius + 1;
      };
      if (rank === 0) for (const { row } of cleared) clear(row);
      recorder.note(chosen, blocks[k].top, k);
      for (const rotation of cleared.flatMap(({ rotations }) => rotations)) {
        const { g, row, toGo } = rotation;
        rotateRowsBack(matrix, g, 0, row);
        rotateRowsBack(stored, g, 0, row, 0, radius);
        for (const i of [row, row + 1]) rotated[i] = Math.max(rotated[i], radius + 1);
        if (toGo === 0) clear(row + 1);
        placeLeft(state, rotation);
        recorder.note(compressed, row, k);
      }
    }
    recorder.note(finished);
    return `With ${counted(state.left.length, 'rotation')} for ${counted(blocks.length, 'structure block')}, W has ${counted(zeros, 'zero')} that need not be stored.`;
  },
};
