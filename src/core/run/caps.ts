import { hasConstantShift } from '../methods/options.ts';
import { fixedShiftExceeds, isSafeguarded } from '../methods/shared/shift-policy.ts';
import type { Progress, RunSoFar } from './progress.ts';

/** Sweeps without a split before giving up. A constant shift converges only linearly, and gets far more. */
const MAX_IDLE_SWEEPS = 100;
const MAX_IDLE_SWEEPS_CONSTANT = 5_000;

/** Why a run that has not finished should not go on, if it should not. */
export function reasonToGiveUp({ method, options, progress, state }: RunSoFar): Progress['outcome'] {
  const { block, idleSweeps, shift, sweeps } = progress;
  const stagnation =
    !isSafeguarded(options) && idleSweeps > 0 && shift && method.shifts?.stagnation?.(state, block, shift.value);
  if (stagnation) return { status: 'stalled', message: stagnation };
  if (fixedShiftExceeds(options, state.exponent)) {
    return { status: 'breakdown', message: 'The shift is so much larger than the matrix that a sweep would overflow.' };
  }
  if (method.shifts?.largest && fixedShiftExceeds(options, state.exponent, method.shifts.largest(state))) {
    return {
      status: 'breakdown',
      message:
        'The shift is so much larger than the matrix that forming A − μI would lose its digits. Use a smaller shift, or an implicit method such as hessenberg-qr.',
    };
  }
  if (sweeps === options.maxSweeps)
    return { status: 'stalled', message: `Stopped at the limit of ${sweeps} ${sweeps === 1 ? 'sweep' : 'sweeps'}.` };
  const idleCap = hasConstantShift(options) ? (options.maxSweeps ?? MAX_IDLE_SWEEPS_CONSTANT) : MAX_IDLE_SWEEPS;
  if (idleSweeps < idleCap) return undefined;
  const advice = isSafeguarded(options) ? '' : ' This run had no exceptional shifts to break the deadlock.';
  return {
    status: 'stalled',
    message: `Rows ${block.first + 1}–${block.last + 1} did not split in ${idleSweeps} sweeps.${advice}`,
  };
}
