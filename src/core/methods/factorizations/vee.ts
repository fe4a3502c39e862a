import { fuse } from '../../rotations/fuse.ts';
import { turnover } from '../../rotations/turnover.ts';
import type { Expression } from '../../trace/expression.ts';
import { defineMove, type Moment } from '../../trace/move.ts';
import { rowPair } from '../../trace/phrases.ts';
import type { Recorder } from '../../trace/recorder.ts';
import type { Factorization } from '../factorization.ts';
import { listingLine } from '../method.ts';
import { counted } from './moves.ts';
import { OFFERS } from './offers.ts';
import { picture } from './picture.ts';
import { createPlanned, type PlannedState, start } from './set-up.ts';
import type { Placed } from './state.ts';
import { factorAsWedge, shiftLine, wedgeLines } from './wedge.ts';

/** `left` stays the finished ∧; these say where its rotations stand now. */
interface VeeState extends PlannedState {
  /** The descending leg of the ∨, so far. */
  crossed: Placed[];
  /** The ascending chains from right to left, each by row. */
  chains: Placed[][];
  /** The place in `left` of the first rotation that has yet to set out. */
  waiting: number;
  /** The rotation that is between two chains. */
  misfit?: Placed;
}

/** `detail` is the chain just met. */
function draw({ state, detail }: Moment<VeeState>, changed: Placed[]): Expression {
  const { crossed, chains, misfit, left, waiting } = state;
  const leg = chains.flatMap((chain, i) => (misfit && i === detail ? [...chain, misfit] : chain)).reverse();
  return picture(state, { name: 'R', left: [...crossed, ...leg, ...left.slice(waiting)], changed, misfit });
}

const fusion = defineMove<VeeState>('fusion', {
  op: 'fusion',
  title: 'Fusion',
  say: ({ row }) => `At the top, two rotations stand side by side on ${rowPair(row)}, and become one.`,
  draw: (at) => draw(at, [at.state.chains[at.detail][0]]),
});

const turnedOver = defineMove<VeeState>('turnover', {
  op: 'turnover',
  title: 'Turnover',
  say: ({ state, row }) =>
    `A rotation of the right leg crosses an ascending chain and comes out one row higher, on ${rowPair(row)}. ${state.misfit ? 'Another chain lies ahead.' : 'It joins the left leg of the ∨.'}`,
  draw: (at) =>
    draw(at, [...at.state.chains[at.detail].slice(at.row, at.row + 2), at.state.left[at.state.waiting - 1]]),
});

/** Each chain lifts the rotation by a row, so it either gets through them all or fuses at the top. */
function cross(state: VeeState, rotation: Placed, recorder: Recorder): void {
  for (const [i, chain] of state.chains.entries()) {
    state.misfit = undefined;
    if (rotation.row === 0) {
      fuse(chain[0].g, 0, chain[0].g, 0, rotation.g, 0);
      recorder.note(fusion, 0, i);
      return;
    }
    const [lower, upper] = [chain[rotation.row].g, chain[rotation.row - 1].g];
    turnover(lower, 0, upper, 0, rotation.g, 0, rotation.g, 0, lower, 0, upper, 0);
    rotation.row--;
    if (i + 1 < state.chains.length) state.misfit = rotation;
    else state.crossed.push(rotation);
    recorder.note(turnedOver, rotation.row, i);
  }
}

export const vee: Factorization<VeeState> = {
  ...OFFERS.vee,
  listing: {
    title: 'QR factorization, ∨ pattern',
    lines: [
      shiftLine,
      ...wedgeLines,
      listingLine('for each rotation of the right leg:'),
      listingLine('at the top, fuse it', [fusion], 1),
      listingLine('elsewhere, turn it over to the left', [turnedOver], 1),
    ],
  },
  create: (...input) => ({ ...createPlanned('left')(...input), crossed: [], chains: [], waiting: 0 }),
  start,
  run(state, recorder) {
    factorAsWedge(state, recorder);
    const { left, plan, crossed } = state;
    state.chains = Array.from({ length: state.width }, () => []);
    for (const rotation of left.slice(0, plan.length).reverse()) state.chains[rotation.toGo].push(rotation);
    for (state.waiting = plan.length; state.waiting < left.length; ) cross(state, left[state.waiting++], recorder);
    const [fusions, turnovers] = [fusion, turnedOver].map(({ op }) => recorder.countOf(op));
    return `A − μI = QR with ${counted(crossed.length + plan.length, 'rotation')} in a ∨: ${crossed.length} that expand the rank structure and ${plan.length} that remove it. From the ∧ that took ${counted(fusions, 'fusion')} and ${counted(turnovers, 'turnover')}.`;
  },
};
