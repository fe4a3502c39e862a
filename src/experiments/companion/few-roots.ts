import { listOf } from '../../core/problems/gallery/example.ts';
import { circleAndPowersOfHalf, circleAndReciprocals } from '../../core/problems/gallery/test-polynomials.ts';
import { solve } from '../../core/results/api.ts';
import type { Experiment, Settings, Verdict } from '../shared/experiment.ts';
import {
  agreementOf,
  eachCase,
  growthExponent,
  growthVerdict,
  operationCount,
  timed,
  timeExponent,
} from '../shared/measures.ts';
import { outcomeOf, span } from '../shared/outcome.ts';
import { PAPER, rootError, SMALLEST_FIRST } from './paper.ts';

const DEGREES = [100, 200, 400, 800, 1600, 3200, 6400, 16e3, 32e3, 64e3, 125e3, 250e3, 500e3, 1e6];

/** With the seconds of Table 5.4 at those degrees. */
const TESTS = [
  {
    name: 'Test 4',
    build: circleAndReciprocals,
    roots: listOf(20, (k) => 1 / (k + 2)),
    printed: [0.01, 0.02, 0.04, 0.07, 0.11, 0.26, 0.51, 1.59, 3.12, 6.47, 12.63, 25.1, 52.3, 108.8],
  },
  {
    name: 'Test 5',
    build: circleAndPowersOfHalf,
    roots: listOf(40, (k) => 2 ** -(k + 1)),
    printed: [0, 0.01, 0.02, 0.04, 0.08, 0.16, 0.36, 1.56, 3.38, 6.78, 13.02, 28.02, 52.51, 116.02],
  },
];

function measure({ name, build, roots, printed }: (typeof TESTS)[number], degree: number) {
  const coefficients = build(degree);
  const [result, seconds] = timed(() =>
    solve({ kind: 'polynomial', coefficients }, { ...SMALLEST_FIRST, count: roots.length }),
  );
  const error = rootError(result.eigenvalues, roots);
  return { name, degree, result, seconds, error, printed: printed[DEGREES.indexOf(degree)] };
}

function verdictsFor(name: string, runs: ReturnType<typeof measure>[], size: Settings['size']): Verdict[] {
  const finished = runs.filter(({ result }) => result.status === 'converged');
  const counted = growthExponent(
    finished.map(({ degree }) => degree),
    finished.map(({ result }) => operationCount(result)),
  );
  const clocked = timeExponent(
    finished.map(({ degree, seconds }) => [degree, seconds]),
    size,
  );
  const errors = runs.map(({ error }) => error);
  const least = Math.min(...errors.filter((error) => error !== undefined));
  return [
    growthVerdict(`${name}: the cost grows linearly with the degree.`, { counted, clocked }, 1, 0.25),
    {
      claim: `${name}: the error hardly depends on the degree.`,
      measured: `It is ${span(errors)}, and ${finished.length} of ${runs.length} runs converged; a spread of up to a factor 10 counts as agreement.`,
      agreement: agreementOf([errors.every((error) => error !== undefined && error <= 10 * least)]),
    },
  ];
}

export const fewRoots: Experiment = {
  id: 'companion-table-5-4',
  title: 'Tests 4 and 5, Table 5.4: a few roots of a huge polynomial',
  paper: PAPER,
  summary:
    'The roots 1/2, …, 1/21 (test 4, ill conditioned) or 2⁻¹, …, 2⁻⁴⁰ (test 5) of a polynomial whose other roots lie on the unit circle. The full run has all the paper’s degrees, up to a million; the quick one stops at 3200. The printed times are of Fortran on an Athlon 1600, so only their growth is comparable.',
  run({ size }, onProgress) {
    const degrees = size === 'quick' ? DEGREES.slice(0, 6) : DEGREES;
    // Lets the engine compile the solver before anything is timed.
    for (const test of TESTS) measure(test, 800);
    const cases = degrees.flatMap((degree) => TESTS.map((test) => ({ test, degree })));
    const runs = eachCase(cases, onProgress, ({ test, degree }) => measure(test, degree));
    const groups = TESTS.map(({ name }) => runs.filter((run) => run.name === name));
    return {
      tables: [
        {
          title: 'Time, and the largest relative error in a root',
          columns: ['Test', 'Degree', 'Seconds', 'Printed seconds', 'Sweeps', 'Operations', 'Error', 'Outcome'],
          rows: groups
            .flat()
            .map(({ name, degree, seconds, printed, result, error }) => [
              name,
              degree,
              seconds,
              printed,
              result.sweeps,
              operationCount(result),
              error,
              outcomeOf(result),
            ]),
          plots: [
            {
              x: 'Degree',
              y: ['Seconds', 'Printed seconds'],
              yLabel: 'Seconds',
              xScale: 'log',
              yScale: 'log',
              facet: 'Test',
            },
          ],
        },
      ],
      verdicts: groups.flatMap((group) => verdictsFor(group[0].name, group, size)),
    };
  },
};
