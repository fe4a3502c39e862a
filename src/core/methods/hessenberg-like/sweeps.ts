import { add, type Complex, complexAt, conjugate, multiply, negate, subtract } from '../../numeric/complex.ts';
import { entry, type Range } from '../../numeric/matrix.ts';
import { generateFrom } from '../../rotations/generate.ts';
import { cosine, sine } from '../../rotations/rotations.ts';
import type { Recorder } from '../../trace/recorder.ts';
import { chaseDown, repeatLastPole, sendChainRound } from './chase.ts';
import { setFirstPole, setLastPole } from './poles.ts';
import { enteringPole, type HessenbergLikeState } from './state.ts';

export type Sweep = (state: HessenbergLikeState, block: Range, shift: Complex, recorder: Recorder) => void;

/** The similarity by the unitary factor of (A − μI) Z⁻¹, but for the choice of the last pole. */
const rationalChase: Sweep = (state, block, shift, recorder) => {
  const { chain, diagonal, matrix } = state;
  const { first } = block;
  const pole = complexAt(diagonal, first + 1);
  setFirstPole(state, block, pole, recorder);

  // The first column of (A − μI) Z⁻¹, times r11 r22 so that a singular Z needs no special case.
  const relative = subtract(shift, pole);
  const [c, s] = [cosine(chain, first), sine(chain, first)];
  const [r11, r12, r22] = [
    entry(matrix, first, first),
    entry(matrix, first, first + 1),
    entry(matrix, first + 1, first + 1),
  ];
  const [upper, lower] = [add(multiply(conjugate(c), r22), multiply(s, r12)), multiply(s, r11)];
  const [top, below] = [subtract(multiply(r11, r22), multiply(relative, upper)), multiply(relative, lower)];
  generateFrom(state.opening, 0, top, below);
  if (recorder.watched)
    state.aim = {
      kind: 'aim',
      of: state.hasDiagonal ? '($A$ − $μI$)$Z⁻¹$' : '($A$ − $μI$)$A⁻¹$',
      shift,
      column: [top, below],
      slope: [negate(upper), lower],
    };
  chaseDown(state, block, recorder);
};

export const qhSweep: Sweep = (state, block, shift, recorder) => {
  const entering = enteringPole(state, block);
  state.qhSweeps++;
  rationalChase(state, block, shift, recorder);
  setLastPole(state, block, entering, recorder);
};

/** QR in the ∧ order: the unshifted step first, then the chase. D ends as it began. */
export const wedgeSweep: Sweep = (state, block, shift, recorder) => {
  const { chain, diagonal, matrix } = state;
  const { first, last } = block;
  const lastPole = complexAt(diagonal, last);

  // The first column of the Hessenberg matrix Qᴴ (A − μI), which must be read before Q goes round.
  const relative = subtract(shift, complexAt(diagonal, first));
  const [upper, lower] = [conjugate(cosine(chain, first)), sine(chain, first)];
  const [top, below] = [subtract(entry(matrix, first, first), multiply(relative, upper)), multiply(relative, lower)];
  generateFrom(state.opening, 0, top, below);
  if (recorder.watched)
    state.aim = { kind: 'aim', of: '$Qᴴ$($A$ − $μI$)', shift, column: [top, below], slope: [negate(upper), lower] };

  repeatLastPole(state, block, recorder);
  sendChainRound(state, block, recorder);
  chaseDown(state, block, recorder);
  setLastPole(state, block, lastPole, recorder);
};

/** QR in the ∨ order: a QH step, then the unshifted step. D ends as it began. */
export const veeSweep: Sweep = (state, block, shift, recorder) => {
  const firstPole = complexAt(state.diagonal, block.first);
  // The chase leaves the last two poles equal.
  rationalChase(state, block, shift, recorder);
  sendChainRound(state, block, recorder);
  setFirstPole(state, block, firstPole, recorder);
};
