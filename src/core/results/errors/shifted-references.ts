import { abs, add, type Complex, distance, divide, EPS, multiply, negate } from '../../numeric/complex.ts';
import { residual } from '../../numeric/linear-solve.ts';
import { factorInPlace, solveInPlace } from '../../numeric/lu.ts';
import { copy, entry, frobeniusNorm, type Matrix, sum, tabulate, toRows } from '../../numeric/matrix.ts';
import { ldexp, ldexpComplex } from '../../numeric/scaling.ts';
import { evenUnits, magnitudesOf } from '../../problems/backward-error/even-units.ts';
import { rescaledCoefficients } from '../../problems/backward-error/matrix-polynomial.ts';
import { companionPencil, type Pencil } from '../../problems/pencil.ts';
import type { Reference } from './estimate.ts';
import type { FormedMatrix } from './formed-matrix.ts';
import { schurReferences } from './schur-references.ts';

/*
 * The matrix (A − σB)⁻¹ B has the eigenvalues 1 / (λ − σ), and zeros for the infinite ones. So the bounds for one matrix
 * serve a pencil too, with no decision about rank. They are sharpest for the λ that are about as large as σ.
 */

const MAX_REFINEMENTS = 12;

/** A power of two times one of these multiplies B without rounding. */
const DIRECTIONS: Complex[] = [
  [0, 1],
  [-1, 0],
  [1, 0],
  [0, -1],
];

/** (A − σB)⁻¹ B, refined against the exact A − σB. Undefined if that is singular to working precision. */
function shiftedInverse({ a, b }: Pencil, shift: Complex): FormedMatrix | undefined {
  const size = a.height;
  const shifted = tabulate(size, size, (i, j) => multiply(negate(shift), entry(b, i, j)));
  const factors = factorInPlace(sum(a, shifted));
  if (!factors) return undefined;
  const sideBySide = tabulate(size, 2 * size, (i, j) => entry(j < size ? a : shifted, i, j % size));
  let x = copy(b);
  solveInPlace(factors, x);
  for (let pass = 0; pass < MAX_REFINEMENTS && x.data.every(Number.isFinite); pass++) {
    const twice = tabulate(2 * size, size, (i, j) => entry(x, i % size, j));
    const correction = residual(sideBySide, twice, b);
    solveInPlace(factors, correction);
    if (frobeniusNorm(correction) <= 4 * EPS * frobeniusNorm(x)) {
      const doubt = (i: number, j: number): number => EPS * abs(entry(x, i, j)) + 2 * abs(entry(correction, i, j));
      return { a: x, uncertainty: tabulate(size, size, doubt) };
    }
    x = sum(x, correction);
  }
  return undefined;
}

/** The disc about μ, carried to λ = (σ + 1/μ) 2^exponent. One that holds zero says nothing of any finite λ. */
function carriedBack({ value, bound, condition }: Reference, shift: Complex, exponent: number): Reference {
  const modulus = abs(value);
  if (!(bound < modulus)) return { value: [0, 0], bound: Number.POSITIVE_INFINITY, condition };
  const rounding = 4 * EPS * (1 / modulus + abs(shift));
  return {
    value: ldexpComplex(add(shift, divide([1, 0], value)), exponent),
    bound: ldexp(bound / modulus / (modulus - bound) + rounding, exponent) + 2 * Number.MIN_VALUE,
    condition,
  };
}

/** References for a matrix polynomial, with a σ of modulus about 2^exponent that keeps away from the values found. */
export function shiftedReferences(coefficients: Matrix[], exponent: number, found: Complex[]): Reference[] | undefined {
  const scaled = rescaledCoefficients(coefficients, exponent);
  const pencil = companionPencil(scaled.map(evenUnits(magnitudesOf(scaled)).evened).map(toRows));
  const values = found.map((z) => ldexpComplex(z, -exponent));
  const clearance = (shift: Complex): number => Math.min(1, ...values.map((z) => distance(z, shift) / abs(shift)));
  const shifts = [0, 1, -1].flatMap((power) => DIRECTIONS.map((direction) => ldexpComplex(direction, power)));
  // If only some eigenvalues were found, the best σ may be one of the others.
  for (const shift of shifts.sort((p, q) => clearance(q) - clearance(p)).slice(0, 2)) {
    const formed = shiftedInverse(pencil, shift);
    if (formed) return schurReferences({ ...formed, exponent: 0 }).map((disc) => carriedBack(disc, shift, exponent));
  }
  return undefined;
}
