import { expect, test } from 'vitest';
import { METHODS } from '../../../src/core/methods/registry/index.ts';
import { toRows } from '../../../src/core/numeric/matrix.ts';
import { decompose } from '../../../src/core/run/decomposition.ts';
import { Driver } from '../../../src/core/run/driver.ts';
import { record } from '../../../src/index.ts';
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
