import { describe, expect, it } from 'vitest';
import { heightsOf, pointAt, sigmaMinAt } from '../../../src/core/analysis/pseudospectra/grid.ts';
import { schurFactorOf } from '../../../src/core/analysis/pseudospectra/schur-factor.ts';
import { fromRows } from '../../../src/core/numeric/matrix.ts';
import { singularValues } from '../../../src/core/numeric/singular-values.ts';
import { buildExample } from '../../../src/core/problems/gallery/index.ts';
import { solve } from '../../../src/index.ts';
import { dense, shifted } from '../../support/dense.ts';

const matrix = (rows) => ({ kind: 'matrix', rows });
const GRID = { topLeft: [-3.1, 2.3], bottomRight: [3.7, -1.9], size: 7 };
const POINTS = Array.from({ length: 49 }, (_, cell) => pointAt(GRID, Math.floor(cell / 7), cell % 7));

describe('pseudospectra', () => {
  it.each(['random-complex', 'grcar', 'frank', 'convection', 'cyclic-shift', 'second-difference'])(
    'of %s match the singular values of the dense zI − A',
    (id) => {
      const problem = buildExample(id, 12);
      const factor = schurFactorOf(problem, false);
      const heights = heightsOf(factor, GRID, { first: 0, last: 6 });
      POINTS.forEach((z, cell) => {
        const sigma = singularValues(fromRows(shifted(dense(problem.rows), z))).at(-1);
        expect(Math.abs(sigmaMinAt(factor, z) - sigma)).toBeLessThan(1e-9 * sigma + 12 * factor.roundingLevel);
        expect(Math.abs(heights[cell] - Math.log10(sigma))).toBeLessThan(0.1);
      });
    },
  );

  it.each([1, 1e-200, 1e200])('of a Jordan block times %d follow the closed form', (scale) => {
    const factor = schurFactorOf(
      matrix([
        [0, scale],
        [0, 0],
      ]),
      false,
    );
    for (const r of [1e-3, 0.5, 4]) {
      const exact = (2 * r * r) / (1 + Math.sqrt(1 + 4 * r * r));
      expect(sigmaMinAt(factor, [0, r * scale]) / scale / exact).toBeCloseTo(1, 10);
    }
    expect(sigmaMinAt(factor, [0, 0])).toBe(0);
  });

  it('of z⁵ − 1 are the distances to its roots', () => {
    const factor = schurFactorOf({ kind: 'polynomial', coefficients: [1, 0, 0, 0, 0, -1] }, true);
    expect(sigmaMinAt(factor, [1.25, 0])).toBeCloseTo(0.25, 12);
  });

  it('change under balancing', () => {
    const problem = matrix([
      [0, 2 ** 20],
      [2 ** -20, 0],
    ]);
    expect(sigmaMinAt(schurFactorOf(problem, false), [0, 0])).toBeLessThan(1e-6);
    expect(sigmaMinAt(schurFactorOf(problem, true), [0, 0])).toBeGreaterThan(0.4);
  });

  it('hold the computed eigenvalues at the rounding level, however wrong those are', () => {
    const problem = buildExample('convection', 40);
    const factor = schurFactorOf(problem, false);
    const { eigenvalues } = solve(problem, { method: 'qh', balance: false });
    expect(eigenvalues).toHaveLength(40);
    for (const z of eigenvalues) expect(sigmaMinAt(factor, z)).toBeLessThan(40 * factor.roundingLevel);
    // The true eigenvalues are real.
    expect(sigmaMinAt(factor, [-2, 0.3])).toBeLessThan(factor.roundingLevel);
  });
});
