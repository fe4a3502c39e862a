import { describe, expect, test } from 'vitest';
import { METHODS } from '../../../src/core/methods/registry/index.ts';
import { buildExample } from '../../../src/core/problems/gallery/index.ts';
import { decodeLink, encodeLink } from '../../../src/formats/link.ts';
import { factorize, type Options, type Problem, record, type ShiftFunction, solve, trace } from '../../../src/index.ts';
import { SAMPLES } from '../../support/samples.ts';

const scaled = (size: number): Problem => ({
  kind: 'matrix',
  rows: [
    [4, 1, 2],
    [1, 3, 5],
    [0, -2, 7],
  ].map((row) => row.map((x) => x * size)),
});
const PLAIN = { method: 'hessenberg-qr', balance: false } as const;
const shiftsOf = (problem: Problem, options: Options) => record(problem, options).sweeps.map(({ shift }) => shift);

describe('the formula d and its function give the run of the Rayleigh shift', () => {
  const compare = (problem: Problem, options: Options) => {
    const rayleigh = solve(problem, { ...options, shift: 'rayleigh' });
    expect(solve(problem, { ...options, shift: { formula: 'd' } })).toEqual(rayleigh);
    expect(solve(problem, { ...options, shift: ({ d }) => d })).toEqual(rayleigh);
  };

  test.each(Object.values(METHODS))('in $id', (method) => {
    const problems = Object.values(SAMPLES).filter((problem) => method.whyUnsuitable(problem, {}) === undefined);
    expect(problems).not.toEqual([]);
    for (const problem of problems) compare(problem, { method: method.id });
  });

  test('with several misfits, on complex pairs, and far from size one', () => {
    compare(buildExample('random-polynomial', 12), { method: 'amvw', misfits: 3 });
    compare(buildExample('random-real', 12), { method: 'double-shift-qr' });
    for (const size of [1e-200, 1e200]) compare(scaled(size), {});
  });
});

test.each([
  ['a + 10b + 100c + 1000d', [6853, 0]],
  ['2d+1', [15, 0]],
  ['sweep + 2i', [1, 2]],
  ['(sweep > 1) * d + |c|', [2, 0]],
  ['real(sqrt(b*c)) + imag(3i)', [3, 0]],
])('%s is worked out in the trailing block', (formula, value) => {
  expect(shiftsOf(scaled(1), { ...PLAIN, shift: { formula }, maxSweeps: 1 })).toEqual([{ kind: 'own', value }]);
});

test('a formula is in the units of the problem', () => {
  const [{ value }] = shiftsOf(scaled(1e200), { ...PLAIN, shift: { formula: 'd + 1e200' } });
  expect(value[0] / 8e200).toBeCloseTo(1, 14);
});

test.each([
  ['d + x', 'column 5: x has no value'],
  ['d + (a', 'column 5: This "(" is never closed'],
  ['d 2', 'column 3: Expected a sign'],
  ['acos(d)', 'column 1: "acos" is not known'],
  ['Math.random()', 'column 1: "Math" is not known'],
  ['', 'the text ends'],
  ['d+'.repeat(600), 'at most 1,000 characters'],
])('mistake %# in a formula is named', (formula, message) => {
  expect(() => solve(scaled(1), { shift: { formula } })).toThrow(message);
});

test('no finite number stops the run, whose frames still replay, and no refinement hides it', () => {
  const options = { shift: { formula: 'd / (3 - sweep)' } };
  for (const problem of [scaled(1), buildExample('random-polynomial', 8)]) {
    const run = record(problem, options);
    expect(run.result).toMatchObject({ status: 'breakdown', sweeps: 2 });
    expect(run.result.message).toContain('"d / (3 - sweep)" gives no finite number for sweep 3, where a = ');
    expect(run.frame(run.length - 1).sweep).toBe(2);
    expect([...trace(problem, options)]).toHaveLength(run.length);
  }
  for (const answer of [Number.NaN, undefined, '1', [1]]) {
    expect(solve(scaled(1), { shift: () => answer as number }).message).toContain('function gives no finite number');
  }
  expect(() => factorize(scaled(1), 'wedge', { shift: { formula: 'd/0' } })).toThrow('no finite number');
});

test.each([
  ['a matrix', buildExample('random-real', 6)],
  ['a rehearsed polynomial', { kind: 'polynomial', coefficients: [1, 1e6, 3, 1e-9, 2, 1e-20] } as Problem],
])('a function is called once for each sweep of %s', (_, problem) => {
  const calls: number[] = [];
  const answer: [number, number] = [0, 0];
  const shift: ShiftFunction = ({ c, d, sweep }) => {
    calls.push(sweep);
    const [re, im = 0] = [d].flat();
    return Object.assign(answer, [re, im + Math.hypot(...[c].flat()) / (1 + calls.length)]);
  };
  const run = record(problem, { shift, vectors: true, errors: true });
  const backwards = Array.from({ length: run.length }, (_, k) => run.frame(run.length - 1 - k).shift?.value);
  expect(run.result.eigenvectors).toBeDefined();
  expect(calls).toEqual(run.sweeps.map((_, k) => k + 1));
  calls.length = 0;
  expect(Array.from(trace(problem, { shift }), (frame) => frame.shift?.value)).toEqual(backwards.reverse());
});

test('a link keeps a formula and a list of β', () => {
  const spec = { source: { text: '1' }, options: { shift: { formula: 'd + |c|' }, beta: { entries: [1, 2] } } };
  expect(decodeLink(encodeLink({ spec }))).toMatchObject({ spec });
});

test('the entries of β enter D in turn', () => {
  const problem = buildExample('random-real', 6);
  const options = { method: 'qh', safeguards: false, shift: { fixed: 0.3 }, maxSweeps: 9 } as const;
  const { sweeps } = record(problem, { ...options, beta: { entries: [1, 2, 3] } });
  const entered = (count: number) => {
    const run = record(problem, { ...options, beta: { entries: [1, 2, 3] }, maxSweeps: count });
    const { expression } = run.frame(run.length - 1);
    const diagonal = expression.type === 'sum' ? expression.terms.at(-1) : undefined;
    return diagonal?.type === 'diagonal' ? diagonal.entries.at(-1) : undefined;
  };
  expect(sweeps).toHaveLength(9);
  expect([1, 2, 3, 4, 5].map(entered)).toEqual([1, 2, 3, 1, 2]);
  expect(solve(problem, { method: 'qh', beta: { entries: [2] } })).toEqual(
    solve(problem, { method: 'qh', beta: { fixed: 2 } }),
  );
  expect(() => solve(problem, { method: 'qh', beta: { entries: [] } })).toThrow('one or more');
  expect(() => solve(problem, { method: 'qh', beta: { entries: [1, 1e9] } })).toThrow(/^β, /);
});
