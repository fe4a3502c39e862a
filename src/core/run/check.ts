import { isPencilState } from '../methods/pencil/state.ts';
import type { Choice } from '../methods/registry/choose.ts';
import { coefficientSizes, rootExponent } from '../methods/shared/companion/root-scaling.ts';
import { EPS } from '../numeric/complex.ts';
import { formatReal } from '../numeric/format.ts';
import { fromRows } from '../numeric/matrix.ts';
import { ldexpComplex, spreadOf } from '../numeric/scaling.ts';
import { errorInEvenUnits, termwiseErrorInEvenUnits } from '../problems/backward-error/even-units.ts';
import { backwardErrorIn, REMARKABLE_ERROR, screening, UNACCEPTABLE_ERROR } from '../problems/backward-error/index.ts';
import { lostRootError } from '../problems/backward-error/lost-roots.ts';
import { matrixPolynomialError, rescaledCoefficients } from '../problems/backward-error/matrix-polynomial.ts';
import { ILL_CONDITIONED, MAX_DENSE_ORDER } from '../problems/limits.ts';
import { orderOf, type Problem } from '../problems/problem.ts';
import type { RunSoFar } from './progress.ts';
import { allEigenvalues, type Result, withRemark } from './result.ts';

export interface FinishedRun extends RunSoFar {
  problem: Problem;
  choice: Choice;
  /** A bound on the backward error of the run's own eigenvalues, if a rehearsal has measured one. */
  knownError?: number;
}

/** An ill-conditioned leading coefficient may cost half the digits at most. */
const MAX_LOSS_TO_LEADING = Math.sqrt(EPS);

/** log₂ of the factor by which undoing the balancing can magnify errors. */
function balancingSpread({ state }: FinishedRun): number {
  if (state.balancing) return spreadOf(state.balancing);
  return isPencilState(state) ? spreadOf(state.rowExponents) + spreadOf(state.columnExponents) : 0;
}

/** Whether the run consisted of unitary transformations of the given matrices, or nearly, so that it needs no measuring. */
function isGuaranteed(run: FinishedRun, enough: number): boolean {
  const { problem, method, options, state } = run;
  if (problem.kind.endsWith('polynomial') || options.deflation === 'aggressive') return false;
  const spread = balancingSpread(run);
  return (spread === 0 || 2 ** spread * EPS <= enough) && (method.accuracy?.drift?.(state) ?? 0) <= enough / 100;
}

const isTooLargeToMeasure = (problem: Problem): boolean =>
  problem.kind === 'semiseparable' && orderOf(problem) > MAX_DENSE_ORDER;

/** The backward error in the given problem, if it may be above `enough`. */
function measuredError(run: FinishedRun, result: Result, enough: number): number {
  const { problem, knownError = Number.POSITIVE_INFINITY } = run;
  if (knownError <= enough && !result.refined) return knownError;
  if (isGuaranteed(run, enough)) return 0;
  const error = backwardErrorIn(problem, allEigenvalues(result), screening(enough));
  return Number.isNaN(error) ? Number.POSITIVE_INFINITY : error;
}

/** Weighted so that a root counts as remarkable when its own error is unacceptable, and never outweighs a failed run. */
const lossToGradeFor = ({ method, problem }: FinishedRun, { eigenvalues }: Result): number =>
  method.accuracy?.gradesRows && problem.kind === 'polynomial'
    ? lostRootError(problem, eigenvalues) * (REMARKABLE_ERROR / UNACCEPTABLE_ERROR)
    : 0;

const figure = (error: number): string => (Number.isFinite(error) ? formatReal(error, 2) : 'beyond measure');

/** The sentence that blames the leading coefficient of a matrix polynomial, if it deserves that. */
function leadingCause({ leading }: Choice): string | undefined {
  const condition = leading?.condition ?? 1;
  return condition < ILL_CONDITIONED
    ? undefined
    : `The leading coefficient is nearly singular (its condition number is ${figure(condition)}), so some eigenvalues are nearly infinite and swamp the others.`;
}

const TRY_QZ = 'The method qz takes any leading coefficient.';

/** Where the other coefficients dwarf the leading one, its harm shows only once the eigenvalues are scaled to about one. */
function errorWhenScaled({ problem, options }: FinishedRun, { eigenvalues }: Result): number {
  const exponent = problem.kind === 'matrix-polynomial' ? rootExponent(coefficientSizes(problem), options) : 0;
  if (problem.kind !== 'matrix-polynomial' || exponent === 0) return 0;
  return matrixPolynomialError(
    rescaledCoefficients(problem.coefficients.map(fromRows), exponent),
    eigenvalues.map((z) => ldexpComplex(z, -exponent)),
    screening(MAX_LOSS_TO_LEADING),
  );
}

/**
 * What a rehearsal is judged by: the backward error, which the units of rows and columns must not hide. Under `auto`,
 * which has QZ to turn to, nor must the sizes of the coefficients.
 */
export function rehearsedError(run: FinishedRun, result: Result, enough: number): number {
  const [{ problem, choice }, effort] = [run, screening(enough)];
  const error = Math.max(
    measuredError(run, result, enough),
    errorInEvenUnits(problem, result.eigenvalues, effort),
    lossToGradeFor(run, result),
  );
  if (choice.reason === undefined) return error;
  // A way that `checked` would refuse must not pass.
  const scaled = leadingCause(choice) ? errorWhenScaled(run, result) : 0;
  const termwise = termwiseErrorInEvenUnits(problem, result.eigenvalues, effort);
  return Math.max(error, termwise, scaled <= MAX_LOSS_TO_LEADING ? 0 : scaled);
}

function likelyCause(run: FinishedRun, result: Result): string {
  const { problem, method, options } = run;
  if (options.deflation === 'aggressive') return 'Aggressive deflation gives up digits on purpose.';
  if (problem.kind === 'polynomial' && result.reason === undefined) {
    const lost = result.infinite ? 'The largest roots were taken for infinite. ' : '';
    return `${lost}The method auto refines the roots of a polynomial against its coefficients.`;
  }
  if (problem.kind.endsWith('polynomial')) {
    const advice = method.takesPencils && options.balance === false ? ', so try again with balancing' : '';
    return `The coefficients differ widely in size${advice}.`;
  }
  return balancingSpread(run) > 0
    ? 'Balancing has magnified the rounding errors, so try again without it.'
    : 'The method hessenberg-qr does not depend on the structure, and may do better.';
}

/** Holds a result to the promise of a small backward error in the given problem. One that keeps it is returned as it is. */
export function checked(run: FinishedRun, result: Result): Result {
  if (result.status !== 'converged') {
    const cause = result.status === 'breakdown' && !run.progress.tampered && leadingCause(run.choice);
    return cause ? { ...result, message: `${cause} ${result.message} ${TRY_QZ}` } : result;
  }
  // Only aggressive deflation can cost such a run its guarantee.
  if (isTooLargeToMeasure(run.problem) && !isGuaranteed(run, REMARKABLE_ERROR)) {
    return withRemark(
      result,
      `The backward error was not measured, because that needs a dense matrix, for which the limit is order ${MAX_DENSE_ORDER}. An estimate is ${figure(Math.sqrt(EPS))}, the relative size of what aggressive deflation may drop.`,
    );
  }
  const error = measuredError(run, result, REMARKABLE_ERROR);
  const leading = leadingCause(run.choice);
  const loss =
    leading && run.options.deflation !== 'aggressive'
      ? Math.max(
          error,
          errorWhenScaled(run, result),
          errorInEvenUnits(run.problem, result.eigenvalues, screening(MAX_LOSS_TO_LEADING)),
        )
      : 0;
  const refuse = (message: string): Result => ({ ...result, status: 'breakdown', message });
  if (!(loss <= MAX_LOSS_TO_LEADING)) {
    const where = loss > error ? ' once the problem is scaled evenly' : '';
    return refuse(
      `${leading} More than half the digits are lost: the backward error is ${figure(loss)}${where}. ${TRY_QZ}`,
    );
  }
  if (error <= REMARKABLE_ERROR) return result;
  const finding = `backward error in the problem as given is ${figure(error)}`;
  const cause = leading && run.options.deflation !== 'aggressive' ? `${leading} ${TRY_QZ}` : likelyCause(run, result);
  if (error > UNACCEPTABLE_ERROR) {
    return refuse(
      `The iteration finished, but these values cannot be trusted: their ${finding}, where ${formatReal(UNACCEPTABLE_ERROR)} is allowed. ${cause}`,
    );
  }
  return withRemark(result, `The ${finding}. ${cause}`);
}
