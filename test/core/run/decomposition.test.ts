import { describe, expect, test, vi } from 'vitest';
import { METHODS } from '../../../src/core/methods/registry/index.ts';
import { toRows } from '../../../src/core/numeric/matrix.ts';
import { buildExample } from '../../../src/core/problems/gallery/index.ts';
import { decompose } from '../../../src/core/run/decomposition.ts';
import { Driver } from '../../../src/core/run/driver.ts';
import { type Problem, record, solve } from '../../../src/index.ts';
import { dense, distance, norm } from '../../support/dense.ts';
import { matrixOf } from '../../support/frames.ts';
import { SAMPLES } from '../../support/samples.ts';

test.each(Object.values(METHODS))(
  'a run of $id that is cut short decomposes into its last frame',
  ({ id, whyUnsuitable }) => {
    const problems = Object.values(SAMPLES).filter((sample) => !whyUnsuitable(sample, {}));
    expect(problems).not.toEqual([]);
    for (const problem of problems) {
      for (const options of [0, 1].map((maxSweeps) => ({ method: id, maxSweeps }))) {
        const run = record(problem, options);
        const last = matrixOf(run.frame(run.length - 1));
        expect(distance(dense(toRows(decompose(new Driver(problem, options)).t)), last)).toBeLessThanOrEqual(
          1e-13 * norm(last),
        );
      }
    }
  },
);

/** Large enough for rotations to be put off, twice in a sweep. */
const ORDER = 35;

const KEEPERS = Object.values(METHODS).filter(({ results, takesPencils }) => results?.factors && !takesPencils);

describe.each(KEEPERS)('$id, which keeps its own factors,', (method) => {
  const problem = ['random-complex', 'random-real', 'second-difference']
    .map((id) => buildExample(id, ORDER))
    .find((example) => !method.whyUnsuitable(example, {})) as Problem;

  test('finds the P that its frames give, and a watcher changes no bit of the run', () => {
    const options = { method: method.id, maxSweeps: 12 };
    const plain = { ...method, results: { ...method.results, factors: undefined } };
    const drivers = [new Driver(problem, options), new Driver(problem, options, false, { problem, method: plain })];
    const [kept, framed] = drivers.map(decompose);
    expect(drivers[0].progress).toEqual(drivers[1].progress);
    for (const name of ['a', 'p', 't'] as const) {
      const [ours, theirs] = [kept, framed].map((decomposition) => dense(toRows(decomposition[name])));
      expect(distance(ours, theirs)).toBeLessThanOrEqual(1e-13 * norm(theirs));
    }
  });

  test('finds eigenvectors in one run, with the bits of a recording', () => {
    const options = { method: method.id, vectors: true };
    const create = vi.spyOn(method, 'create');
    const result = solve(problem, options);
    expect(create).toHaveBeenCalledOnce();
    create.mockRestore();
    expect(result.eigenvectors).toHaveLength(ORDER);
    expect(result).toEqual(record(problem, options).result);
  });
});
