import { formatReal } from '../../numeric/format.ts';
import { seededRandom } from '../../numeric/random.ts';
import { ldexpComplex } from '../../numeric/scaling.ts';
import { InputError } from '../../problems/input-error.ts';
import { matrixNode } from '../../trace/matrix-node.ts';
import { defineMove } from '../../trace/move.ts';
import { Recorder } from '../../trace/recorder.ts';
import type { Factorization } from '../factorization.ts';
import { OFFERS } from '../factorizations/offers.ts';
import { listingLine } from '../method.ts';
import { iterate, SOLVES, START_SEED, systemOf } from './eigenvectors.ts';
import { RANKS, stripsOf, triangle } from './picture.ts';
import { reduceToSemiseparable } from './set-up.ts';
import { residualOf, type ShiftedSystem } from './shifted-system.ts';
import * as moves from './solve-moves.ts';
import { denseShifted } from './solve-picture.ts';
import { createState } from './state.ts';

interface State extends ShiftedSystem {
  wasReduced: boolean;
}

/** In norms. Leaves room for the solution, which is smaller by as much. */
const MAX_SHIFT = 1e100;

const start = defineMove<State>('start', {
  op: 'start',
  title: 'The input',
  say: ({ state: { size, wasReduced, exponent } }) =>
    `$S$ is ${wasReduced ? 'the semiseparable matrix to which similarities reduce the input' : `semiseparable, of order ${size}`}${exponent ? `, times 2^${formatReal(-exponent)}` : ''}. Inverse iteration finds one of its eigenvectors from $c$, $s$ and $v$ alone.`,
  draw: ({ state }) =>
    matrixNode(denseShifted(state, 0), {
      id: 'matrix',
      name: 'S',
      regions: [triangle(0, state.size - 1, 'rank 1')],
      strips: stripsOf(state),
      ranks: RANKS,
    }),
});

export const inverseIterationTrace: Factorization<State> = {
  ...OFFERS['inverse-iteration'],
  listing: {
    title: 'Inverse iteration',
    lines: [
      listingLine('take $S$ in Givens-vector form', [start]),
      listingLine('three times, solve ($S$ − $λI$)$x$ = $b$:', [moves.rightSide]),
      listingLine('going up, rotate $b$ by the stored rotations', [moves.ascend], 1),
      listingLine('going down, find each row of $R$, as three numbers', [moves.descend], 1),
      listingLine('going up, find $x$ by back substitution', [moves.substitute], 1),
      listingLine('scale $x$ to length 1; it is the next $b$', [moves.normalized], 1),
    ],
  },
  eigenvaluesBy: 'semiseparable-qr',
  create(problem, _options, shift) {
    const [form, unwatched] = [createState(problem, {}, false), new Recorder()];
    for (let stage = 0, share = 0; share < 1; stage++) share = reduceToSemiseparable(form, stage, unwatched);
    const [lambda] = ldexpComplex(shift, -form.exponent);
    if (!(Math.abs(lambda) <= MAX_SHIFT * (form.norm || 1)))
      throw new InputError(`The shift must not be over ${MAX_SHIFT} times the norm of the matrix.`);
    const x = Float64Array.from({ length: form.size }, seededRandom(START_SEED).normal);
    return { ...systemOf(form), lambda, x, wasReduced: form.grown > 0 };
  },
  start,
  run(state, recorder) {
    iterate(
      state,
      Array.from({ length: SOLVES }, () => []),
      recorder,
    );
    const [lambda, residual] = ldexpComplex([state.lambda, residualOf(state, state.lambda, state.x)], state.exponent);
    return `${SOLVES} solves with λ = ${formatReal(lambda)} give a unit vector x for which Sx − λx has length ${formatReal(residual, 2)}.`;
  },
};
