import type { Complex } from '../../core/numeric/complex.ts';
import { seededRandom } from '../../core/numeric/random.ts';
import { refineRoots } from '../../core/numeric/refine-roots.ts';
import { listOf } from '../../core/problems/gallery/example.ts';
import type { Problem } from '../../core/problems/problem.ts';
import { solve } from '../../core/results/api.ts';
import { Driver } from '../../core/run/driver.ts';
import type { Result } from '../../core/run/result.ts';
import type { Settings, Verdict } from '../shared/experiment.ts';
import { agreementOf, isLongEnough, mean, setDistance, timed, tooShortToTime } from '../shared/measures.ts';
import { bearsOut, outcomeOf, span } from '../shared/outcome.ts';
import { largestComponentwiseError } from './componentwise-error.ts';
import { randomProblem, UNBALANCED } from './paper.ts';

/** Means over the random problems of one size. An error is undefined unless every sample gave one. */
export interface Averages {
  samples: number;
  eigenvalueError: number | undefined;
  coefficientError: number | undefined;
  sweepsPerEigenvalue: number;
  restoringPercent: number;
  /** Whether the solves took long enough for that share to be judged. */
  timeable: boolean;
  outcome: string;
}

/** Owes nothing to the run: Aberth's iteration from its own starting points, or dense QR. */
function reference(problem: Problem): Complex[] | undefined {
  if (problem.kind === 'polynomial') return refineRoots(problem.coefficients, [])?.roots;
  const { status, eigenvalues } = solve(problem, { method: 'hessenberg-qr' });
  return status === 'converged' ? eigenvalues : undefined;
}

function solveWithStopwatch(problem: Problem): [result: Result, restoringPercent: number, seconds: number] {
  const driver = new Driver(problem, UNBALANCED, true);
  let [before, restoring] = [0, 0];
  // A restoration always follows a fusion or a turnover. Reading the clock at every move would slow the rest down.
  driver.recorder.watch(({ op }) => {
    if (op === 'fusion' || op === 'turnover') before = performance.now();
    else if (op === 'restore') restoring += (performance.now() - before) / 1000;
  });
  const [result, seconds] = timed(() => driver.finish());
  return [result, seconds > 0 ? (100 * restoring) / seconds : 0, seconds];
}

const meanOfAll = (values: (number | undefined)[]): number | undefined =>
  values.every((x) => x !== undefined) ? mean(values) : undefined;

export function averages(order: number, p: number, { size, seed }: Settings): Averages {
  const random = seededRandom(seed);
  const runs = listOf(size === 'full' && order <= 200 ? 5 : 1, () => {
    const problem = randomProblem(order, p, random);
    const [result, percent, seconds] = solveWithStopwatch(problem);
    const exact = reference(problem);
    const { eigenvalues } = result;
    return {
      result,
      percent,
      seconds,
      exact,
      distance: exact && eigenvalues.length === order ? setDistance(eigenvalues, exact) : undefined,
      backward:
        problem.kind === 'polynomial' ? largestComponentwiseError(problem.coefficients, eigenvalues) : undefined,
    };
  });
  const unchecked = runs.every(({ exact }) => exact) ? '' : '; the reference did not converge';
  return {
    samples: runs.length,
    eigenvalueError: meanOfAll(runs.map(({ distance }) => distance)),
    coefficientError: meanOfAll(runs.map(({ backward }) => backward)),
    sweepsPerEigenvalue: mean(runs.map(({ result }) => result.sweeps / order)),
    restoringPercent: mean(runs.map(({ percent }) => percent)),
    timeable: isLongEnough(
      runs.reduce((sum, { seconds }) => sum + seconds, 0),
      size,
    ),
    outcome: outcomeOf(...runs.map(({ result }) => result)) + unchecked,
  };
}

export function errorVerdict(claim: string, pairs: [ours: number | undefined, printed: number][]): Verdict {
  const holds = pairs.map(([ours, printed]) => bearsOut(ours, printed));
  const ratios = span(pairs.map(([ours, printed]) => ours && ours / printed));
  return {
    claim,
    measured: `Ours are ${ratios} times the printed ones, and at most 10 times in ${holds.filter(Boolean).length} of ${holds.length} rows.`,
    agreement: agreementOf(holds),
  };
}

export function sweepsVerdict(claim: string, rows: Averages[]): Verdict {
  const sweeps = rows.map((row) => row.sweepsPerEigenvalue);
  return {
    claim,
    measured: `${span(sweeps)} sweeps; from 2 to 3 counts as agreement.`,
    agreement: agreementOf(sweeps.map((x) => x >= 2 && x <= 3)),
  };
}

export function restoringVerdict(claim: string, all: (Averages & { percent: number })[]): Verdict {
  const rows = all.filter(({ timeable }) => timeable);
  if (rows.length === 0) return tooShortToTime(claim);
  return {
    claim,
    measured: `${span(rows.map((row) => row.restoringPercent))}% by the clock, which other work on the machine disturbs; within 10 points of the printed share counts as agreement.`,
    agreement: agreementOf(rows.map((row) => Math.abs(row.restoringPercent - row.percent) <= 10)),
  };
}
