import { describe, expect, test } from 'vitest';
import { toRows } from '../../../src/core/numeric/matrix.ts';
import { decompose, keptDecomposition } from '../../../src/core/run/decomposition.ts';
import { Driver } from '../../../src/core/run/driver.ts';
import { solve, trace } from '../../../src/index.ts';
import { EPS } from '../../support/complex.ts';
import { add, adjoint, dense, distance, mapEntries, norm, similar, unitarityError } from '../../support/dense.ts';
import { similarityOf } from '../../support/frames.ts';
import { generator } from '../../support/random.ts';
import { matrix } from '../../support/samples.ts';

const general = (size: number) => generator(size).realMatrix(size);
const symmetric = (size: number) => add(general(size), adjoint(general(size)));

describe.each([
  ['double-shift-qr', general],
  ['tridiagonal-qr', symmetric],
] as const)('%s in real storage', (method, sample) => {
  // Longer than two stretches of the chase, with each remainder of four, and with a split that is there from the start.
  const split = mapEntries(sample(42), (x, i, j) => (i < 5 === j < 5 ? x : 0));
  const large = [sample(36), sample(37), split, sample(39)];

  test('gives a Schur form whose errors are of order n eps', () => {
    for (const rows of [...[1, 2, 3, 4, 5].map(sample), ...large]) {
      const found = decompose(new Driver(matrix(rows), { method }));
      const [a, p, t] = [found.a, found.p, found.t].map((m) => dense(toRows(m)));
      expect(unitarityError(p)).toBeLessThan(5 * rows.length * EPS);
      expect(distance(similar(a, p), t) / norm(a)).toBeLessThan(5 * rows.length * EPS);
    }
  });

  test('gives the same bits whether it is watched or puts work off', () => {
    for (const problem of large.map(matrix)) {
      const watched = new Driver(problem, { method });
      watched.method.results.factors.keep(watched.state);
      watched.recorder.watch(() => undefined);
      expect(watched.finishUnchecked().eigenvalues).toEqual(solve(problem, { method }).eigenvalues);
      const [seen, unseen] = [keptDecomposition(watched), decompose(new Driver(problem, { method }))];
      expect([seen.t.data.join(), seen.p.data.join()]).toEqual([unseen.t.data.join(), unseen.p.data.join()]);
    }
  });

  test('loses no waiting work at a checkpoint', () => {
    const problem = matrix(sample(9));
    const driver = new Driver(problem, { method });
    driver.method.results.factors.keep(driver.state);
    while (!driver.done) {
      const checkpoint = driver.save();
      driver.advance();
      driver.restore(checkpoint);
      driver.advance();
    }
    expect(keptDecomposition(driver).p).toEqual(decompose(new Driver(problem, { method })).p);
  });

  test.each([1, 2, 3])('gathers the similarities of its frames in %d sweeps', (maxSweeps) => {
    const [problem, options] = [matrix(sample(7)), { method, maxSweeps }];
    const { p } = decompose(new Driver(problem, options));
    expect(distance(dense(toRows(p)), similarityOf([...trace(problem, options)]))).toBeLessThan(50 * EPS);
  });
});
