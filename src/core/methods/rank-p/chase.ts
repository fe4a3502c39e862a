import type { Range } from '../../numeric/matrix.ts';
import { rotateColumns, rotateRows } from '../../rotations/apply.ts';
import { fuse } from '../../rotations/fuse.ts';
import { eliminateLeftward, eliminateRightward } from '../../rotations/pass-through.ts';
import { copyRotation, invert, SLOT, setIdentity } from '../../rotations/rotations.ts';
import { turnover } from '../../rotations/turnover.ts';
import type { Recorder } from '../../trace/recorder.ts';
import { type Chain, passLeftward, passRightward } from '../shared/chain.ts';
import { reachOf } from '../shared/dense/state.ts';
import * as moves from './moves.ts';
import type { Opener } from './opening.ts';
import { linkId } from './picture.ts';
import { chainsOf, type Loose, type RankState, slotOf, widthAt } from './state.ts';

interface Chase {
  state: RankState;
  block: Range;
  reach: Range;
  chains: Chain[];
  recorder: Recorder;
}

function remove({ loose }: RankState, one: Loose): void {
  loose.splice(loose.indexOf(one), 1);
}

/** Tells a rotation's turnover at once or, when they are grouped, all `count` of them after the last. */
function noteTurnover(
  { state, recorder }: Chase,
  kind: moves.Crossing,
  one: Loose,
  count: number,
  isLast: boolean,
): void {
  if (!state.groupTurnovers) recorder.note(kind[0], one.row, 1);
  else if (isLast) recorder.note(kind[count > 1 ? 1 : 0], one.row, count);
}

/** Takes a rotation from the right of R through it and then through the chains. It fuses, or becomes a passenger. */
function pull(chase: Chase, one: Loose): void {
  const { state, block, reach, chains, recorder } = chase;
  rotateColumns(state.matrix, one.g, 0, one.row, reach.first, one.row + 1);
  recorder.note(moves.openPass[0], one.row);
  eliminateLeftward(state.matrix, one.g, 0, one.row, one.row, reach.last);
  one.place = state.rank;
  recorder.note(moves.openPass[1], one.row);
  for (let i = chains.length - 1; i >= 0; i--) {
    const row = passLeftward(chains[i], one.g, one.row);
    if (row === undefined) {
      remove(state, one);
      recorder.note(moves.topFusion, one.row, i);
      return;
    }
    one.row = row;
    one.place = i;
    noteTurnover(chase, moves.pull, one, chains.length - i, i === 0 || row === block.first);
  }
}

/** Takes a passenger through the diamond, from right to left, unless it meets the bottom of the block on its way. */
function ride(chase: Chase, passenger: Loose, runs: Loose[][]): void {
  const { state, block, recorder } = chase;
  const { g } = passenger;
  state.moving = passenger;
  for (const [j, run] of runs.entries()) {
    const [upper, lower] = run.slice(passenger.row - run[0].row);
    remove(state, passenger);
    if (!lower) {
      fuse(upper.g, 0, upper.g, 0, g, 0);
      recorder.note(moves.rideFusion, upper.row, j);
      return;
    }
    turnover(upper.g, 0, lower.g, 0, g, 0, g, 0, upper.g, 0, lower.g, 0);
    passenger.row++;
    passenger.run = j;
    state.loose.splice(state.loose.indexOf(run[0]), 0, passenger);
    noteTurnover(chase, moves.ride, passenger, j + 1, j === runs.length - 1 || passenger.row === block.last - 1);
  }
}

/** Takes the rightmost misfit through the chains and R and round to the far left, p rows lower, unless it fuses. */
function push(chase: Chase, misfit: Loose): void {
  const { state, block, reach, chains, recorder } = chase;
  state.moving = misfit;
  for (const [i, chain] of chains.entries()) {
    const row = passRightward(chain, misfit.g, misfit.row);
    if (row === undefined) {
      remove(state, misfit);
      recorder.note(moves.closeFusion, misfit.row, i);
      return;
    }
    misfit.row = row;
    misfit.place = i + 1;
    noteTurnover(chase, moves.push, misfit, i + 1, i === chains.length - 1 || row === block.last - 1);
  }
  const { g, row } = misfit;
  rotateRows(state.matrix, g, 0, row, row, reach.last);
  recorder.note(moves.bulge, row);
  eliminateRightward(state.matrix, g, 0, row, reach.first);
  misfit.place = state.rank + 1;
  recorder.note(moves.eliminate, row);
  remove(state, misfit);
  misfit.place = 0;
  state.loose.unshift(misfit);
  recorder.note(moves.similarity, row);
}

/**
 * Applies the opening rotations and chases their inverses off the bottom of the block. These form a diamond of p
 * descending runs, which p(p − 1)/2 passengers follow. For p = 2:
 *
 *      m
 *    m m m   x
 *    m m m   x
 *      m
 */
export function chaseDiamond(state: RankState, block: Range, openers: Opener[], recorder: Recorder): void {
  const chase = { state, block, reach: reachOf(state, block), chains: chainsOf(state, block), recorder };
  for (const [count, { g, row, run, aim }] of openers.entries()) {
    const inverse = g.slice();
    invert(inverse, 0);
    state.moving = { id: `opening${count}`, kind: 'passenger', g, row, run, place: state.rank + 1 };
    state.loose = [
      { id: `misfit${count}`, kind: 'misfit', g: inverse, row, run, place: 0 },
      ...state.loose,
      state.moving,
    ];
    state.aim = aim;
    recorder.note(moves.open, aim ? block.first : row, count);
    pull(chase, state.moving);
  }

  // In each round, every misfit fuses or moves down.
  while (state.loose.length > 0) {
    const diamond = state.loose.filter(({ kind }) => kind === 'misfit');
    const runs: Loose[][] = [];
    for (const misfit of diamond) runs[misfit.run] = [...(runs[misfit.run] ?? []), misfit];
    for (const passenger of state.loose.filter(({ kind }) => kind === 'passenger')) ride(chase, passenger, runs);
    for (const misfit of diamond.reverse()) push(chase, misfit);
  }
  state.moving = state.aim = undefined;
}

/** The other chains move one place to the left, and the rotations that have gone round become the last. */
function closeUp(state: RankState, { first, last }: Range): void {
  for (let i = 0; i < state.width; i++) {
    const [to, from] = [slotOf(state, i, 0), slotOf(state, i + 1, 0)];
    if (i < state.width - 1) state.chains.copyWithin(SLOT * (to + first), SLOT * (from + first), SLOT * (from + last));
    else for (const { g, row } of state.loose) copyRotation(state.chains, to + row, g, 0);
    state.inChain.fill(1, to + first, to + last);
  }
  state.loose = [];
  state.turns = (state.turns + 1) % state.width;
}

/** The QR step without a shift, which is the similarity by Q: chain after chain goes round and through R. */
export function sendChainsRound(state: RankState, block: Range, recorder: Recorder): void {
  const { chains, matrix } = state;
  const reach = reachOf(state, block);
  state.width = widthAt(state, block.first);
  for (let i = 0; i < state.width; i++) {
    for (let row = block.last - 1; row >= block.first; row--) {
      const g = chains.slice(SLOT * row, SLOT * (row + 1));
      setIdentity(chains, row);
      state.inChain[row] = 0;
      state.moving = { id: linkId(i, row), kind: 'link', g, row, run: 0, place: state.rank + 1 };
      state.loose.push(state.moving);
      recorder.note(moves.upSimilarity, row);
      rotateColumns(matrix, g, 0, row, reach.first, row + 1);
      recorder.note(moves.upPass[0], row);
      eliminateLeftward(matrix, g, 0, row, row, reach.last);
      state.moving.place = state.rank;
      if (row === block.first) closeUp(state, block);
      recorder.note(moves.upPass[1], row);
    }
  }
  state.moving = undefined;
}
