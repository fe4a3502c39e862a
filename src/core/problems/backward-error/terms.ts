import { abs, type Complex, isFiniteComplex, isZero, multiply } from '../../numeric/complex.ts';
import { exponentOf } from '../../numeric/horner.ts';
import { factorInPlace, smallestSingularValue } from '../../numeric/lu.ts';
import { entry, frobeniusNorm, type Matrix, tabulate, zeros } from '../../numeric/matrix.ts';
import { ldexpComplex } from '../../numeric/scaling.ts';
import { type Effort, probes, sampleOf } from './matrix-polynomial.ts';

/** The coefficient of λ^power is `unit` times 2^exponent, so that no scale can overflow. */
interface Term {
  power: number;
  unit: Matrix;
  norm: number;
  exponent: number;
}

/** A matrix polynomial in which each coefficient is measured against its own norm. */
export interface Terms {
  size: number;
  degree: number;
  /** Lowest power first. */
  nonzero: Term[];
}

/** The coefficients come highest degree first. Entry (i, j) of each is multiplied by 2^exponentAt(i, j). */
export function termsOf(coefficients: Matrix[], exponentAt = (_i: number, _j: number): number => 0): Terms {
  const size = coefficients[0].height;
  const nonzero = coefficients.toReversed().flatMap((a, power) => {
    const exponent = Math.round(
      a.data.reduce(
        (most, x, at) =>
          Math.max(most, Math.log2(Math.abs(x)) + exponentAt(Math.floor(at / (2 * size)), (at >> 1) % size)),
        Number.NEGATIVE_INFINITY,
      ),
    );
    if (!Number.isFinite(exponent)) return [];
    const unit = tabulate(size, size, (i, j) => ldexpComplex(entry(a, i, j), exponentAt(i, j) - exponent));
    return [{ power, unit, norm: frobeniusNorm(unit), exponent }];
  });
  return { size, degree: coefficients.length - 1, nonzero };
}

export interface RelativeValue {
  /** P(λ) / Σ ‖Pᵢ‖_F |λ|ⁱ, with which a residual is measured against each coefficient's own norm. */
  value: Matrix;
  /** Turns such a residual into one measured against the largest coefficient. At most 1. */
  leniency: number;
}

/** For a finite λ. */
export function relativeValue({ size, degree, nonzero }: Terms, root: Complex): RelativeValue {
  const value = zeros(size);
  const terms = isZero(root) ? nonzero.filter(({ power }) => power === 0) : nonzero;
  if (terms.length === 0) return { value, leniency: 1 };
  const step = isZero(root) ? 0 : exponentOf(root);
  const mantissa = ldexpComplex(root, -step);
  const logModulus = isZero(root) ? 0 : Math.log2(abs(mantissa)) + step;
  const top = Math.round(Math.max(...terms.map(({ power, exponent }) => exponent + power * logModulus)));
  // λ^reached is `factor` times 2^scale.
  let [factor, scale, reached, weight] = [[1, 0] as Complex, 0, 0, 0];
  for (const { power, unit, norm, exponent } of terms) {
    for (; reached < power; reached++) {
      const next = multiply(factor, mantissa);
      const drift = exponentOf(next);
      [factor, scale] = [ldexpComplex(next, -drift), scale + step + drift];
    }
    const [re, im] = ldexpComplex(factor, scale + exponent - top);
    weight += abs([re, im]) * norm;
    for (let at = 0; at < unit.data.length; at += 2) {
      value.data[at] += re * unit.data[at] - im * unit.data[at + 1];
      value.data[at + 1] += re * unit.data[at + 1] + im * unit.data[at];
    }
  }
  for (let at = 0; at < value.data.length; at++) value.data[at] /= weight;
  const largest = Math.max(...nonzero.map(({ norm, exponent }) => Math.log2(norm) + exponent));
  const logPowers = degree * Math.max(0, logModulus);
  return {
    value,
    leniency: Math.min(1, weight * 2 ** (top - largest - logPowers)),
  };
}

/**
 * For each λ, σ_min(P(λ)) / Σ ‖Pᵢ‖ |λ|ⁱ: the least change of each coefficient, relative to its own norm, that makes λ an
 * eigenvalue. They come by rising modulus, and may be infinite. Those beyond the budget take the worse of their neighbours.
 */
export function termwiseErrors(terms: Terms, byModulus: Complex[], { enough, budget }: Effort): number[] {
  const { size, degree, nonzero } = terms;
  const start = probes(size, 1).data;
  const errorAt = (p: Terms, z: Complex): number =>
    smallestSingularValue(factorInPlace(relativeValue(p, z).value), start.slice(), enough);
  const finite = byModulus.filter(isFiniteComplex);
  const places = sampleOf([...finite.keys()], budget / (size * size * (degree + size / 3)));
  const measured = places.map((place) => errorAt(terms, finite[place]));
  let next = 0;
  const errors = finite.map((_, place) => {
    if (places[next] < place) next++;
    return places[next] === place ? measured[next] : Math.max(measured[next - 1], measured[next]);
  });
  if (finite.length === byModulus.length) return errors;
  const atInfinity = errorAt({ ...terms, nonzero: nonzero.filter(({ power }) => power === degree) }, [1, 0]);
  return byModulus.map((_, place) => errors[place] ?? atInfinity);
}
