import { complexAt, conjugate, divide, EPS, negate, setComplexAt, toComplex } from '../../numeric/complex.ts';
import { zeros } from '../../numeric/matrix.ts';
import { largestMagnitude, ldexpComplex, vectorNorm } from '../../numeric/scaling.ts';
import { InputError } from '../../problems/input-error.ts';
import { orderOf, type Problem, type ProblemOf } from '../../problems/problem.ts';
import { identityRotations } from '../../rotations/rotations.ts';
import type { Recorder } from '../../trace/recorder.ts';
import type { Options } from '../options.ts';
import { type Monic, monicOf } from '../shared/companion/monic.ts';
import * as moves from './moves.ts';
import { type GeneratorState, vectorsFrom } from './state.ts';

/**
 * Up to this degree pictures keep the dropped columns entry by entry, which costs O(n²) a sweep. Above it they take
 * them from U Vᴴ: that is the same in exact arithmetic, because B is block lower triangular after a split.
 */
export const MAX_KEPT_DEGREE = 200;

/** A recording holds several copies of the state, about 350 MB at this degree. */
const MAX_TRACED_DEGREE = 200_000;

/** The generators hold the coefficients and their quotients by the last, which must all stay below this. */
const MAX_GENERATOR = 2 ** 1000;

/** The polynomial as given, unless its generators would overflow. */
export function unbalanced({ coefficients }: ProblemOf<'polynomial'>): Monic {
  const plain = monicOf(coefficients, {}, 0);
  const largest = Math.max(1, largestMagnitude(plain.coefficients));
  const last = Math.min(1, largestMagnitude(plain.coefficients.subarray(0, 2)));
  return largest / last < MAX_GENERATOR ? plain : monicOf(coefficients, { balance: false });
}

export function createState(problem: Problem, options: Options, eigenvaluesOnly: boolean): GeneratorState {
  if (!eigenvaluesOnly && orderOf(problem) > MAX_TRACED_DEGREE) {
    throw new InputError(
      `The steps can be shown up to degree ${MAX_TRACED_DEGREE}, and this polynomial has degree ${orderOf(problem)}. The command line and the library can still solve it.`,
    );
  }
  const none = new Float64Array(0);
  return {
    ...vectorsFrom(() => none),
    input: Object.freeze({ problem: problem as ProblemOf<'polynomial'>, options, eigenvaluesOnly }),
    monic: { coefficients: none, degree: 0, exponent: 0, zeroRoots: 0 },
    size: orderOf(problem),
    exponent: 0,
    norm: 1,
    q: none,
    nextW: none,
    active: 0,
    real: true,
    steps: 0,
    estimate: [0, 0],
    settled: false,
    tolerance: EPS,
  };
}

function monicFor({ problem, options }: GeneratorState['input']): Monic {
  const monic = options.balance === false ? unbalanced(problem) : monicOf(problem.coefficients, options);
  // If all roots are zero, one stays so that there is a matrix to draw.
  return monic.degree > 0
    ? monic
    : { coefficients: new Float64Array(2), degree: 1, exponent: 0, zeroRoots: monic.zeroRoots - 1 };
}

/** The generators of the companion matrix that has the negated coefficients f in its last column. */
export function setUp(state: GeneratorState, _stage: number, recorder: Recorder): number {
  const monic = Object.freeze(monicFor(state.input));
  const { coefficients, degree: n, exponent, zeroRoots } = monic;
  const { options, eigenvaluesOnly } = state.input;
  Object.assign(
    state,
    vectorsFrom(() => new Float64Array(2 * n)),
    { monic, size: n, active: n, exponent, zeroRoots },
  );
  state.q = identityRotations(n);
  state.nextW = new Float64Array(2 * n);
  state.norm = Math.hypot(vectorNorm(coefficients), Math.sqrt(n - 1)) || 1;
  state.real = coefficients.every((x, at) => at % 2 === 0 || x === 0);
  state.estimate = ldexpComplex(toComplex(options.startShift ?? 0), -exponent);
  if (!eigenvaluesOnly && n <= MAX_KEPT_DEGREE) state.dropped = zeros(n);

  const { a, b, z, t, w, u1, u2, v1, v2 } = state;
  const constant = complexAt(coefficients, 0);
  for (let i = 0; i < n; i++) {
    const quotient = divide(i < n - 1 ? complexAt(coefficients, i + 1) : [1, 0], constant);
    setComplexAt(u2, i, negate(complexAt(coefficients, i)));
    setComplexAt(v1, i, quotient);
    setComplexAt(w, i, negate(conjugate(quotient)));
    b[2 * i] = t[2 * i] = i < n - 1 ? 1 : 0;
  }
  z[0] = u1[0] = v2[2 * n - 2] = 1;
  setComplexAt(a, n - 1, complexAt(u2, n - 1));
  recorder.note(moves.generators);
  return 1;
}
