import { expect, it } from 'vitest';
import { batchSentence } from '../../../src/app/pages/compare/explore/batch-sentence.ts';
import { batchRows, headToHead, quartiles } from '../../../src/core/analysis/batch.ts';
import { landingOf, shiftUse } from '../../../src/core/analysis/first-shift.ts';
import { distance, toComplex } from '../../../src/core/numeric/complex.ts';
import { designProblem, FAMILIES, spectrumOf } from '../../../src/core/problems/gallery/designed.ts';
import { solve } from '../../../src/core/results/api.ts';
import { parse } from '../../../src/formats/parse.ts';
import { suitedToAll } from '../../../src/viewer/worker/explore.ts';

// biome-ignore format: one list of points
const design = { points: [[-1.5, 0], [-0.5, 1], [0.25, -0.5], [1, 0.75], [2, 0]], departure: 1.5, seed: 3 };

it.each(FAMILIES)('a %s design, written as text, has the spectrum asked for', (family) => {
  const { eigenvalues } = solve(parse(JSON.stringify(designProblem(design, family))));
  const wanted = spectrumOf(design.points, family);
  expect(eigenvalues).toHaveLength(wanted.length);
  for (const z of wanted) expect(Math.min(...eigenvalues.map((w) => distance(z, w)))).toBeLessThan(1e-12);
});

it.each(['complex', 'real'])('a %s design has the departure from normality asked for', (family) => {
  const squares = (list) => list.flatMap(toComplex).reduce((total, x) => total + x * x, 0);
  const excess = squares(designProblem(design, family).rows.flat()) - squares(spectrumOf(design.points, family));
  expect(Math.sqrt(excess)).toBeCloseTo(1.5, 12);
});

it.each([
  ['qh', 'complex', 'whole'],
  ['double-shift-qr', 'real', 'with-conjugate'],
  ['semiseparable-qh', 'symmetric', 'real-part'],
  ['unitary-qr', 'unitary', 'direction'],
  ['amvw', 'polynomial', 'whole'],
])('%s is given a %s design, and its use of a shift is "%s"', (method, family, use) => {
  expect(suitedToAll([{ method: 'hessenberg-qr' }, { method }], design).family).toBe(family);
  expect(shiftUse(designProblem(design, family), { method }, 1)).toBe(use);
});

it.each(['qh', 'hessenberg-qr'])('under %s an eigenvalue as first shift is found at once', (method) => {
  const problem = designProblem(design, 'complex');
  design.points.forEach((shift, k) => {
    const { eigenvalue, sweeps } = landingOf(problem, { method }, shift, design.points, 100);
    expect(eigenvalue).toBe(k);
    expect(sweeps).toBeLessThanOrEqual(2);
  });
  expect(landingOf(problem, { method }, [9, 9], design.points, 1)).toBeUndefined();
});

it('a batch reports what was measured, without the runs that failed', () => {
  const cost = (sweeps, rotations, converged = true) => ({ sweeps, rotations, converged, milliseconds: 1 });
  const cases = [
    [cost(8, 10), cost(10, 40)],
    [cost(12, 20), cost(10, 40)],
    [cost(16, 30), cost(10, 40)],
    [cost(99, 999, false), cost(10, 40)],
  ].map((costs) => ({ size: 4, order: 4, costs }));
  expect(quartiles([4, 1, 3, 2])).toEqual([1.75, 2.5, 3.25]);
  expect(batchRows(cases, 0)).toMatchObject([{ cases: 4, converged: 3, sweeps: [2.5, 3, 3.5] }]);
  expect(batchSentence(headToHead(cases, 0, 1), 'A', 'B')).toBe(
    'Both converged in 3 cases. In the median, A took 0.5 times the rotations and 1.2 times the sweeps of B. ' +
      'A took fewer sweeps in 1 case, B in 2, and they tied in 0.',
  );
});
