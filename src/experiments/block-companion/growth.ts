import { seededRandom } from '../../core/numeric/random.ts';
import { solve } from '../../core/results/api.ts';
import type { Experiment, Verdict } from '../shared/experiment.ts';
import { eachCase, growthExponent, growthVerdict, operationCount, timed, timeExponent } from '../shared/measures.ts';
import { outcomeOf } from '../shared/outcome.ts';
import { PAPER, randomProblem, UNBALANCED } from './paper.ts';

const SIZES: Record<'quick' | 'full', [p: number, orders: number[]][]> = {
  quick: [
    [1, [16, 32, 64]],
    [2, [16, 32, 64]],
  ],
  full: [
    [1, [25, 50, 100, 200, 400, 800, 1600]],
    [2, [50, 100, 200, 400, 800]],
    [5, [50, 100, 200, 400]],
    [10, [50, 100, 200, 400]],
  ],
};

export const growth: Experiment = {
  id: 'block-companion-growth',
  title: 'Growth of the time with N',
  paper: PAPER,
  summary:
    'Figures 12 and 13: doubling N should multiply the time by 4. Beside the time stands the number of operations in the sweeps, which does not depend on the machine. There is one sample for each size, not five, and p = 5 and 10 are cut at N = 400. The quick run has only p = 1 and 2, and is judged by the operations alone.',
  run({ size, seed }, onProgress) {
    const random = seededRandom(seed);
    // Lets the engine compile the solver before anything is timed.
    solve(randomProblem(32, 2, random), UNBALANCED);
    const cases = SIZES[size].flatMap(([p, orders]) => orders.map((order) => ({ p, order })));
    const runs = eachCase(cases, onProgress, ({ p, order }) => {
      const problem = randomProblem(order, p, random);
      const [result, seconds] = timed(() => solve(problem, UNBALANCED));
      return { p, order, result, seconds, operations: operationCount(result) };
    });
    const verdictFor = (p: number): Verdict => {
      const own = runs.filter((run) => run.p === p && run.result.status === 'converged');
      const counted = growthExponent(
        own.map(({ order }) => order),
        own.map(({ operations }) => operations),
      );
      const clocked = timeExponent(
        own.map(({ order, seconds }) => [order, seconds]),
        size,
      );
      return growthVerdict(`For p = ${p} the cost grows like N².`, { counted, clocked }, 2, 0.3);
    };
    return {
      tables: [
        {
          title: 'Cost, and its ratio to that at half the size',
          columns: ['p', 'N', 'Seconds', 'Time ratio', 'Operations', 'Operations ratio', 'Outcome'],
          rows: runs.map(({ p, order, seconds, operations, result }) => {
            const half = runs.find((run) => run.p === p && 2 * run.order === order);
            const timeRatio = half?.seconds ? seconds / half.seconds : undefined;
            return [p, order, seconds, timeRatio, operations, half && operations / half.operations, outcomeOf(result)];
          }),
          plots: [{ x: 'N', y: ['Seconds'], yLabel: 'Seconds', xScale: 'log', yScale: 'log', facet: 'p' }],
        },
      ],
      verdicts: SIZES[size].map(([p]) => verdictFor(p)),
    };
  },
};
