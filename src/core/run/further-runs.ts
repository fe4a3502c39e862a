import { isPencilState, type PencilState } from '../methods/pencil/state.ts';
import { logTop, tropicalRoots } from '../methods/pencil/tropical.ts';
import type { Choice } from '../methods/registry/choose.ts';
import { nearestPlaces } from '../numeric/assignment.ts';
import { abs, type Complex, EPS, isFiniteComplex, isZero } from '../numeric/complex.ts';
import { formatReal } from '../numeric/format.ts';
import { toRows } from '../numeric/matrix.ts';
import { certainCount } from '../problems/backward-error/entrywise.ts';
import { backwardErrorIn, REMARKABLE_ERROR, screening } from '../problems/backward-error/index.ts';
import { byRisingModulus } from '../problems/backward-error/matrix-polynomial.ts';
import { termsOf, termwiseErrors } from '../problems/backward-error/terms.ts';
import { denseMatrix } from '../problems/dense.ts';
import { InputError } from '../problems/input-error.ts';
import { coefficientsOf } from '../problems/pencil.ts';
import type { ProblemOf } from '../problems/problem.ts';
import { Driver } from './driver.ts';
import { resultRows, solvedRows } from './findings.ts';
import { type Finding, merge, worstOf } from './merge.ts';
import { plainOptions } from './rehearsal.ts';
import { allEigenvalues, type Result } from './result.ts';
import type { Solution } from './solution.ts';

/*
 * One scaling of a polynomial's eigenvalues suits only those of some sizes. So QZ runs again, unwatched, at the other
 * sizes, and each eigenvalue is taken from a run that found it well.
 */

type Polynomial = ProblemOf<'polynomial' | 'matrix-polynomial'>;

/** A run serves the sizes at which its errors are magnified by at most 2^SERVED. */
const SERVED = 3;
const MAX_RUNS_FOR_WORST = 3;
/** Runs at the tropical roots are limited to this much work, in units of n³, though a few are always allowed. */
const TROPICAL_WORK = 1e8;
const FEWEST_TROPICAL_RUNS = 6;

const infiniteIn = (list: Finding[]): number => list.filter(({ value }) => !isFiniteComplex(value)).length;

/** The runs so far, and the best that can be put together from them. */
class Runs {
  readonly lists: Finding[][] = [];
  merged: Finding[] = [];
  /** log₂ of each run's scale, also of those that failed. NaN for a run that has no single scale. */
  readonly scales: number[] = [];
  readonly tolerance: number;
  private readonly driver: Driver;
  private readonly counts: { infinite?: number; zero?: number };
  private readonly errorsOf: (byModulus: Complex[]) => number[];

  constructor(driver: Driver, problem: Polynomial, { size, rowExponents, columnExponents }: PencilState) {
    this.driver = driver;
    const coefficients = coefficientsOf(problem);
    this.counts = { infinite: certainCount(coefficients), zero: certainCount(coefficients.toReversed()) };
    this.tolerance = 10 * size * EPS;
    const terms = termsOf(coefficients, (i, j) => rowExponents[i] + columnExponents[j]);
    const effort = { enough: this.tolerance, budget: 5 * size ** 3 };
    this.errorsOf = (byModulus) => termwiseErrors(terms, byModulus, effort);
  }

  judge(eigenvalues: Complex[], logScale: number): Finding[] {
    const values = byRisingModulus(eigenvalues);
    const { zero = values.length, infinite = values.length } = this.counts;
    const isFalse = (value: Complex, k: number): boolean =>
      isZero(value) ? k >= zero : !isFiniteComplex(value) && k < values.length - infinite;
    return this.errorsOf(values).map((error, k) => ({
      value: values[k],
      // A false zero or infinity gives way to any value that deserves no remark.
      error: isFalse(values[k], k) ? Math.max(error, REMARKABLE_ERROR) : error,
      logScale,
    }));
  }

  add(list: Finding[]): void {
    this.lists.push(list);
    this.merged = this.lists.length === 1 ? list : merge(this.merged, list, this.tolerance);
  }

  runAt(logScale: number): void {
    this.run({ ...this.driver.choice, logScale }, logScale);
  }

  /** Balancing the companion matrix gives each row a scale of its own, which can succeed where no single scale does. */
  runOnCompanionMatrix(): void {
    const { problem, choice } = this.driver;
    if (this.counts.infinite !== 0 || this.scales.includes(Number.NaN)) return;
    try {
      this.run({ ...choice, problem: { kind: 'matrix', rows: toRows(denseMatrix(problem)) } }, Number.NaN);
    } catch (fault) {
      if (!(fault instanceof InputError)) throw fault;
    }
  }

  private run(choice: Choice, logScale: number): void {
    const whole = { ...plainOptions(this.driver.problem, this.driver.options), count: undefined };
    const result = new Driver(choice.problem, whole, true, choice).finishUnchecked();
    this.scales.push(logScale);
    if (result.status === 'converged') this.add(this.judge(allEigenvalues(result), logScale));
  }

  /** A false zero or a false infinity can have a small backward error, so those are always looked at again. */
  isBeyondDoubt(list: Finding[]): boolean {
    return list.every(({ value, error }) => error <= this.tolerance && isFiniteComplex(value) && !isZero(value));
  }
}

function runAtOtherScales(runs: Runs, { logSizes, size }: PencilState): void {
  const degree = logSizes.length - 1;
  const serves = (scale: number, root: number): boolean =>
    logTop(logSizes, scale) + degree * Math.max(0, root - scale) <= SERVED + logTop(logSizes, root);
  for (const root of tropicalRoots(logSizes)) {
    if (
      runs.isBeyondDoubt(runs.merged) ||
      runs.scales.length > Math.max(FEWEST_TROPICAL_RUNS, TROPICAL_WORK / size ** 3)
    )
      break;
    if (!runs.scales.some((scale) => serves(scale, root))) runs.runAt(root);
  }
  for (let extra = 0; extra < MAX_RUNS_FOR_WORST; extra++) {
    const worst = runs.merged.reduce((a, b) => (b.error > a.error ? b : a));
    const scale = Math.log2(abs(worst.value));
    const isNew = Number.isFinite(scale) && runs.scales.every((other) => Math.abs(scale - other) > 1);
    if (worst.error <= runs.tolerance || !isNew) break;
    runs.runAt(scale);
  }
  if (worstOf(runs.merged) > runs.tolerance) runs.runOnCompanionMatrix();
}

/**
 * The errors of ill-conditioned eigenvalues cancel within one run, but not between runs. So a merged list may fit the
 * problem badly as a whole, and then one run's own list is better. The unscaled run suits the problem as given.
 */
function bestList(runs: Runs, problem: Polynomial): Finding[] {
  const enough = 50 * runs.tolerance;
  const rated = (list: Finding[]) => {
    const values = list.map(({ value }) => value);
    return { list, error: backwardErrorIn(problem, values, screening(enough)) };
  };
  const merged = rated(runs.merged);
  if (merged.error <= enough) return merged.list;
  if (!runs.scales.includes(0)) runs.runAt(0);
  runs.runOnCompanionMatrix();
  // Calling the large eigenvalues infinite can fit well, but it is no answer when they are known to be finite.
  const all = [merged, ...runs.lists.filter((list) => infiniteIn(list) <= infiniteIn(merged.list)).map(rated)];
  const fitting = all.filter(({ error }) => error <= REMARKABLE_ERROR);
  const cost = ({ list, error }: typeof merged): number => Math.max(error, fitting.length > 0 ? worstOf(list) : 0);
  return (fitting.length > 0 ? fitting : all).reduce((a, b) => (cost(b) < cost(a) ? b : a)).list;
}

/** The check of a result lets the largest coefficient hide errors in the others, so such errors are told here. */
const termwiseRemark = (error: number): Pick<Result, 'remark'> =>
  error > REMARKABLE_ERROR
    ? {
        remark: `With each coefficient measured against its own norm, the backward error is ${formatReal(error, 2)}, so the smallest or largest eigenvalues may be far off.`,
      }
    : {};

/** Improves what a finished QZ run found for a polynomial or matrix polynomial. Any other solution is returned as it is. */
export function withFurtherRuns(driver: Driver, first: Solution): Solution {
  const { problem, options, state } = driver;
  const { result } = first;
  const asAsked = options.balance === false || options.deflation === 'aggressive' || result.status !== 'converged';
  if (asAsked || !isPencilState(state) || (problem.kind !== 'polynomial' && problem.kind !== 'matrix-polynomial'))
    return first;

  const runs = new Runs(driver, problem, state);
  const own = runs.judge(allEigenvalues(result), state.logScale);
  const isWhole = own.length === state.size;
  const fits = (): boolean =>
    backwardErrorIn(problem, result.eigenvalues, screening(50 * runs.tolerance)) <= 50 * runs.tolerance;
  if (runs.isBeyondDoubt(own) && fits()) return first;
  if (isWhole) {
    runs.scales.push(state.logScale);
    runs.add(own);
  } else {
    // Only whole lists can be merged.
    runs.runAt(state.logScale);
    if (runs.lists.length === 0) return first;
  }
  runAtOtherScales(runs, state);
  const best = bestList(runs, problem);
  const remark = termwiseRemark(worstOf(best));
  if (best.every((finding) => runs.lists[0].includes(finding))) return { ...first, result: { ...result, ...remark } };

  // Each value takes the row of the one that it replaces.
  const finiteRows = new Map(resultRows(driver).map((row, k) => [row, result.eigenvalues[k]]));
  const values = best.map(({ value }) => value).filter((value) => isWhole || isFiniteComplex(value));
  const rows = isWhole ? [...solvedRows(driver).keys()] : first.rows.slice(0, values.length);
  const old = rows.map((row): Complex => finiteRows.get(row) ?? [Number.POSITIVE_INFINITY, 0]);
  const placed = nearestPlaces(old, values)
    .map((place, k) => ({ row: rows[k], value: values[place] }))
    .filter(({ value }) => isFiniteComplex(value))
    .slice(-(options.count ?? state.size));
  const infinite = infiniteIn(best);
  return {
    ...first,
    rows: placed.map(({ row }) => row),
    result: {
      ...result,
      ...remark,
      eigenvalues: placed.map(({ value }) => value),
      infinite: isWhole ? infinite : Math.min(infinite, result.infinite ?? 0),
      mergedRuns: runs.scales.length,
    },
  };
}
