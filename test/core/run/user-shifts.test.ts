import { describe, expect, test } from 'vitest';
import { METHODS } from '../../../src/core/methods/registry/index.ts';
import { formatScalar } from '../../../src/core/numeric/format.ts';
import { unscaledShift } from '../../../src/core/trace/frame.ts';
import {
  type Complex,
  type Frame,
  type Options,
  type Problem,
  record,
  type Scalar,
  solve,
  trace,
} from '../../../src/index.ts';
import { matrix, polynomial, SAMPLES } from '../../support/samples.ts';

const tridiagonal = (unit: number): Problem =>
  matrix(
    [
      [3, 1, 0],
      [1, 4, 1],
      [0, 1, 5],
    ].map((row) => row.map((x) => x * unit)),
  );
const cubic = (unit: number): Problem => polynomial(1, -12 * unit, 45 * unit ** 2, -52 * unit ** 3);
/** Of both, in their unit. */
const EIGENVALUES = [4 - Math.sqrt(3), 4, 4 + Math.sqrt(3)];

const PROBLEMS = [
  ...[1, 1e-28, 1e60, 1e-200].map((unit) => ({ unit, problem: tridiagonal(unit) })),
  ...[1, 1e3, 1e-20].map((unit) => ({ unit, problem: cubic(unit) })),
];

const NUMBER = '−?[\\d.]+(?:e−?\\d+)?';
const SCALAR = `${NUMBER}(?: [+−] ${NUMBER})?i?`;
const spoken = (frames: Frame[], before: string): string[] =>
  frames.flatMap(({ text }) => Array.from(text.matchAll(new RegExp(`${before}(${SCALAR})`, 'g')), (match) => match[1]));
const realPart = (text: string): number => Number.parseFloat(text.replaceAll('−', '-'));

const choosing = (shift: Scalar, options: Options): Options => ({ ...options, interventions: [{ sweep: 1, shift }] });
const opening = (problem: Problem, options: Options): Frame =>
  [...trace(problem, { ...options, maxSweeps: 1 })].find(({ sweep }) => sweep === 1) as Frame;

function expectSpectrum(values: Complex[], unit: number): void {
  const sorted = values.toSorted((a, b) => a[0] - b[0]);
  expect(sorted).toHaveLength(3);
  for (const [k, [re, im]] of sorted.entries())
    expect(Math.hypot(re / unit - EIGENVALUES[k], im / unit)).toBeLessThan(1e-9);
}

describe.each(Object.values(METHODS).filter(({ id }) => id !== 'unitary-qr'))(
  'under $id',
  ({ id: method, whyUnsuitable }) => {
    const taken = PROBLEMS.filter(({ problem }) => !whyUnsuitable(problem, {}));

    test.each(taken)('shifts and eigenvalues are told in the unit $unit of a $problem.kind', ({ problem, unit }) => {
      const options = choosing(3.5 * unit, { method });
      const frames = [...trace(problem, options)];
      const first = frames.filter(({ sweep }) => sweep === 1);
      expect(new Set(spoken(first, '\\$μ′?\\$ = '))).toEqual(new Set([formatScalar(3.5 * unit)]));
      const { sweeps } = record(problem, options);
      expect(sweeps[0].shift).toMatchObject({ kind: 'chosen', value: [3.5 * unit, 0] });
      for (const { shift, exponent, sweep } of frames) {
        if (shift) expect(unscaledShift(shift, exponent)).toEqual(sweeps[sweep - 1].shift);
      }
      const revealed = spoken(frames, 'the eigenvalue ').map((text) => realPart(text) / unit);
      expect(revealed.length).toBeGreaterThan(0);
      for (const value of revealed) expect(Math.min(...EIGENVALUES.map((x) => Math.abs(x - value)))).toBeLessThan(1e-3);
    });

    test.each(taken)('a huge shift does not destroy a $problem.kind in the unit $unit', ({ problem, unit }) => {
      const shifts: Scalar[] = [1e4 * unit, 1e9 * unit, 1e17 * unit, 1e300, [-1.7e308, 1.7e308]];
      for (const shift of shifts) {
        const chosen = solve(problem, choosing(shift, { method }));
        expect(chosen.status).toBe('converged');
        expectSpectrum(chosen.eigenvalues, unit);

        let outcome: string | undefined;
        try {
          const fixed = solve(problem, { method, shift: { fixed: shift }, maxSweeps: 50 });
          outcome = fixed.message;
        } catch (error) {
          expect(error).toHaveProperty('name', 'InputError');
          outcome = (error as Error).message;
        }
        expect(outcome).toMatch(/shift|limit of 50 sweeps/);
      }
    });
  },
);

test.each<[string, Problem, Options, Complex, string]>([
  ['made real', tridiagonal(1e60), { method: 'tridiagonal-qr' }, [3e60, 1e60], '3e60'],
  ['made real', tridiagonal(1), { method: 'semiseparable-qh' }, [3, 1], '3'],
  ['put on the unit circle', SAMPLES['a unitary matrix'], { method: 'unitary-qr' }, [3, 4], '0.6 + 0.8i'],
  ['cut to 100 norms', tridiagonal(1), { method: 'explicit-qr' }, [-1e17, 0], '−734.8'],
])('a shift that is %s is told as it was used, beside the one asked for', (_, problem, options, asked, used) => {
  const { text, shift } = opening(problem, choosing(asked, options));
  expect(text).toContain(`$μ$ = ${used}, which this method uses in place of ${formatScalar(asked)},`);
  expect(shift?.asked).toEqual(asked);
});

test('a fixed shift that a real 2 × 2 block does not use is noted too', () => {
  const { shift } = opening(SAMPLES['a matrix of order 2'], { method: 'double-shift-qr', shift: { fixed: 3 } });
  expect(shift).toMatchObject({ kind: 'wilkinson', asked: [3, 0] });
});

test('a chosen shift overrides the rule smallest-first', () => {
  const options = choosing(3500, { method: 'companion-generators', shift: 'smallest-first' });
  expect(opening(cubic(1e3), options).text).toContain('chosen shift $μ$ = 3500 ');
});

test('poles and complex pairs are told in the user’s units', () => {
  const entries = [1e60, 2e60, 3e60];
  const poles = spoken([...trace(tridiagonal(1e60), { method: 'qh', diagonal: { entries } })], ' becomes ');
  expect(poles).toContain('3e60');
  expect(['0', '1e60', '2e60', '3e60']).toEqual(expect.arrayContaining([...new Set(poles)]));
  const withPair = matrix([
    [1e60, -2e60, 0],
    [2e60, 1e60, 0],
    [0, 0, 5e60],
  ]);
  expect([...trace(withPair, { method: 'double-shift-qr' })].at(-1)?.text).toContain('1e60 ± 2e60i');
});

test('a fixed shift does not switch the balancing of an explicit method off', () => {
  const result = solve(cubic(1e8), { method: 'explicit-qr', shift: { fixed: 1e17 } });
  expect(result).toMatchObject({ status: 'breakdown', message: expect.stringContaining('A − μI'), eigenvalues: [] });
});
