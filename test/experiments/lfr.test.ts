import { describe, expect, it } from 'vitest';
import { InputError } from '../../src/core/problems/input-error.ts';
import { againstPrinted, stability } from '../../src/experiments/lfr/comparison.ts';
import { errorsOf, forwardError } from '../../src/experiments/lfr/errors.ts';
import { LFR } from '../../src/experiments/lfr/index.ts';
import {
  acousticWave,
  butterfly,
  closedLoop,
  sign1,
  sign2,
  spring,
  wiresaw,
} from '../../src/experiments/lfr/nlevp-formulas.ts';
import { spectrumError } from '../support/spectrum.ts';

function quick(id, problem?) {
  const shares: number[] = [];
  const { tables, verdicts } = LFR.find((one) => one.id === id).run({ size: 'quick', seed: 1, problem }, (share) =>
    shares.push(share),
  );
  expect(shares).toEqual(shares.toSorted((a, b) => a - b));
  expect(shares.at(-1)).toBe(1);
  for (const { columns, rows, plots = [] } of tables) {
    for (const row of rows) expect(row).toHaveLength(columns.length);
    for (const { x, y, facet = x } of plots) expect(columns).toEqual(expect.arrayContaining([x, facet, ...y]));
  }
  const column = (header, table = 0) => tables[table].rows.map((row) => row[tables[table].columns.indexOf(header)]);
  return { column, agreements: verdicts.map(({ agreement }) => agreement) };
}

function expectWithin(values, least, most) {
  expect(values).not.toEqual([]);
  expect(Math.min(...values)).toBeGreaterThanOrEqual(least);
  expect(Math.max(...values)).toBeLessThan(most);
}

const ratios = (a, b) => a.map((x, k) => x / b[k]);

describe('the experiments of the LFR paper', () => {
  it('reruns Table 2 on polynomials with the printed norms', () => {
    const { column, agreements } = quick('lfr-polynomials');
    expect(column('n')).toHaveLength(14);
    expectWithin(ratios(column('‖Â‖F'), column('Printed norm')), 0.995, 1.005);
    for (const header of ['bwerr(A)', 'bwerr(p)', 'AMVW bwerr(p)']) expectWithin(column(header), 0, 1e-13);
    expect(agreements).toEqual(Array(4).fill('agrees'));
  });

  it('finds errors at most proportional to the norm over 13 decades', () => {
    const { column, agreements } = quick('lfr-norm');
    for (const table of [0, 1]) {
      expect(column('‖A‖∞', table).at(-1)).toBeGreaterThan(1e12);
      expectWithin(ratios(column('Backward error', table), column('‖A‖∞', table)), 0, 3e-14);
    }
    expect(agreements.at(-1)).toBe('agrees');
  });

  it('says that an implicit Z does not lose what the paper says it does', () => {
    const { column, agreements } = quick('lfr-implicit-z');
    expect(column('Z implicit')).not.toEqual(column('Z explicit'));
    expectWithin(ratios(column('Z implicit'), column('‖A‖∞')), 0, 5e-14);
    expect(agreements[1]).toBe('differs');
  });

  it.each([
    ['lfr-matrix-polynomials', /^agrees$/],
    ['lfr-random-unitary', /agrees$/],
    ['lfr-unitary-diagonal', /agrees$/],
  ])('%s has the printed norms and small errors', (id, forward) => {
    const { column, agreements } = quick(id);
    expectWithin(ratios(column('‖A‖∞'), column('Printed ‖A‖∞')), 0.99, 1.01);
    expectWithin([...column('Backward error'), ...column('Schur error')], 0, 5e-14);
    expectWithin(ratios(column('Forward error'), column('‖A‖∞')), 0, 1e-15);
    expect(agreements).toEqual(['agrees', 'agrees', expect.stringMatching(forward)]);
  });

  it('is backward stable on Fiedler matrices', () => {
    const { column } = quick('lfr-fiedler');
    expectWithin(column('Backward error'), 0, 5e-14);
    const forward = (number) => column('Forward error')[column('Problem').findIndex((name) => name.startsWith(number))];
    expect(forward('7.')).toBeLessThan(1e-14);
  });

  it('counts about 1.5 n² (2k + 1) turnovers', () => {
    const { column, agreements } = quick('lfr-cost');
    for (const table of [0, 1]) expectWithin(column('Turnovers / n²(2k + 1)', table), 1.2, 2);
    expect(agreements).toEqual(Array(3).fill('agrees'));
  });

  it('puts the user’s matrix polynomial beside those of Table 3', () => {
    const { column, agreements } = quick('lfr-nlevp', spring(3));
    expect(column('n')).toEqual([6, 20, 4, 10, 20]);
    expect(column('Printed backward error')[0]).toBeUndefined();
    expectWithin([...column('Forward error'), ...column('Backward error')], 0, 1e-13);
    expect(agreements).toEqual(Array(3).fill('agrees'));
  });

  it.each([1e-200, 1e200])('is backward stable with entries of %s, unbalanced', (x) => {
    const coefficients = [
      [
        [1, 0],
        [0, 1],
      ],
      [
        [0, 0],
        [0, 0],
      ],
      [
        [x, 2 * x],
        [3 * x, x],
      ],
    ];
    const { column } = quick('lfr-nlevp', { kind: 'matrix-polynomial', coefficients });
    expect(column('Backward error')[0]).toBeLessThan(1e-14);
  });

  it('refuses another kind of problem, and a singular leading coefficient', () => {
    expect(() => quick('lfr-nlevp', { kind: 'matrix', rows: [[1]] })).toThrow(InputError);
    const coefficients = [
      [
        [1, 1],
        [1, 1],
      ],
      [
        [1, 2],
        [3, 4],
      ],
    ];
    expect(() => quick('lfr-nlevp', { kind: 'matrix-polynomial', coefficients })).toThrow(/singular/);
  });
});

describe('the formulas from NLEVP', () => {
  const eigenvalues = (problem) => errorsOf(problem).eigenvalues;

  it('give the spectra that are known in closed form', () => {
    const damped = [1, 2, 3, 4, 5].flatMap((j) => {
      const t = 3 - 2 * Math.cos((j * Math.PI) / 6);
      return [-1, 1].map((sign) => -5 * t + sign * Math.sqrt(25 * t * t - 5 * t));
    });
    expect(spectrumError(eigenvalues(spring()), damped)).toBeLessThan(1e-12);
    const atRest = [-2, -1, 1, 2].map((j) => [0, j * Math.PI]);
    expect(spectrumError(eigenvalues(wiresaw(2, 0)), atRest)).toBeLessThan(1e-13);
    // The determinant is λ⁴ − 5λ²/4 + 1/8.
    const loop = [-1, 1].flatMap((a) => [-1, 1].map((b) => a * Math.sqrt((5 + b * Math.sqrt(17)) / 8)));
    expect(spectrumError(eigenvalues(closedLoop()), loop)).toBeLessThan(1e-14);
  });

  it('have the symmetries of their models', () => {
    expectWithin(
      eigenvalues(sign1(5)).map((z) => Math.hypot(...z)),
      1 - 1e-12,
      1 + 1e-12,
    );
    expect(Math.min(...eigenvalues(acousticWave()).map(([, im]) => im))).toBeGreaterThan(0);
    for (const values of [butterfly(2), sign2(5)].map(eigenvalues)) {
      expect(
        spectrumError(
          values,
          values.map(([re, im]) => [-re, im]),
        ),
      ).toBeLessThan(1e-12);
    }
  });
});

describe('the comparisons', () => {
  it('match eigenvalues one to one', () => {
    expect(
      forwardError(
        [
          [4.4, 0],
          [1, 0],
        ],
        [
          [1, 0],
          [4, 0],
        ],
      ),
    ).toBeCloseTo(0.05, 12);
    expect(
      forwardError(
        [
          [1, 0],
          [1, 0],
        ],
        [
          [1, 0],
          [2, 0],
        ],
      ),
    ).toBe(0.25);
    expect(forwardError([], [[1, 0]])).toBe(Number.POSITIVE_INFINITY);
  });

  it('count a large error, or a run that failed, against the claim', () => {
    expect(againstPrinted('', [[Number.POSITIVE_INFINITY, 1e-15]], 10).agreement).toBe('differs');
    expect(stability('', [{ size: 50, backward: 1e-15, schur: 1e-7 }]).agreement).toBe('differs');
  });
});
