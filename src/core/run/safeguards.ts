import { exceptionalShift } from '../methods/corner-shifts.ts';
import { hasConstantShift, type Options } from '../methods/options.ts';
import type { Scalar } from '../numeric/complex.ts';
import { toComplex } from '../numeric/complex.ts';
import type { Shift } from '../trace/frame.ts';
import type { Progress, RunSoFar } from './progress.ts';
import { chosenShift, fixedShiftExceeds, ruleShift, withAsked } from './shifts.ts';

export const EXCEPTIONAL_PERIOD = 10;
/** Sweeps without a split before giving up. A constant shift converges only linearly, and gets far more. */
const MAX_IDLE_SWEEPS = 100;
const MAX_IDLE_SWEEPS_CONSTANT = 5_000;

const isSafeguarded = (options: Options): boolean => (options.safeguards ?? true) && !hasConstantShift(options);

export const exceptionalShiftIsDue = (idleSweeps: number): boolean => (idleSweeps + 1) % EXCEPTIONAL_PERIOD === 0;

/** The next sweep's shift: the one `chosen` by the user, an exceptional one, or the rule's. */
export function nextShift({ method, options, progress, state }: RunSoFar, chosen?: Scalar): Shift {
  const { block, idleSweeps } = progress;
  const corner = method.corner(state, block);
  if (chosen !== undefined) {
    const held = chosenShift(toComplex(chosen), state.exponent, method.largestShift?.(state));
    return withAsked(method.adaptShift?.(state, block, held, idleSweeps) ?? held, toComplex(chosen), state.exponent);
  }
  const plain: Shift =
    isSafeguarded(options) && exceptionalShiftIsDue(idleSweeps)
      ? { kind: 'exceptional', value: exceptionalShift(corner, progress.couplings[block.last - 1], progress.sweeps) }
      : ruleShift(options, corner, state.exponent);
  const shift = method.adaptShift?.(state, block, plain, idleSweeps) ?? plain;
  if (typeof options.shift === 'object') return withAsked(shift, toComplex(options.shift.fixed), state.exponent);
  const fallback = isSafeguarded(options) && method.fallback?.(state, block, shift.value, idleSweeps);
  return fallback ? { ...shift, fallback } : shift;
}

/** Why a run that has not finished should not go on, if it should not. */
export function reasonToGiveUp({ method, options, progress, state }: RunSoFar): Progress['outcome'] {
  const { block, idleSweeps, shift, sweeps } = progress;
  const futility = !isSafeguarded(options) && idleSweeps > 0 && shift && method.futility?.(state, block, shift.value);
  if (futility) return { status: 'stalled', message: futility };
  if (fixedShiftExceeds(options, state.exponent)) {
    return { status: 'breakdown', message: 'The shift is so much larger than the matrix that a sweep would overflow.' };
  }
  if (method.largestShift && fixedShiftExceeds(options, state.exponent, method.largestShift(state))) {
    return {
      status: 'breakdown',
      message:
        'The shift is so much larger than the matrix that forming A − μI would lose its digits. Use a smaller shift, or an implicit method such as hessenberg-qr.',
    };
  }
  if (sweeps === options.maxSweeps) return { status: 'stalled', message: `Stopped at the limit of ${sweeps} sweeps.` };
  const idleCap = hasConstantShift(options) ? (options.maxSweeps ?? MAX_IDLE_SWEEPS_CONSTANT) : MAX_IDLE_SWEEPS;
  if (idleSweeps < idleCap) return undefined;
  const advice = isSafeguarded(options) ? '' : ' This run had no exceptional shifts to break the deadlock.';
  return {
    status: 'stalled',
    message: `Rows ${block.first + 1}–${block.last + 1} did not split in ${idleSweeps} sweeps.${advice}`,
  };
}
