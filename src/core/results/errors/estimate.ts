import { blockSizes, rootExponent } from '../../methods/shared/companion/root-scaling.ts';
import { cheapestAssignment } from '../../numeric/assignment.ts';
import { abs, type Complex, distance, EPS, isZero } from '../../numeric/complex.ts';
import { exponentOf } from '../../numeric/horner.ts';
import { entry, type Matrix, toRows } from '../../numeric/matrix.ts';
import { ldexp } from '../../numeric/scaling.ts';
import { asPolynomial } from '../../problems/companion-form.ts';
import { InputError } from '../../problems/input-error.ts';
import { MAX_ESTIMATED_ORDER } from '../../problems/limits.ts';
import { coefficientsOf } from '../../problems/pencil.ts';
import { orderOf, type Problem } from '../../problems/problem.ts';
import { triangleOf } from '../../problems/triangle.ts';
import type { Driver } from '../../run/driver.ts';
import type { Result } from '../../run/result.ts';
import { formedMatrix } from './formed-matrix.ts';
import { rootReferences } from './root-references.ts';
import { schurReferences } from './schur-references.ts';
import { shiftedReferences } from './shifted-references.ts';

/** An eigenvalue found anew from the problem as given, by which a run's own can be judged. */
export interface Reference {
  value: Complex;
  /** A true eigenvalue is at most this far away. */
  bound: number;
  condition: number;
}

/** An error above this share of an eigenvalue costs it about half of its digits. */
const HALF_THE_DIGITS = 1e-8;
/** A reference with a smaller relative bound is not worth another Schur form. */
const SHARP_ENOUGH = 1e-11;
/** A set of references serves the eigenvalues within this many powers of two of its scale. */
const SCALES_SERVED = 6;
/** Beyond this many eigenvalues, fewer scales are tried. */
const LARGE_ORDER = 100;

const UNKNOWN: Reference = { value: [0, 0], bound: Number.POSITIVE_INFINITY, condition: Number.POSITIVE_INFINITY };

export interface ErrorEstimate {
  /** The problem as given has an eigenvalue within this distance. */
  error: number;
  /** What the eigenvalue was measured against. */
  reference: Reference;
  /** Whether the error deserves a warning. */
  doubtful: boolean;
}

/** Each value is paired with a reference of its own, so one that was found twice is right only once. */
function judgedBy(references: Reference[], found: Complex[]): ErrorEstimate[] {
  const errorOf = (i: number, j: number): number => {
    const error = distance(found[i], references[j].value) + references[j].bound;
    return Number.isFinite(error) ? error : Number.MAX_VALUE;
  };
  // By the logarithm the pairing wins the most digits, so a right value keeps its partner from a wrong one.
  const partners = cheapestAssignment(found.length, references.length, (i, j) =>
    Math.log(errorOf(i, j) + Number.MIN_VALUE),
  );
  const radius = references.reduce((most, { value }) => Math.max(most, abs(value)), 0);
  return partners.map((j, i) => {
    const reference = references[j];
    // The last term lets the estimate hold against the true value rounded to a double, too.
    const error = Math.min(Number.MAX_VALUE, errorOf(i, j) * (1 + 8 * EPS) + (EPS / 2) * abs(found[i]));
    // An eigenvalue near zero has few digits in any case. That is harmless if the error is tiny beside the others,
    // unless the reference shows that far more was to be had.
    const harmless = error <= HALF_THE_DIGITS * radius && error <= 1e3 * Math.max(reference.bound, EPS ** 2 * radius);
    return { error, reference, doubtful: error > HALF_THE_DIGITS * abs(found[i]) && !harmless };
  });
}

/** The references of the companion matrix, unless the leading coefficient cannot be divided by. */
function monicReferences(coefficients: Matrix[]): Reference[] | undefined {
  try {
    return schurReferences(formedMatrix({ kind: 'matrix-polynomial', coefficients: coefficients.map(toRows) }));
  } catch (fault) {
    if (fault instanceof InputError) return undefined;
    throw fault;
  }
}

/** No one set of references suits eigenvalues of all sizes, so more are made at the sizes that are least well served. */
function judgedAtSeveralScales(coefficients: Matrix[], found: Complex[]): ErrorEstimate[] {
  let best = judgedBy(monicReferences(coefficients) ?? found.map(() => UNKNOWN), found);
  const typical = rootExponent(blockSizes(coefficients), {});
  const scales = found.map((z) => (isZero(z) ? typical : exponentOf(z)));
  const tried: number[] = [];
  while (tried.length < (found.length > LARGE_ORDER ? 3 : 8)) {
    const wanting = scales
      .filter((scale, k) => best[k].reference.bound > ldexp(SHARP_ENOUGH, scale))
      .filter((scale) => tried.every((other) => Math.abs(scale - other) > SCALES_SERVED))
      .sort((a, b) => a - b);
    if (wanting.length === 0) break;
    const scale = wanting[wanting.length >> 1];
    tried.push(scale);
    const references = shiftedReferences(coefficients, scale, found);
    if (references) best = judgedBy(references, found).map((next, k) => (next.error < best[k].error ? next : best[k]));
  }
  return best;
}

/** A triangle's eigenvalues are known exactly, however ill conditioned they are. */
const diagonalReferences = (t: Matrix): Reference[] =>
  schurReferences(formedMatrix({ kind: 'matrix', rows: toRows(t) })).map(({ condition }, k) => ({
    value: entry(t, k, k),
    bound: 0,
    condition,
  }));

/** Judges some or all of a problem's finite eigenvalues, however they were found. */
export function estimateErrors(problem: Problem, found: Complex[]): ErrorEstimate[] {
  if (found.length === 0) return [];
  const polynomial = problem.kind === 'polynomial' ? problem : asPolynomial(problem)?.polynomial;
  if (polynomial) return judgedBy(rootReferences(polynomial.coefficients, found), found);
  const triangle = triangleOf(problem);
  if (triangle) return judgedBy(diagonalReferences(triangle.t), found);
  return problem.kind === 'pencil' || problem.kind === 'matrix-polynomial'
    ? judgedAtSeveralScales(coefficientsOf(problem), found)
    : judgedBy(schurReferences(formedMatrix(problem)), found);
}

/** To be called before the run, so that nobody waits only to be turned down. */
export function refuseCostlyErrors({ problem, options }: Driver): void {
  if (!options.errors || orderOf(problem) <= MAX_ESTIMATED_ORDER || asPolynomial(problem)) return;
  throw new InputError(
    `Error estimates need a dense Schur form, for which the limit is order ${MAX_ESTIMATED_ORDER}, but this problem has order ${orderOf(problem)}. Solve it without the option errors.`,
  );
}

/** Adds error estimates to the result of a finished driver, if its options ask for them. */
export const withErrors = ({ problem, options }: Driver, result: Result): Result =>
  options.errors
    ? { ...result, errors: estimateErrors(problem, result.eigenvalues).map(({ error }) => error) }
    : result;
