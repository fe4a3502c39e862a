import { abs, type Complex, divide, EPS, multiply, setComplexAt } from './complex.ts';
import { multiplyAdd, WIDE } from './double-double.ts';
import { ldexp, ldexpComplex } from './scaling.ts';

/** Highest degree first. Coefficient k is mantissa k times 2^exponents[k], so that no scale can overflow. */
export interface Polynomial {
  degree: number;
  mantissas: Float64Array;
  moduli: Float64Array;
  exponents: Int32Array;
}

export interface Evaluation {
  /** x p′(x) / p(x), whose inverse is the relative size of Newton's step. */
  logSlope: Complex;
  /** |p(x)|, |x p′(x)| and the rounding error of p(x), all in units of 2^exponent. */
  value: number;
  slope: number;
  noise: number;
  exponent: number;
}

/** Stands for the exponent of zero. */
const NOTHING = -(2 ** 29);

/** The e for which z / 2^e is near one. */
export const exponentOf = ([re, im]: Complex): number =>
  Math.max(NOTHING, Math.round(Math.log2(Math.max(Math.abs(re), Math.abs(im)))));

export function polynomialFrom(coefficients: Complex[]): Polynomial {
  const exponents = Int32Array.from(coefficients, exponentOf);
  const mantissas = new Float64Array(2 * coefficients.length);
  const moduli = Float64Array.from(coefficients, (a, k) => {
    const mantissa = ldexpComplex(a, -exponents[k]);
    setComplexAt(mantissas, k, mantissa);
    return abs(mantissa);
  });
  return { degree: coefficients.length - 1, mantissas, moduli, exponents };
}

/** log₂ of the modulus of coefficient k. */
export const logCoefficient = ({ moduli, exponents }: Polynomial, k: number): number =>
  Math.log2(moduli[k]) + exponents[k];

/** The running sums stay within 2^±REACH of one, and a term that is 2^VANISHING times smaller is dropped. */
const REACH = 200;
const VANISHING = 600;
const [SMALL, LARGE] = [2 ** -REACH, 2 ** REACH];
const POWERS = Float64Array.from({ length: VANISHING + REACH + 1 }, (_, k) => 2 ** (k - VANISHING));

const [VALUE, SLOPE, TERM] = [0, WIDE, 2 * WIDE];
const sums = new Float64Array(3 * WIDE);

/**
 * Horner's rule in double-double, at x ≠ 0. With `wideSlope`, the derivative is in double-double too. `magnitude` is the
 * sum of the moduli of the terms, in the units of the value.
 */
export function horner(
  { degree, mantissas, moduli, exponents }: Polynomial,
  x: Complex,
  wideSlope: boolean,
): Evaluation & { magnitude: number } {
  const step = exponentOf(x);
  const unit = ldexpComplex(x, -step);
  const [re, im] = unit;
  const modulus = abs(unit);
  let exponent = exponents[0] - step;
  let magnitude = 0;
  sums.fill(0);
  for (let k = 0; k <= degree; k++) {
    exponent += step;
    const dwarfed = moduli[k] > 0 && exponents[k] - exponent > REACH;
    if (dwarfed || magnitude > LARGE || (magnitude < SMALL && k > 0)) {
      const shift = Math.max(Math.round(Math.log2(magnitude)), moduli[k] > 0 ? exponents[k] - exponent : NOTHING);
      for (let i = 0; i < TERM; i++) sums[i] = ldexp(sums[i], -shift);
      magnitude = ldexp(magnitude, -shift);
      exponent += shift;
    }
    const gap = exponents[k] - exponent;
    const weight = moduli[k] === 0 || gap < -VANISHING ? 0 : POWERS[gap + VANISHING];
    sums[TERM] = mantissas[2 * k] * weight;
    sums[TERM + 2] = mantissas[2 * k + 1] * weight;
    if (wideSlope) {
      multiplyAdd(sums, SLOPE, SLOPE, re, im, VALUE);
    } else {
      const real = sums[SLOPE];
      sums[SLOPE] = real * re - sums[SLOPE + 2] * im + sums[VALUE];
      sums[SLOPE + 2] = real * im + sums[SLOPE + 2] * re + sums[VALUE + 2];
    }
    multiplyAdd(sums, VALUE, VALUE, re, im, TERM);
    magnitude = magnitude * modulus + moduli[k] * weight;
  }
  const value: Complex = [sums[VALUE], sums[VALUE + 2]];
  const slope = multiply([sums[SLOPE], sums[SLOPE + 2]], unit);
  const noise = (1 + degree / 4) * EPS ** 2 * magnitude;
  return { logSlope: divide(slope, value), value: abs(value), slope: abs(slope), magnitude, noise, exponent };
}

/** Quicker: the derivative is taken in doubles unless that leaves it under 8 digits. */
export function evaluateAt(p: Polynomial, x: Complex): Evaluation {
  const quick = horner(p, x, false);
  return quick.slope * EPS > 1e8 * quick.noise ? quick : horner(p, x, true);
}
