import { abs, add, type Complex, divide, EPS, isZero, multiply, subtract } from './complex.ts';
import { horner, type Polynomial, type Residual } from './horner.ts';

const MAX_STEPS = 3;
/** The relative error that a settled root may have, besides its rounding. */
const SETTLED = 1e-3 * EPS;
/** Beyond this, the degree times the relative step is too large for the bound on Taylor's remainder. */
const MAX_DRIFT = 0.1;

export interface SettledRoot {
  root: Complex;
  residual: Residual;
}

/**
 * Newton's step from x ≠ 0, if it is short. The value of p at its end comes from the tangent, which spares a second
 * evaluation. Taylor's remainder and the rounding error of the slope count as noise.
 */
function shortStep(p: Polynomial, x: Complex): SettledRoot | undefined {
  const { logSlope, value, slope, magnitude, noise, exponent } = horner(p, x, false);
  if (value <= noise) return { root: x, residual: { value, slope, noise, exponent } };
  const root = subtract(x, divide(x, logSlope));
  const move = divide(subtract(root, x), x);
  const drift = p.degree * Math.max(value / slope, abs(move));
  if (!(drift < MAX_DRIFT)) return undefined;
  const onTangent = value * abs(add([1, 0], multiply(logSlope, move)));
  const remainder = magnitude * drift * (drift + 8 * p.degree * EPS);
  return { root, residual: { value: onTangent, slope, noise: noise + remainder, exponent } };
}

function settle(p: Polynomial, guess: Complex): SettledRoot | undefined {
  let x = guess;
  for (let steps = 1; steps <= MAX_STEPS && !isZero(x); steps++) {
    const step = shortStep(p, x);
    if (!step) break;
    x = step.root;
    // A real or imaginary part that is far smaller than the other gets further steps, for digits of its own.
    const share = steps < MAX_STEPS ? Math.min(Math.abs(x[0]), Math.abs(x[1])) / abs(x) : 1;
    if (step.residual.noise < SETTLED * share * step.residual.slope) return step;
  }
  return undefined;
}

/**
 * Takes good guesses at simple roots to full accuracy, most of them with one evaluation. Undefined if any is not that
 * good. Two guesses may lead to the same root.
 */
export function settleByNewton(p: Polynomial, guesses: Complex[]): SettledRoot[] | undefined {
  const all: SettledRoot[] = [];
  for (const guess of guesses) {
    const settled = settle(p, guess);
    if (!settled) return undefined;
    all.push(settled);
  }
  return all;
}
