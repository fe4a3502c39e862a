import { isZero } from '../numeric/complex.ts';
import { exactInfiniteCount } from '../numeric/exact-degree.ts';
import { formatReal, formatScalar } from '../numeric/format.ts';
import { certainCount, entrywiseErrors } from '../problems/backward-error/entrywise.ts';
import { UNACCEPTABLE_ERROR } from '../problems/backward-error/index.ts';
import { byRisingModulus } from '../problems/backward-error/matrix-polynomial.ts';
import { coefficientsOf } from '../problems/pencil.ts';
import { orderOf, type Problem } from '../problems/problem.ts';
import { countOf, type Result, withRemark } from './result.ts';

/* A wrong rank decision has a small backward error, so QZ's results are also held against the single entries. */

const counted = (count: number, kind: string): string => `${count || 'no'} ${kind} eigenvalue${count === 1 ? '' : 's'}`;

/** The multiplications to spend on measuring single eigenvalues. */
const BUDGET = 2e6;

/** A coefficient that lacks rank to working precision swamps the smallest or largest values, so those are measured first. */
export function withSwampedValue(problem: Problem, result: Result): Result {
  const hasBlocks = problem.kind === 'pencil' || problem.kind === 'matrix-polynomial';
  if (!hasBlocks || result.status !== 'converged' || result.remark) return result;
  const coefficients = coefficientsOf(problem);
  const size = coefficients[0].height;
  const perEnd = Math.ceil(BUDGET / (2 * size * size * (size + coefficients.length)));
  const byModulus = byRisingModulus(result.eigenvalues);
  const zeros = byModulus.filter(isZero).length;
  const values = byModulus.slice(zeros).filter((_, k, { length }) => k < perEnd || k >= length - perEnd);
  const errors = entrywiseErrors(coefficients, values);
  if (errors.every((error) => error <= UNACCEPTABLE_ERROR)) return result;
  // A value that stands for a true zero has no relative accuracy to lose.
  errors.fill(0, 0, Math.max(0, exactInfiniteCount(coefficients.toReversed()) - zeros));
  const worst = Math.max(0, ...errors);
  if (worst <= UNACCEPTABLE_ERROR) return result;
  return withRemark(
    result,
    `Some values may be far off: to make ${formatScalar(values[errors.indexOf(worst)])} an eigenvalue, entries must change by about ${formatReal(worst, 2)} of themselves. The option errors gives a bound for each value.`,
  );
}

/** Tells where a result of QZ differs from the entries taken exactly: in its infinite or zero values, or in being singular. */
export function withRankDoubts(problem: Problem, result: Result): Result {
  const exactly = 'With its entries taken exactly, the problem';
  if (result.singular) {
    const isRegular = Number.isFinite(exactInfiniteCount(coefficientsOf(problem)));
    const doubt = `${exactly} is regular, so if they are exact, other units for its rows and columns may help.`;
    return isRegular ? { ...result, message: `${result.message} ${doubt}` } : result;
  }
  if (result.status !== 'converged' || result.infinite === undefined) return result;

  const found = { infinite: result.infinite, zero: result.eigenvalues.filter(isZero).length };
  const coefficients = coefficientsOf(problem);
  const infinite = (found.infinite > 0 ? certainCount : exactInfiniteCount)(coefficients) ?? found.infinite;
  const zero = found.zero > 0 ? (certainCount(coefficients.toReversed()) ?? found.zero) : 0;
  if (!Number.isFinite(infinite)) {
    const { infinite: _, mergedRuns: __, remark: ___, ...rest } = result;
    const message = `${exactly} is singular: its determinant vanishes for every λ, so it has no eigenvalues to give.`;
    return { ...rest, status: 'breakdown', singular: true, message, eigenvalues: [] };
  }
  const has = (count: number, kind: keyof typeof found): string =>
    `${exactly} has ${counted(count, kind)}, not ${found[kind]}.`;
  const doubts = [
    found.infinite > infinite && `${has(infinite, 'infinite')} QZ takes very large ones for infinite.`,
    found.infinite < infinite &&
      countOf(result) === orderOf(problem) &&
      `${has(infinite, 'infinite')} Rounding has made the rest finite, so distrust the largest values.`,
    found.zero > zero && `${has(zero, 'zero')} QZ takes very small ones for zero.`,
  ];
  return withSwampedValue(problem, doubts.filter((doubt) => doubt !== false).reduce(withRemark, result));
}
