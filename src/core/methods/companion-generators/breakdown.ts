import { type Complex, complexAt, isFiniteComplex } from '../../numeric/complex.ts';
import { formatReal, formatScalar } from '../../numeric/format.ts';
import type { Range } from '../../numeric/matrix.ts';
import { ldexpComplex } from '../../numeric/scaling.ts';
import { UNACCEPTABLE_ERROR } from '../../problems/backward-error/index.ts';
import { hasConstantShift } from '../options.ts';
import { checkRoots } from '../shared/companion/check.ts';
import { jointError, rootError } from './backward-error.ts';
import { corner } from './deflation.ts';
import { unbalanced } from './set-up.ts';
import type { GeneratorState } from './state.ts';

const MAX_STEPS_PER_ROOT = 60;
const MAX_ROOT_ERROR = 1e-8;

export const verify = ({ monic }: GeneratorState, roots: Complex[]): string | undefined =>
  checkRoots(monic.coefficients, roots);

/** Balancing changes what a normwise error means, so the roots must divide the polynomial as given too. */
function checkSomeRoots({ monic, input }: GeneratorState, roots: Complex[]): string | undefined {
  const scalings = monic.exponent === 0 ? [monic] : [monic, unbalanced(input.problem)];
  const divide = scalings.every(({ coefficients, exponent }) => {
    const scaled = roots.map((root) => ldexpComplex(root, monic.exponent - exponent));
    return jointError(coefficients, scaled) <= UNACCEPTABLE_ERROR;
  });
  return divide
    ? undefined
    : 'Each root fits the polynomial by itself, but together they do not divide it, so one may have been found twice.';
}

/** Why the root that is about to split off cannot be accepted. */
function rejection(state: GeneratorState, last: number): string | undefined {
  const { a, monic, size, exponent, tolerance } = state;
  // Aggressive deflation gives up half the digits on purpose.
  const allowed = Math.max(MAX_ROOT_ERROR, 100 * tolerance);
  // The last split reveals two roots.
  for (const row of last === 1 ? [1, 0] : [last]) {
    const root = complexAt(a, row);
    const error = rootError(monic.coefficients, root);
    if (error <= allowed) continue;
    if (!Number.isFinite(error)) return OVERFLOW;
    return `The iteration settled on ${formatScalar(ldexpComplex(root, exponent))}, which is not a root: its backward error is ${formatReal(error, 2)}, where ${formatReal(allowed, 2)} is allowed. Rounding errors have grown until the generators describe another matrix.`;
  }
  // The driver has only a complete set verified.
  const found = size - last;
  if (last === 1 || found + monic.zeroRoots !== state.input.options.count) return undefined;
  const roots = Array.from({ length: found }, (_, k) => complexAt(a, size - 1 - k));
  return checkSomeRoots(state, roots);
}

const OVERFLOW =
  'The generators overflowed. They describe the inverse of the matrix, so updating them divides by numbers that can be tiny.';

function fault(state: GeneratorState, block: Range, idleSweeps: number): string | undefined {
  const { options } = state.input;
  if (state.settled) return rejection(state, block.last);
  if (!corner(state, block).every(isFiniteComplex)) return OVERFLOW;
  if (options.shift === 'smallest-first' && !isFiniteComplex(state.estimate)) return 'The start shift overflows.';
  if (idleSweeps < MAX_STEPS_PER_ROOT || hasConstantShift(options)) return undefined;
  const cause =
    options.shift === 'smallest-first'
      ? 'The smallest-first shift needs one root that is clearly the smallest, and real shifts never reach a complex one.'
      : 'The shifts may be caught in a cycle, or rounding errors in the generators may be moving the roots.';
  return `No root split off in ${MAX_STEPS_PER_ROOT} sweeps. ${cause}`;
}

export function breakdown(state: GeneratorState, block: Range, idleSweeps: number): string | undefined {
  const why = fault(state, block, idleSweeps);
  const kept = state.size - state.active + state.monic.zeroRoots;
  if (!why || kept === 0) return why;
  return `${why} The ${kept === 1 ? 'root accepted before that is' : `${kept} roots accepted before that are`} kept.`;
}
