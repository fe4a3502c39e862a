import { abs, type Complex, complexAt, EPS, hypot, polar, setComplexAt, subtract } from '../../numeric/complex.ts';
import { exponentOf } from '../../numeric/horner.ts';
import { ldexp, ldexpComplex, vectorNorm } from '../../numeric/scaling.ts';

const RANGE = 200;
const [LARGE, SMALL] = [2 ** RANGE, 2 ** -RANGE];

/** Horner's rule, with the leading coefficient given apart. */
function valueAt(coefficients: Float64Array, leading: number, [x, y]: Complex): Complex {
  let re = leading;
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
 * An upper bound on the coefficient error of a monic polynomial's roots, relative to its largest coefficient, from the
 * values of p(z) − Π(z − λ) at n + 1 equally spaced points of the unit circle. It is sharp unless it is below `enough`.
 */
export function errorOnCircle(coefficients: Float64Array, roots: Complex[], enough: number): number {
  const count = roots.length + 1;
  const largest = roots.reduce((most, _, k) => Math.max(most, abs(complexAt(coefficients, k))), 1);
  const unit = Math.round(Math.log2(largest));
  const scaled = coefficients.map((x) => ldexp(x, -unit));
  const factors = new Float64Array(3 * roots.length);
  let exponent = -unit;
  roots.forEach((root, k) => {
    const size = Math.max(0, exponentOf(root));
    factors.set([ldexp(1, -size), ...ldexpComplex(root, -size)], 3 * k);
    exponent += size;
  });

  const differences = new Float64Array(2 * count);
  for (let j = 0; j < count; j++) {
    // Off the axes, z − λ is zero or far from underflow.
    const z = polar(1, (2 * Math.PI * j + 1) / count);
    setComplexAt(differences, j, subtract(valueAt(scaled, ldexp(1, -unit), z), productAt(factors, exponent, z)));
  }
  const relative = (error: number): number => error / ldexp(largest, -unit) + 8 * count ** 1.5 * EPS;
  // By Parseval, the root mean square of the values is the 2-norm of the coefficients.
  const bound = relative(vectorNorm(differences) / Math.sqrt(count));
  if (bound <= enough) return bound;
  // That can be √n too much. The Fourier transform gives the coefficients themselves, up to phases.
  let worst = 0;
  for (let k = 0; k < count; k++) {
    worst = Math.max(worst, hypot(...valueAt(differences, 0, polar(1, (-2 * Math.PI * k) / count))));
  }
  return relative(worst / count);
}
