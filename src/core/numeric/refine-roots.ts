import { aberth } from './aberth.ts';
import { abs, type Complex, distance, EPS, isZero, type Scalar, toComplex } from './complex.ts';
import { evaluateAt, type Polynomial, polynomialFrom, type Residual } from './horner.ts';
import { longHorner } from './long-horner.ts';
import { settleByNewton } from './newton.ts';
import { errorBounds } from './root-bounds.ts';
import { newtonPolygon, nudged, startsFor } from './root-starts.ts';
import { type BoundedRoots, gatherMultipleRoots, restoreSymmetry, withoutDust } from './root-tidying.ts';

/** log₂ of the range of doubles. */
const [UNDERFLOW, OVERFLOW] = [-1075, 1024];

/** The polynomial less its leading zeros and the roots that are zero, or round to it. Undefined if a root overflows. */
function prepare(coefficients: Scalar[]): { p: Polynomial; zeros: number; real: boolean } | undefined {
  const given = coefficients.map(toComplex);
  const all = given.slice(given.findIndex((a) => !isZero(a)));
  const polygon = newtonPolygon(polynomialFrom(all));
  if (polygon[0]?.logRadius >= OVERFLOW) return undefined;
  const degree = polygon.filter(({ logRadius }) => logRadius > UNDERFLOW).length;
  return {
    p: polynomialFrom(all.slice(0, degree + 1)),
    zeros: all.length - 1 - degree,
    real: all.every((a) => a[1] === 0),
  };
}

function bounded(p: Polynomial, roots: Complex[], residuals: Residual[]): BoundedRoots | undefined {
  const bounds = errorBounds(p, roots, residuals);
  return bounds && { roots, bounds };
}

function byNewton(p: Polynomial, guesses: Complex[]): BoundedRoots | undefined {
  const settled = guesses.length === p.degree && settleByNewton(p, guesses);
  if (!settled) return undefined;
  const [roots, residuals] = [settled.map(({ root }) => root), settled.map(({ residual }) => residual)];
  return bounded(p, roots, residuals);
}

function byAberth(p: Polynomial, guesses: Complex[]): BoundedRoots | undefined {
  const roots = startsFor(p, guesses);
  if (!aberth(p, roots)) return undefined;
  const residuals = roots.map((x) => evaluateAt(p, x));
  return bounded(p, roots, residuals);
}

/**
 * All the roots, as accurately as double-double evaluation allows. Root k comes from guess k; guesses may be poor, or
 * too few. Undefined if the iteration did not finish or its answer failed the check.
 */
export function refineRoots(coefficients: Scalar[], guesses: Complex[]): BoundedRoots | undefined {
  const prepared = prepare(coefficients);
  if (!prepared) return undefined;
  const { p, zeros, real } = prepared;

  // Zero roots take the places of the guesses that are zero, then places without a guess, then those of the smallest.
  const places = Array.from({ length: p.degree + zeros }, (_, k) => k);
  const size = (k: number): number => (guesses[k] ? abs(guesses[k]) : Number.MIN_VALUE);
  const zeroPlaces = new Set(places.toSorted((i, j) => size(i) - size(j) || j - i).slice(0, zeros));
  const others = places.filter((k) => !zeroPlaces.has(k));
  const kept = guesses.filter((_, k) => !zeroPlaces.has(k));

  const found = byNewton(p, kept) ?? byAberth(p, kept) ?? (kept.length > 0 ? byAberth(p, []) : undefined);
  if (!found) return undefined;
  gatherMultipleRoots(p, found);
  if (real) restoreSymmetry(found);
  const all: BoundedRoots = { roots: places.map(() => [0, 0]), bounds: places.map(() => 0) };
  for (const [k, place] of others.entries()) {
    all.roots[place] = withoutDust(found.roots[k]);
    all.bounds[place] = found.bounds[k];
  }
  return all;
}

/** Steps of Horner's rule in long integers that one polynomial may take. */
const MAX_LONG_WORK = 2e7;

/**
 * Refines all the roots further, in long integers. Roots too ill conditioned for double-double each stop at a root of
 * another nearby polynomial, and then do not multiply out to any. Undefined if that is too much work, or fails.
 */
export function sharpenRoots(coefficients: Scalar[], roots: Complex[]): Complex[] | undefined {
  const prepared = prepare(coefficients);
  const sharp = roots.filter((x) => !isZero(x)).map(nudged);
  if (sharp.length !== prepared?.p.degree || 20 * sharp.length ** 2 > MAX_LONG_WORK) return undefined;
  return aberth(prepared.p, sharp, longHorner, MAX_LONG_WORK)
    ? inPlaceOfNonzero(roots, sharp, prepared.real)
    : undefined;
}

function inPlaceOfNonzero(guesses: Complex[], roots: Complex[], real: boolean): Complex[] {
  if (real) restoreSymmetry({ roots, bounds: roots.map((x) => 2 * EPS * abs(x)) });
  let next = 0;
  return guesses.map((x) => (isZero(x) ? x : withoutDust(roots[next++])));
}

/** Refines a few roots without finding the others. Undefined unless each guess was already close to its root. */
export function polishRoots(coefficients: Scalar[], guesses: Complex[]): Complex[] | undefined {
  const prepared = prepare(coefficients);
  const nonzero = guesses.filter((x) => !isZero(x));
  if (!prepared || guesses.length - nonzero.length > prepared.zeros) return undefined;
  const roots = nonzero.map(nudged);
  if (!aberth(prepared.p, roots)) return undefined;
  if (roots.some((x, k) => distance(x, nonzero[k]) > Math.sqrt(EPS) * abs(x))) return undefined;
  return inPlaceOfNonzero(guesses, roots, prepared.real);
}
