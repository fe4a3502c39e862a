import { describe, expect, test } from 'vitest';
import { InputError, type MethodId, type Options, record, solve, trace } from '../../../src/index.ts';
import { cis, gap } from '../../support/complex.ts';
import { build, diag, similar } from '../../support/dense.ts';
import { generator } from '../../support/random.ts';
import { cyclicShift, matrix, polynomial } from '../../support/samples.ts';
import { spectrumError } from '../../support/spectrum.ts';

const GENERAL: MethodId[] = ['qh', 'qr-wedge', 'qr-vee', 'hessenberg-qr'];
const withSpectrum = (values: number[]) => matrix(similar(diag(values), generator(1).unitary(values.length)));
const SPECTRUM = [1, 2, 3, 4, 5, 6];
const known = withSpectrum(SPECTRUM);
const cyclic = matrix(cyclicShift(4));
const isKnown = (value: [number, number]) => SPECTRUM.some((x) => gap(value, x) < 1e-13);

describe.each(GENERAL)('running %s', (method) => {
  test('stops at maxSweeps as stalled, with the eigenvalues found so far', () => {
    const { sweeps } = solve(known, { method });
    const cut = solve(known, { method, maxSweeps: sweeps - 1 });
    expect(cut).toMatchObject({ status: 'stalled', sweeps: sweeps - 1, message: expect.stringContaining('limit') });
    expect(cut.eigenvalues.map(isKnown)).toEqual([true, true, true, true]);
    expect(solve(known, { method, maxSweeps: sweeps }).status).toBe('converged');
    expect(solve(known, { method, maxSweeps: 0 })).toMatchObject({ status: 'stalled', sweeps: 0, eigenvalues: [] });
  });

  test('stops early after count eigenvalues, and finds all if there are fewer', () => {
    const [two, all] = [solve(known, { method, count: 2 }), solve(known, { method })];
    expect(two.status).toBe('converged');
    expect(two.eigenvalues.map(isKnown)).toEqual([true, true]);
    expect(two.sweeps).toBeLessThan(all.sweeps);
    expect(solve(known, { method, count: 7 })).toEqual(all);
  });

  test('keeps a fixed shift in every sweep, and allows it to converge linearly', () => {
    const { result, sweeps } = record(withSpectrum([10, 11]), { method, shift: { fixed: -30 } });
    expect(spectrumError(result.eigenvalues, [10, 11])).toBeLessThan(1e-11);
    expect(sweeps.length).toBeGreaterThan(100);
    expect(sweeps.filter(({ shift }) => shift.kind !== 'fixed' || shift.fallback || gap(shift.value, -30))).toEqual([]);
  });

  test('breaks the deadlock of the cyclic shift with a labelled exceptional shift', () => {
    const { result, sweeps, frame } = record(cyclic, { method });
    const rootsOfUnity = [0, 1, 2, 3].map((k) => cis((k * Math.PI) / 2));
    expect(spectrumError(result.eigenvalues, rootsOfUnity)).toBeLessThan(1e-14);
    expect(sweeps.findIndex(({ shift }) => shift.kind === 'exceptional')).toBe(9);
    expect(frame(sweeps[9].frames.first).shift?.kind).toBe('exceptional');
  });

  test('stalls on the cyclic shift without safeguards', () => {
    const { result, sweeps } = record(cyclic, { method, safeguards: false });
    expect(result).toMatchObject({ status: 'stalled', eigenvalues: [], message: expect.any(String) });
    expect(sweeps.filter(({ shift }) => shift.kind !== 'wilkinson' || shift.fallback)).toEqual([]);
  });

  test('reports an eigenvalue beyond double precision as a breakdown', () => {
    const huge = matrix(build(3, 3, () => 1e308));
    const { status, message, eigenvalues } = solve(huge, { method });
    expect([status, message]).toEqual(['breakdown', expect.stringContaining('too large')]);
    expect(eigenvalues.map((value) => gap(value, 0) < 1e294)).toEqual([true, true]);
  });

  test.each([1e40, 1e-300])('stops before a fixed shift can overflow in a matrix of size %d', (size) => {
    const problem = withSpectrum([size, 2 * size, 3 * size]);
    const { result, length, frame } = record(problem, { method, shift: { fixed: 1e300 } });
    expect(result).toMatchObject({ status: 'breakdown', sweeps: 0, message: expect.stringContaining('shift') });
    expect(JSON.stringify(frame(length - 1))).not.toContain('null');
  });

  test('never speaks of a norm that overflows', () => {
    const rows = [
      [1.5e308, 0, 0, 0],
      [0, 1.5e308, 0, 0],
      [1e307, 0, 0, 1e300],
      [0, 1e307, 0, 0],
    ];
    const frames = [...trace(matrix(rows), { method })];
    expect(frames[1].move).toBe('balance');
    expect(frames.filter(({ text }) => /Infinity|NaN/.test(text))).toEqual([]);
  });

  test('survives a subnormal entry that reaches the shift', () => {
    const rows = build(3, 3, (i, j) => (j === 0 ? [0, 1, 5e-324][i] : i === 0 && j === 2 ? -1 : 0));
    const { eigenvalues } = solve(matrix(rows), { method, balance: false });
    expect(spectrumError(eigenvalues, [0, 0, 0])).toBeLessThan(1e-4);
  });
});

describe('the caps', () => {
  const method = 'hessenberg-qr';

  test('end a run after 100 sweeps without a split, and say why', () => {
    const result = solve(cyclic, { method, safeguards: false });
    expect(result).toMatchObject({ sweeps: 100, message: expect.stringMatching(/Rows 1–4.*no exceptional shifts/) });
  });

  test('allow a constant shift 5,000 sweeps, or as many as maxSweeps says', () => {
    expect(solve(cyclic, { method, shift: 'none' })).toMatchObject({ status: 'stalled', sweeps: 5000 });
    expect(solve(cyclic, { method, shift: 'none', maxSweeps: 6000 })).toMatchObject({
      status: 'stalled',
      sweeps: 6000,
    });
  });
});

describe('QH with the shift on the pole', () => {
  test.each<Options>([{ shift: 'none' }, { shift: { fixed: 0 } }, { shift: { fixed: 7 }, diagonal: { constant: 7 } }])(
    'says that it does nothing, for %j',
    (options) => {
      const result = solve(known, { method: 'qh', ...options });
      expect(result).toMatchObject({ status: 'stalled', sweeps: 1, message: expect.stringContaining('does nothing') });
    },
  );

  test('falls back on a labelled QR step if it chose that shift itself', () => {
    const frames = [...trace(cyclic, { method: 'qh', maxSweeps: 1 })].filter(({ sweep }) => sweep === 1);
    expect(frames.filter(({ shift }) => !shift?.fallback?.includes('QR step'))).toEqual([]);
    expect(frames.filter(({ op }) => op === 'similarity')).toHaveLength(6);
  });
});

describe.each([solve, trace, record].map((call) => [call.name, call] as const))('%s', (_, call) => {
  test.each<[unknown, RegExp]>([
    [null, /must be an object/],
    [{ methd: 'qh' }, /no option "methd"/],
    [{ method: 'jacobi' }, /method must be one of auto, .*qh/],
    [{ shift: 'francis' }, /shift must be/],
    [{ shift: { fixed: Number.NaN } }, /shift must be/],
    [{ method: 'qh', shift: 'smallest-first' }, /qh has no smallest-first shift/],
    [{ maxSweeps: -1 }, /maxSweeps must be/],
    [{ maxSweeps: 1.5 }, /maxSweeps must be/],
    [{ count: 0 }, /count must be/],
    [{ balance: 'no' }, /balance must be/],
    [{ diagonal: { entries: [1, '2'] } }, /diagonal must be/],
    [{ method: 'qh', beta: { fixed: 1e9 } }, /β, 1e9, is over/],
  ])('refuses the options %j at once', (options, message) => {
    expect(() => call(known, options as Options)).toThrow(InputError);
    expect(() => call(known, options as Options)).toThrow(message);
  });

  test('refuses a bad problem, or one too large for the method, at once', () => {
    expect(() => call(matrix([[1, 2]]))).toThrow(/1 × 2, not square/);
    expect(() => call(polynomial(...Array(3000).fill(1)), { method: 'qh' })).toThrow(/qh .* 2000.* degree 2999/);
  });
});
