import { abs, type Complex, complexAt, hypot, multiply, polar, setComplexAt, subtract } from '../../numeric/complex.ts';
import { exponentOf } from '../../numeric/horner.ts';
import { ldexp, ldexpComplex, vectorNorm } from '../../numeric/scaling.ts';

const RANGE = 200;
const [LARGE, SMALL] = [2 ** RANGE, 2 ** -RANGE];

/** Horner's rule. The coefficients come lowest degree first. */
function valueAt(coefficients: Float64Array, [x, y]: Complex): Complex {
  let re = 0;
  let im = 0;
  for (let at = coefficients.length - 2; at >= 0; at -= 2) {
    const next = re * x - im * y + coefficients[at];
    im = re * y + im * x + coefficients[at + 1];
    re = next;
  }
  return [re, im];
}

/** 2^exponent Π(w z − λ), over triples (w, Re λ, Im λ). Partial products may be far out of range. */
function productAt(factors: Float64Array, exponent: number, [x, y]: Complex): Complex {
  let re = 1;
  let im = 0;
  let power = exponent;
  for (let at = 0; at < factors.length; at += 3) {
    const a = factors[at] * x - factors[at + 1];
    const b = factors[at] * y - factors[at + 2];
    const next = re * a - im * b;
    im = re * b + im * a;
    re = next;
    const size = Math.abs(re) + Math.abs(im);
    if (size > LARGE || size < SMALL) {
      const factor = size > LARGE ? SMALL : LARGE;
      re *= factor;
      im *= factor;
      power += size > LARGE ? RANGE : -RANGE;
    }
  }
  return ldexpComplex([re, im], power);
}

/**
 * The coefficient error of all the roots, to about n·eps, from the values of p(z) − p₀ Π(z − λ) at n + 1 equally spaced
 * points of the unit circle. A figure below `enough` may be too large. The coefficients come highest degree first.
 */
export function errorOnCircle(coefficients: Complex[], roots: Complex[], enough: number): number {
  const count = coefficients.length;
  const unit = coefficients.reduce((most, a) => Math.max(most, exponentOf(a)), Number.NEGATIVE_INFINITY);
  const scaled = new Float64Array(2 * count);
  let largest = 0;
  for (const [k, a] of coefficients.entries()) {
    setComplexAt(scaled, count - 1 - k, ldexpComplex(a, -unit));
    largest = Math.max(largest, abs(complexAt(scaled, count - 1 - k)));
  }
  const leading = ldexpComplex(coefficients[0], -exponentOf(coefficients[0]));
  const factors = new Float64Array(3 * roots.length);
  let exponent = exponentOf(coefficients[0]) - unit;
  roots.forEach((root, k) => {
    const size = Math.max(0, exponentOf(root));
    factors.set([ldexp(1, -size), ...ldexpComplex(root, -size)], 3 * k);
    exponent += size;
  });

  const differences = new Float64Array(2 * count);
  for (let j = 0; j < count; j++) {
    // Off the axes, z − λ is zero or far from underflow.
    const z = polar(1, (2 * Math.PI * j + 1) / count);
    setComplexAt(differences, j, subtract(valueAt(scaled, z), multiply(leading, productAt(factors, exponent, z))));
  }
  // By Parseval, the root mean square of the values is the 2-norm of the coefficients.
  const bound = vectorNorm(differences) / Math.sqrt(count) / largest;
  if (!Number.isFinite(bound)) return Number.POSITIVE_INFINITY;
  if (bound <= enough) return bound;
  // That can be √n too much. The Fourier transform gives the coefficients themselves, up to phases.
  let worst = 0;
  for (let k = 0; k < count; k++) {
    worst = Math.max(worst, hypot(...valueAt(differences, polar(1, (-2 * Math.PI * k) / count))));
  }
  return worst / count / largest;
}
