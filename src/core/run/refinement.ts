import { hasConstantShift } from '../methods/options.ts';
import { entry } from '../numeric/matrix.ts';
import { polishRoots, refineRoots, sharpenRoots } from '../numeric/refine-roots.ts';
import { orderOf } from '../problems/problem.ts';
import { hiddenTriangleOf, placesOnDiagonal, type Triangle } from '../problems/triangle.ts';
import { checked } from './check.ts';
import type { Driver } from './driver.ts';
import { withFurtherRuns } from './further-runs.ts';
import { withRankDoubts, withSwampedValue } from './rank-doubts.ts';
import type { Result } from './result.ts';
import { type Solution, uncheckedSolution } from './solution.ts';

/** Up to this degree a run with `count` refines all the roots, which is cheap and tells multiple ones apart. */
const MAX_DEGREE_REFINED_WHOLE = 200;

/** A run that the options cut short, or left without safeguards, is meant to be seen as it ended. */
const stoppedAsAsked = ({ options, progress }: Driver, { status, sweeps }: Result): boolean =>
  status !== 'converged' &&
  (sweeps === options.maxSweeps ||
    options.safeguards === false ||
    hasConstantShift(options) ||
    progress.ownShift === 'failed');

/** What the driver's method gives when it is named, as it is in a trace. For QZ that includes its further runs. */
export function finishAsNamed(driver: Driver): Solution {
  const solution = withFurtherRuns(driver, uncheckedSolution(driver));
  return { ...solution, result: withRankDoubts(driver.problem, checked(driver, solution.result)) };
}

/** Sweeps can lose every digit of a triangular matrix's eigenvalues, although they stand on its diagonal. */
function readOffDiagonal(solution: Solution, triangle: Triangle): Solution {
  const { result } = solution;
  if (result.status !== 'converged') return solution;
  const eigenvalues = placesOnDiagonal(triangle, result.eigenvalues).map((k) => entry(triangle.t, k, k));
  return { ...solution, result: { ...result, eigenvalues, refined: true } };
}

/** Runs the driver to its end and checks the result. Before that, `auto` refines the eigenvalues where it can. */
export function finishAndRefine(driver: Driver): Solution {
  if (driver.method.takesPencils) return finishAsNamed(driver);
  const triangle = driver.reason && hiddenTriangleOf(driver.problem);
  if (triangle) return readOffDiagonal(uncheckedSolution(driver), triangle);
  const solution = refined(driver);
  const result = checked(driver, solution.result);
  const { problem, reason } = driver;
  if (reason && problem.kind === 'matrix-polynomial') return { ...solution, result: withSwampedValue(problem, result) };
  const inaccurate = result.refined && result !== solution.result && problem.kind === 'polynomial';
  const sharper = inaccurate && sharpenRoots(problem.coefficients, result.eigenvalues);
  return { ...solution, result: sharper ? checked(driver, { ...solution.result, eigenvalues: sharper }) : result };
}

function refined(driver: Driver): Solution {
  const { problem, options, reason } = driver;
  const plain = uncheckedSolution(driver);
  if (reason === undefined || problem.kind !== 'polynomial' || stoppedAsAsked(driver, plain.result)) return plain;

  const { message: _message, ...result } = plain.result;
  const degree = orderOf(problem);
  const wanted = Math.min(degree, options.count ?? degree);
  const few = result.status === 'converged' && wanted < degree && degree > MAX_DEGREE_REFINED_WHOLE;
  const roots =
    (few ? polishRoots(problem.coefficients, result.eigenvalues) : undefined) ??
    refineRoots(problem.coefficients, result.eigenvalues)?.roots;
  if (!roots) {
    const message = 'The refinement did not finish. These are the roots as the method left them, and may be far off.';
    return result.status === 'converged' ? { ...plain, result: { ...result, status: 'stalled', message } } : plain;
  }

  const solved = new Set(plain.rows);
  const unsolved = Array.from({ length: degree }, (_, k) => degree - 1 - k).filter((row) => !solved.has(row));
  const rescuedRows = unsolved.slice(0, wanted - solved.size);
  const placed = [...plain.rows, ...rescuedRows]
    .map((row, k) => ({ row, root: roots[k] }))
    .sort((a, b) => a.row - b.row);
  return {
    result: { ...result, status: 'converged', eigenvalues: placed.map(({ root }) => root), refined: true },
    rows: placed.map(({ row }) => row),
    rescuedRows,
  };
}
