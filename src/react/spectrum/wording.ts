import { NO_FUNCTION, poleOf, shiftsOf } from '../../core/analysis/spectrum/step-function.ts';
import { type Complex, isFiniteComplex } from '../../core/numeric/complex.ts';
import { formatReal, formatScalar } from '../../core/numeric/format.ts';
import type { Result } from '../../core/run/result.ts';
import { powerOfTen } from '../../viewer/wording.ts';
import type { Effect, Scope } from './use-spectrum.ts';

/** The number with this logarithm, which may itself be out of range. */
export function formatPower(exponent: number): string {
  if (exponent === Number.NEGATIVE_INFINITY) return '0';
  if (Math.abs(exponent) > 3)
    return exponent < -300 || exponent > 300 ? powerOfTen(Math.round(exponent)) : formatReal(10 ** exponent, 1);
  // A rate near 1 differs from it in its third digit.
  return formatReal(10 ** exponent, Math.abs(exponent) < 0.01 ? 3 : 2);
}

export const formatPoint = (point: Complex, digits?: number): string =>
  isFiniteComplex(point) ? formatScalar(point, digits) : '∞';

/** |p| in symbols. */
export function formulaOf({ sweep, number, position, averaged }: Effect, scope: Scope): string {
  if (scope === 'all' && number > 1) return `|p| of sweeps 1–${number}`;
  if (averaged && averaged.length > 1) return '|p| on average';
  const { length } = shiftsOf(sweep);
  const numerator = length === 1 ? '|λ − μ|' : length === 2 ? '|λ − μ| |λ − μ′|' : `∏ |λ − μ|, ${length} shifts`;
  const hasPole = averaged ? averaged.some(isFiniteComplex) : poleOf(sweep, position);
  return hasPole ? `${numerator} / |λ − κ|` : numerator;
}

export function captionOf(effect: Effect | undefined, awaited: boolean, { singular }: Result): string {
  if (singular) return 'The pencil is singular: det(A − λB) is zero for every λ, so there is no spectrum to show.';
  if (!effect) return 'This run needs no sweeps.';
  const { p, position, predicted, measured, sweep, averaged = [] } = effect;
  if (!p) return `There are no rates, because ${NO_FUNCTION}.`;
  const colours = `${sweep.shift.fallback ? 'This is a fallback. ' : ''}Eigenvalues sink in orange and rise in blue.`;
  if (predicted === undefined)
    return `${colours} ${awaited ? 'Computing the rates…' : 'Rates need all the eigenvalues.'}`;
  const found = measured === undefined ? '' : `, ×${formatPower(measured)} measured`;
  return `${colours} The rate below row ${position + 1} is ×${formatPower(predicted)} ${averaged.length > 1 ? 'on average' : 'in the long run'}${found}.`;
}
