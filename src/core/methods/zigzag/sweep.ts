import { add, type Complex, conjugate, multiply, negate, subtract } from '../../numeric/complex.ts';
import { entry, type Range } from '../../numeric/matrix.ts';
import { rotateColumns } from '../../rotations/apply.ts';
import { fuse } from '../../rotations/fuse.ts';
import { generateFrom } from '../../rotations/generate.ts';
import type { Letter } from '../../rotations/letters.ts';
import { eliminateLeftward } from '../../rotations/pass-through.ts';
import { copyRotation, cosine, invert, sine } from '../../rotations/rotations.ts';
import type { Shift } from '../../trace/frame.ts';
import { type Aim, hessenbergAim } from '../../trace/inner.ts';
import type { Recorder } from '../../trace/recorder.ts';
import { turnDownward } from '../shared/chain.ts';
import { reachOf } from '../shared/dense/state.ts';
import * as moves from './moves.ts';
import { passToLeft, passToRight } from './passes.ts';
import { jointBelow, jointOf, type ZigzagState } from './state.ts';

/** The first column of A − μI for an l. For an r it is that of I − μA⁻¹, times r11 r22 so that nothing is divided. */
function aimOf({ chain, matrix }: ZigzagState, first: number, letter: Letter, shift: Complex): Aim {
  const [c, s, r11] = [cosine(chain, first), sine(chain, first), entry(matrix, first, first)];
  const lower = multiply(s, r11);
  if (letter === 'l') return hessenbergAim('A', multiply(c, r11), lower, shift);
  const [r12, r22] = [entry(matrix, first, first + 1), entry(matrix, first + 1, first + 1)];
  const upper = add(multiply(conjugate(c), r22), multiply(s, r12));
  const column = [subtract(multiply(r11, r22), multiply(shift, upper)), multiply(shift, lower)];
  return { kind: 'aim', of: '($A$ − $μI$)$A⁻¹$', shift, column, slope: [negate(upper), lower] };
}

/** Of the similarity's two rotations, the one that can reach the top of the chain fuses, and the other is the misfit. */
function open(state: ZigzagState, block: Range, letter: Letter, shift: Complex, recorder: Recorder): void {
  const { chain, matrix, misfit, opening } = state;
  const { first } = block;
  const reach = reachOf(state, block);
  const aim = aimOf(state, first, letter, shift);
  if (recorder.watched) state.aim = aim;
  const [left, right] = letter === 'l' ? [opening, misfit] : [misfit, opening];
  generateFrom(right, 0, aim.column[0], aim.column[1]);
  copyRotation(left, 0, right, 0);
  invert(left, 0);
  recorder.note(moves.open, first);
  if (letter === 'l') {
    fuse(chain, first, opening, 0, chain, first);
    recorder.note(moves.openFusion, first);
    passToLeft(state, reach, first, recorder);
  } else {
    rotateColumns(matrix, opening, 0, first, reach.first, first + 1);
    recorder.note(moves.openBulge, first);
    eliminateLeftward(matrix, opening, 0, first, first, reach.last);
    recorder.note(moves.openEliminate, first);
    fuse(chain, first, chain, first, opening, 0);
    recorder.note(moves.openFusion, first);
  }
}

/** One chase for every pattern. Each letter moves up one row, and `state.entering` follows them at the bottom. */
export function sweep(state: ZigzagState, block: Range, shift: Shift, recorder: Recorder): void {
  const { chain, joints, misfit } = state;
  const { first, last } = block;
  const reach = reachOf(state, block);
  if (shift.fallback) state.entering = { letter: 'l' };

  let { letter } = jointBelow(state, block, first);
  open(state, block, letter, shift.value, recorder);
  for (let k = first + 1; k < last; k++) {
    joints[k - 1] = jointBelow(state, block, k);
    const bends = joints[k - 1].letter !== letter;
    turnDownward(chain, misfit, k - 1, letter, bends);
    letter = joints[k - 1].letter;
    recorder.note(bends ? moves.bend : moves.turnover, k);
    if (letter === 'l') {
      recorder.note(moves.roundToRight, k);
      passToLeft(state, reach, k, recorder);
    } else {
      passToRight(state, reach, k, recorder);
      recorder.note(moves.roundToLeft, k);
    }
  }
  if (letter === 'l') fuse(chain, last - 1, chain, last - 1, misfit, 0);
  else fuse(chain, last - 1, misfit, 0, chain, last - 1);
  state.entering = jointOf(state.pattern, joints.length + ++state.sweeps);
  recorder.note(moves.closeFusion, last - 1);
}
