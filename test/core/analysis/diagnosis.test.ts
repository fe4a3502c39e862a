import { describe, expect, it } from 'vitest';
import { diagnose } from '../../../src/core/analysis/diagnosis/diagnose.ts';
import { buildExample } from '../../../src/core/problems/gallery/index.ts';
import { Driver } from '../../../src/core/run/driver.ts';
import { record } from '../../../src/index.ts';
import { explain, remarkOn, summaryOf } from '../../../src/react/diagnosis/wording.ts';

const stretchesOf = (problem, options) => diagnose(new Driver(problem, options));
const causesOf = (problem, options) => [
  ...new Set(stretchesOf(problem, options).flatMap(({ findings }) => findings.map(({ cause }) => cause))),
];
const matrix = (...rows) => ({ kind: 'matrix', rows });

describe('the diagnosis', () => {
  it.each(['hessenberg-qr', 'double-shift-qr', 'qh'])(
    'finds the tie of the cyclic shift under %s, and what ends it',
    (method) => {
      const [first, ...later] = stretchesOf(buildExample('cyclic-shift'), { method });
      expect(first.findings).toMatchObject([{ cause: 'equally-far', count: 9, freedBy: 10 }]);
      expect(first.findings[0].ratio).toBeCloseTo(1, 9);
      expect(later.flatMap(({ findings }) => findings)).toEqual([]);
    },
  );

  it.each([1, 1e100])(
    'finds a shift halfway between the eigenvalues 1 and 3 times %d, but not one nearer to either',
    (s) => {
      const problem = matrix([2 * s, s], [s, 2 * s]);
      const options = (fixed) => ({ method: 'hessenberg-qr', shift: { fixed: fixed * s }, maxSweeps: 60 });
      const [stretch] = stretchesOf(problem, options(2));
      expect(stretch).toMatchObject({ split: false, findings: [{ cause: 'equally-far' }] });
      expect(stretch.findings[0].eigenvalues.map(([re]) => Math.round(re / s)).sort()).toEqual([1, 3]);
      expect(causesOf(problem, options(1.5))).toEqual([]);
    },
  );

  it('finds a real shift against a complex pair, unless the shift is complex or the method keeps pairs', () => {
    const problem = matrix([9, 1, 1], [1, 1, -2], [0, 2, 1]);
    const real = { method: 'hessenberg-qr', shift: { fixed: 0.5 }, maxSweeps: 80 };
    expect(causesOf(problem, real)).toEqual(['conjugate-pair']);
    const last = stretchesOf(problem, real).at(-1);
    expect(explain(last.findings[0], last)).toContain('A complex shift would part them');
    expect(causesOf(problem, { ...real, shift: { fixed: [0.5, 1.5] } })).toEqual([]);
    expect(causesOf(problem, { ...real, method: 'double-shift-qr' })).toEqual([]);
  });

  it('finds a shift next to a pole, at the rate that the run shows', () => {
    const problem = buildExample('real-spectrum');
    const options = { method: 'qh', shift: { fixed: 0.1 }, maxSweeps: 300 };
    const [{ findings }] = stretchesOf(problem, options);
    expect(findings).toMatchObject([{ cause: 'near-pole', pole: [0, 0] }]);
    expect(findings[0].ratio).toBeCloseTo(0.9 / 0.95, 10);
    const { before, after } = record(problem, options).sweeps[299];
    expect(after / before).toBeCloseTo(findings[0].ratio, 3);
    expect(causesOf(problem, { ...options, method: 'hessenberg-qr' })).toEqual([]);
    expect(causesOf(problem, { ...options, diagonal: { constant: 20 } })).toEqual([]);
    expect(causesOf(problem, { method: 'qh', shift: 'none' })).toEqual(['near-pole']);
  });

  it('finds strong non-normality in the convection matrix, and not in its symmetric twin', () => {
    expect(causesOf(buildExample('convection'), { method: 'hessenberg-qr' })).toEqual(['non-normal']);
    expect(causesOf(buildExample('second-difference', 12), { method: 'hessenberg-qr' })).toEqual([]);
  });

  it.each([
    ['random-real', 'qh'],
    ['random-real', 'double-shift-qr'],
    ['random-complex', 'hessenberg-qr'],
    ['random-symmetric', 'semiseparable-qr'],
    ['random-polynomial', 'amvw'],
  ])('covers every sweep of %s under %s, and says that no cause applies', (id, method) => {
    for (const seed of [1, 2, 3]) {
      const problem = buildExample(id, 10, seed);
      const stretches = stretchesOf(problem, { method });
      const ends = [...new Set(record(problem, { method }).deflations.map(({ sweep }) => sweep))].filter(Boolean);
      expect(stretches.map(({ sweeps }) => sweeps.last)).toEqual(ends);
      expect(stretches.map(({ sweeps }) => sweeps.first - 1)).toEqual([0, ...ends.slice(0, -1)]);
      expect(summaryOf(stretches)).toContain('None of the four');
    }
  });

  it.each([
    ['rayleigh-stall', 4, { shift: 'rayleigh' }, / the eigenvalue −?[\d.]+ and /],
    ['perturbed-jordan', 6, { balance: false }, /has a condition number/],
  ])('writes the eigenvalues of %s without rounding noise', (id, size, options, expected) => {
    const [stretch] = stretchesOf(buildExample(id, size), { method: 'hessenberg-qr', ...options });
    const text = stretch.findings.map((finding) => explain(finding, stretch)).join(' ');
    expect(text).toMatch(expected);
    expect(text).not.toMatch(/e−\d+i/);
  });

  it('writes two close eigenvalues with enough digits to differ', () => {
    const options = { method: 'hessenberg-qr', shift: { fixed: 1 }, maxSweeps: 20 };
    const [stretch] = stretchesOf(matrix([1, 1e-6], [1e-6, 1]), options);
    const text = explain(stretch.findings[0], stretch);
    for (const value of ['1.000001', '0.999999']) expect(text).toContain(value);
  });

  it('gives the linear rate of a slow constant shift that meets no obstacle', () => {
    const [stretch] = stretchesOf(matrix([3, 1], [1, 3]), { method: 'hessenberg-qr', shift: 'none' });
    expect(remarkOn(stretch)).toMatch(/^None of the causes applies.*by about 0\.5\.$/);
  });

  it('judges a run that was asked for one eigenvalue, and has nothing to say without sweeps', () => {
    expect(causesOf(buildExample('cyclic-shift'), { method: 'hessenberg-qr', count: 1 })).toEqual(['equally-far']);
    expect(stretchesOf(matrix([1, 2], [0, 3]), { method: 'hessenberg-qr' })).toEqual([]);
  });
});
