import { abs, type Complex, divide, EPS, multiply, setComplexAt } from './complex.ts';
import { multiplyAdd, productError, sumError, WIDE } from './double-double.ts';
import { ldexp, ldexpComplex } from './scaling.ts';

/** Highest degree first. Coefficient k is mantissa k times 2^exponents[k], so that no scale can overflow. */
export interface Polynomial {
  degree: number;
  mantissas: Float64Array;
  moduli: Float64Array;
  exponents: Int32Array;
}

/** |p(x)|, |x p′(x)| and the error of p(x), all in units of 2^exponent. */
export interface Residual {
  value: number;
  slope: number;
  noise: number;
  exponent: number;
}

export interface Evaluation extends Residual {
  /** x p′(x) / p(x), whose inverse is the relative size of Newton's step. */
  logSlope: Complex;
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

/** The running sums: two complex double-doubles, and the sum of the moduli of the terms. */
const [VALUE, SLOPE, MAGNITUDE] = [0, WIDE, 2 * WIDE];
const sums = new Float64Array(MAGNITUDE + 1);

/**
 * Takes in the terms from `first` on, at x = unit · 2^step, as far as the sums stay in range, and returns the next.
 * They are in units of 2^(base + k · step) after term k. The value's step is `multiplyAdd`, held in local variables.
 */
// biome-ignore format: one complex number to a line
function addTerms(p: Polynomial, first: number, unit: Complex, step: number, base: number, wideSlope: boolean): number {
  const { degree, mantissas, moduli, exponents } = p;
  const x = unit[0], y = unit[1], modulus = abs(unit);
  let re = sums[VALUE], reTail = sums[VALUE + 1], im = sums[VALUE + 2], imTail = sums[VALUE + 3];
  let slopeRe = sums[SLOPE], slopeIm = sums[SLOPE + 2];
  let magnitude = sums[MAGNITUDE];
  let k = first;
  for (; k <= degree; k++) {
    const gap = moduli[k] > 0 ? exponents[k] - base - k * step : NOTHING;
    if (k > first && (gap > REACH || magnitude > LARGE || magnitude < SMALL)) break;
    const weight = gap < -VANISHING ? 0 : POWERS[gap + VANISHING];
    const termRe = mantissas[2 * k] * weight, termIm = mantissas[2 * k + 1] * weight;
    magnitude = magnitude * modulus + moduli[k] * weight;

    if (wideSlope) {
      sums[VALUE] = re; sums[VALUE + 1] = reTail; sums[VALUE + 2] = im; sums[VALUE + 3] = imTail;
      multiplyAdd(sums, SLOPE, SLOPE, x, y, VALUE);
    } else {
      const next = slopeRe * x - slopeIm * y + re;
      slopeIm = slopeRe * y + slopeIm * x + im;
      slopeRe = next;
    }

    const reX = re * x, imY = im * y, reY = re * y, imX = im * x;
    const productRe = reX - imY, productIm = reY + imX;
    const totalRe = productRe + termRe, totalIm = productIm + termIm;
    const errorRe = productError(re, x, reX) - productError(im, y, imY) + sumError(reX, -imY, productRe)
      + sumError(productRe, termRe, totalRe) + (reTail * x - imTail * y);
    const errorIm = productError(re, y, reY) + productError(im, x, imX) + sumError(reY, imX, productIm)
      + sumError(productIm, termIm, totalIm) + (reTail * y + imTail * x);
    re = totalRe + errorRe; im = totalIm + errorIm;
    reTail = sumError(totalRe, errorRe, re); imTail = sumError(totalIm, errorIm, im);
  }
  sums[VALUE] = re; sums[VALUE + 1] = reTail; sums[VALUE + 2] = im; sums[VALUE + 3] = imTail;
  if (!wideSlope) {
    sums[SLOPE] = slopeRe; sums[SLOPE + 2] = slopeIm;
  }
  sums[MAGNITUDE] = magnitude;
  return k;
}

/**
 * Horner's rule in double-double, at x ≠ 0. With `wideSlope`, the derivative is in double-double too. `magnitude` is the
 * sum of the moduli of the terms, in the units of the value.
 */
export function horner(p: Polynomial, x: Complex, wideSlope: boolean): Evaluation & { magnitude: number } {
  const { degree, moduli, exponents } = p;
  const step = exponentOf(x);
  const unit = ldexpComplex(x, -step);
  let base = exponents[0];
  sums.fill(0);
  for (let k = addTerms(p, 0, unit, step, base, wideSlope); k <= degree; ) {
    const gap = moduli[k] > 0 ? exponents[k] - base - k * step : NOTHING;
    const shift = Math.max(Math.round(Math.log2(sums[MAGNITUDE])), gap);
    for (let i = 0; i < sums.length; i++) sums[i] = ldexp(sums[i], -shift);
    base += shift;
    k = addTerms(p, k, unit, step, base, wideSlope);
  }
  const value: Complex = [sums[VALUE], sums[VALUE + 2]];
  const slope = multiply([sums[SLOPE], sums[SLOPE + 2]], unit);
  const magnitude = sums[MAGNITUDE];
  const noise = (1 + degree / 4) * EPS ** 2 * magnitude;
  const exponent = base + degree * step;
  return { logSlope: divide(slope, value), value: abs(value), slope: abs(slope), magnitude, noise, exponent };
}

/** Quicker: the derivative is taken in doubles unless that leaves it under 8 digits. */
export function evaluateAt(p: Polynomial, x: Complex): Evaluation {
  const quick = horner(p, x, false);
  return quick.slope * EPS > 1e8 * quick.noise ? quick : horner(p, x, true);
}
