import { expect, it } from 'vitest';
import { describeLosses, readState } from '../../src/app/pages/compare/comparison.ts';
import { verdictOf } from '../../src/app/pages/compare/verdict.ts';
import { GALLERY } from '../../src/core/problems/gallery/index.ts';
import { compareRun, runsFor } from '../../src/viewer/worker/compare.ts';

const score = (name, rotations, sweeps, converged = true) => ({ name, rotations, sweeps, converged });

it('names the winners by the figures, and never a run that gave up', () => {
  expect(verdictOf([score('A', 50, 12), score('B', 90, 11)])).toBe(
    'A used fewer rotations (50 against 90), and B used fewer sweeps (11 against 12).',
  );
  expect(verdictOf([score('A', 50, 10), score('B', 90, 11)])).toBe(
    'A used fewer rotations (50 against 90) and fewer sweeps (10 against 11).',
  );
  expect(verdictOf([score('A', 1, 1, false), score('B', 9, 3), score('C', 8, 3)])).toBe(
    'A did not converge; C used fewer rotations (8 against 9), and both used the same number of sweeps (3).',
  );
});

it('takes only two to four well-formed runs from a link', () => {
  const read = (runs) => readState({ source: { example: 'min-ij' }, runs }).comparison;
  expect(read([{}, { method: 'qh' }]).runs).toHaveLength(2);
  for (const runs of [[{}], Array(5).fill({}), [{}, { method: 'x' }], null]) expect(read(runs)).toBeUndefined();
});

it('compares two different runs on an example of each kind', async () => {
  for (const {
    examples: [{ id, options = {} }],
  } of GALLERY) {
    const source = { example: id };
    const runs = await runsFor({ source, options }, []);
    expect(runs[0], id).not.toEqual(runs[1]);
    for (const options of runs) {
      const { summary, norms, backwardError } = await compareRun({ source, options });
      expect(norms.measured, id).toHaveLength(norms.counts.length);
      expect(norms.counts.at(-1), id).toBe(summary.result.sweeps);
      expect(backwardError, id).toBeLessThan(1e-10);
    }
  }
});

it('a new problem replaces only the runs that do not suit it, and says so', async () => {
  const listed = { method: 'qh', diagonal: { entries: [1, 2] } };
  const before = [{ method: 'amvw' }, { method: 'hessenberg-qr', shift: 'rayleigh' }, listed];
  const after = await runsFor(
    { source: { example: 'min-ij', size: 5 }, options: { method: 'tridiagonal-qr' } },
    before,
  );
  expect(after).toEqual([{ method: 'tridiagonal-qr' }, before[1], { method: 'qh' }]);
  expect(describeLosses(before, after)).toMatch(/take the problem: A\. .* order: C\.$/);
  expect(await runsFor({ source: { example: 'min-ij', size: 2 }, options: {} }, [listed])).toEqual([listed]);
});
