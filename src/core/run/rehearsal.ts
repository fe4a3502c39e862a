import { OPTIONS, type Options } from '../methods/options.ts';
import type { Catalogue } from '../methods/registry/catalogue.ts';
import { type Choice, denseChoice, qzChoice } from '../methods/registry/choose.ts';
import { coefficientSizes, magnification, rootExponent } from '../methods/shared/companion/root-scaling.ts';
import { needsGrading } from '../methods/shared/dense/grading.ts';
import { EPS } from '../numeric/complex.ts';
import { frobeniusNorm, fromRows } from '../numeric/matrix.ts';
import { REMARKABLE_ERROR } from '../problems/backward-error/index.ts';
import { InputError } from '../problems/input-error.ts';
import { MAX_DENSE_ORDER } from '../problems/limits.ts';
import { orderOf, type Problem } from '../problems/problem.ts';

/*
 * No rule tells beforehand whether scaling the roots will help or harm, or whether a structured method will keep its
 * digits. Where there is doubt, the run is rehearsed unwatched and its answer measured in the given problem.
 */

export interface Rehearsal<Run> {
  run: Run;
  /** The backward error. */
  error: number;
}

/** Solves the problem in this way. The error need not be sharp below `enough`. */
export type Rehearse<Run> = (choice: Choice, options: Options, enough: number) => Rehearsal<Run>;

export interface Settled<Run> {
  choice: Choice;
  rehearsal?: Rehearsal<Run>;
}

/** The shares of the usual scaling that are tried, in this order. */
const SHARES = [1, 0.75, 0.5, 0.25, 0];
/** A scaling that can magnify errors by at most 2^HARMLESS is not rehearsed. */
const HARMLESS = 6;
/** Nor is `auto`'s structured method, on data whose sizes differ by less than this factor. */
const WELL_SCALED = 1e3;
/** A later way is preferred only if it is this much more accurate. */
const CLEARLY = 10;
const MAX_CONDITION_FOR_QZ = 1e12;

/** The choice with less and less scaling of the roots, as far as that could matter. */
function scalings(choice: Choice, options: Options): Choice[] {
  const { method, problem } = choice;
  if (!method.accuracy?.scalesRoots || (problem.kind !== 'polynomial' && problem.kind !== 'matrix-polynomial'))
    return [choice];
  if (options.scaleExponent !== undefined && method.options.includes('scaleExponent')) return [choice];
  const sizes = coefficientSizes(problem);
  const exponents = SHARES.map((scalingShare) => rootExponent(sizes, { ...options, scalingShare }));
  const safe = exponents.findIndex((exponent) => exponent === 0 || magnification(sizes, exponent) <= HARMLESS);
  return SHARES.slice(0, safe + 1 || undefined)
    .filter((_, k) => exponents[k] !== exponents[k - 1])
    .map((scalingShare) => ({ ...choice, scalingShare }));
}

/** Whether a dense method might have to grade the companion matrix, in place of balancing it. */
const mayGrade = ({ method, problem }: Choice, { balance = true }: Options): boolean =>
  balance && method.accuracy?.gradesRows === true && problem.kind === 'polynomial' && needsGrading(problem);

function isWellScaled({ problem, leading }: Choice): boolean {
  if (problem.kind === 'unitary-plus-low-rank') {
    return frobeniusNorm(fromRows(problem.x)) * frobeniusNorm(fromRows(problem.y)) <= WELL_SCALED * problem.x.length;
  }
  if (problem.kind !== 'matrix-polynomial') return true;
  const sizes = coefficientSizes(problem);
  const growth = 2 ** (sizes.reduce((a, b) => Math.max(a, b)) - sizes[0]);
  return growth * (leading?.condition ?? 1) <= WELL_SCALED * problem.coefficients[0].length;
}

/** What steers a run or cuts it short is left out, so that it cannot change the set-up. */
export function plainOptions(problem: Problem, options: Options): Options {
  const { interventions: _, maxSweeps: __, deflation: ___, shift, safeguards, count, ...plain } = options;
  // Such a run may be affordable, or stable, only for a few roots.
  const few = problem.kind === 'polynomial' && (shift === 'smallest-first' || orderOf(problem) > MAX_DENSE_ORDER);
  return few ? { ...plain, count, ...(shift === 'smallest-first' && { shift }) } : plain;
}

const isPlain = (options: Options, plain: Options): boolean =>
  (Object.keys(options) as (keyof Options)[]).every((name) => name in plain || options[name] === OPTIONS[name].default);

/** The rehearsal of the first way that is accurate in the given problem, or else of the most accurate. */
function bestOf<Run>(ways: Choice[], options: Options, enough: number, rehearse: Rehearse<Run>): Settled<Run> {
  let best: Settled<Run> = { choice: ways[0] };
  for (const choice of ways) {
    try {
      const rehearsal = rehearse(choice, options, enough);
      if (rehearsal.error <= enough) return { choice, rehearsal };
      if (rehearsal.error < (best.rehearsal?.error ?? Number.POSITIVE_INFINITY) / CLEARLY) best = { choice, rehearsal };
    } catch (fault) {
      if (!(fault instanceof InputError)) throw fault;
    }
  }
  return best;
}

/** What `auto` may turn to if the data could make its method lose digits. A `dense` way is rehearsed, and `qz` is not. */
function otherMethods(choice: Choice, options: Options, methods: Catalogue): { dense?: Choice; qz?: Choice } {
  const qz = choice.problem.kind === 'matrix-polynomial' ? qzChoice(choice, options, methods) : undefined;
  // QZ needs its balancing, and would take the largest eigenvalues of a steeply graded leading coefficient for infinite.
  const qzSuffices = qz && options.balance !== false && !((choice.leading?.condition ?? 1) > MAX_CONDITION_FOR_QZ);
  return { qz, dense: qzSuffices || isWellScaled(choice) ? undefined : denseChoice(choice, options) };
}

/** How to run the choice. The rehearsal comes with it if it was the very run that the options ask for. */
export function afterRehearsal<Run>(
  choice: Choice,
  options: Options,
  methods: Catalogue,
  rehearse: Rehearse<Run>,
): Settled<Run> {
  const { problem, method, reason } = choice;
  const graded = mayGrade(choice, options) ? [{ ...choice, graded: true }] : [];
  const own = [...scalings(choice, options), ...graded];
  const autoIsInDoubt = reason !== undefined && !method.takesPencils && (own.length > 1 || !isWellScaled(choice));
  const { dense, qz } = autoIsInDoubt ? otherMethods(choice, options, methods) : {};
  const ways = dense ? [...own, dense] : own;
  if (ways.length === 1 && !qz) return { choice };

  // Balancing is what a dense method is expected to do, so it gives way only when its loss would deserve a remark.
  const enough = graded.length > 0 ? REMARKABLE_ERROR : 500 * orderOf(problem) * EPS;
  const plain = plainOptions(problem, options);
  const best = bestOf(ways, plain, enough, rehearse);
  const error = best.rehearsal?.error ?? Number.POSITIVE_INFINITY;
  if (qz && error > (options.balance === false ? Number.MAX_VALUE : enough)) return { choice: qz };
  return isPlain(options, plain) ? best : { choice: best.choice };
}
