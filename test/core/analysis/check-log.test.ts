import { describe, expect, test } from 'vitest';
import { METHODS } from '../../../src/core/methods/registry/index.ts';
import { readChaseLog } from '../../../src/formats/chase-log.ts';
import { traceLines } from '../../../src/formats/trace-lines.ts';
import { record, trace } from '../../../src/index.ts';
import { checkChaseLog, sampleLog, startingMatrix } from '../../../src/viewer/worker/logs.ts';
import { conj, minus, modulus, over, shrink, times } from '../../support/complex.ts';
import { diag, rotation, similar } from '../../support/dense.ts';
import { explicitQh, explicitQr } from '../../support/explicit-steps.ts';
import { generator } from '../../support/random.ts';
import { matrix, SAMPLES } from '../../support/samples.ts';

const specOf = (problem, method) => ({ source: { text: JSON.stringify(problem) }, options: { method } });
const jsonLines = (records) => records.map((item) => JSON.stringify(item)).join('\n');
const negative = (x) => minus([0, 0], x);
const startOf = (spec) =>
  startingMatrix(spec)
    .trim()
    .split('\n')
    .map((line) => line.match(/[^,]+,[^,]+/g).map((x) => x.split(',').map(Number)));

const problem = matrix(generator(3).matrix(6));
const spec = specOf(problem, 'hessenberg-qr');

/** A dense bulge chase with Rayleigh shifts, whose rotations carry random phases. */
function chase(write = (c, s) => ({ c, s })) {
  const random = generator(5);
  const records = [];
  let a = startOf(spec);
  for (let sweep = 1; sweep <= 3; sweep++) {
    const shift = a[5][5];
    records.push({ sweep, shift });
    for (let k = 0; k < 5; k++) {
      const [x, y] = k === 0 ? [minus(a[0][0], shift), a[1][0]] : [a[k][k - 1], a[k + 1][k - 1]];
      const factor = shrink(random.phase(), Math.hypot(modulus(x), modulus(y)));
      const [c, s] = [times(x, factor), times(y, factor)];
      a = similar(a, rotation(6, k, c, s));
      records.push({ sweep, row: k + 1, ...write(c, s) });
    }
  }
  return records;
}

test.each([
  ['plain', (c, s) => ({ c, s })],
  ['adjoint', (c, s) => ({ c: conj(c), s: negative(s) })],
  ['transpose', (c, s) => ({ c, s: negative(conj(s)) })],
  ['conjugate', (c, s) => ({ c: conj(c), s: conj(s) })],
])('other phases agree, and each flipped sign is found at its step: %s', async (convention, write) => {
  const records = chase(write);
  const clean = await checkChaseLog(spec, jsonLines(records));
  expect(clean).toMatchObject({ convention, difference: undefined, compared: 15, sweeps: { theirs: 3 } });
  const run = record(problem, clean.spec.options);
  for (const [i, item] of records.entries()) {
    if (!item.s) continue;
    const found = await checkChaseLog(spec, jsonLines(records.with(i, { ...item, s: negative(item.s) })));
    expect([found.convention, found.difference.line]).toEqual([convention, i + 1]);
    expect(found.pairs.filter(({ gap, tolerance }) => gap > tolerance)).toHaveLength(1);
    expect(run.frame(found.difference.frame)).toMatchObject({ op: 'similarity', sweep: item.sweep, row: item.row - 1 });
  }
});

test.each(['qh', 'qr-wedge', 'hessenberg-qr'])(
  'a real chase of %s whose first sine is negated is blamed there',
  async (method) => {
    for (let seed = 1; seed <= 10; seed++) {
      const own = { source: { example: 'random-symmetric', size: 6, seed }, options: { method } };
      const [shift, first, ...rest] = sampleLog(own).split('\n');
      const flipped = first.split(',').map((field, i) => (i < 5 ? field : -Number(field)));
      const report = await checkChaseLog(own, [shift, flipped, ...rest].join('\n'));
      expect([report.convention, report.difference.line]).toEqual(['plain', 2]);
    }
  },
);

test.each([
  ['qh', 'random-real'],
  ['tridiagonal-qr', 'random-symmetric'],
  ['amvw', 'random-polynomial'],
])('a sweep of %s that goes on from a first rotation with the wrong sign is blamed there', async (method, example) => {
  for (let seed = 1; seed <= 10; seed++) {
    const own = { source: { example, size: 6, seed }, options: { method } };
    const sweepWith = (fixed) => sampleLog({ ...own, options: { method, shift: { fixed }, maxSweeps: 12 } });
    const cotangent = (shift) => {
      const { c, s } = readChaseLog(sweepWith(shift)).log[1].factors.find((factor) => 'c' in factor);
      return over(c, s);
    };
    // The first rotation's c / s is linear in the shift, or for QH in its reciprocal, so another shift negates it.
    const shiftAt = (t) => (method === 'qh' ? over([1, 0], t) : t);
    const [atOne, atTwo] = [1, 2].map((t) => cotangent(shiftAt([t, 0])));
    const mirrored = shiftAt(minus([1, 0], over(times([2, 0], atOne), minus(atTwo, atOne))));
    expect(modulus(minus(cotangent(mirrored), negative(atOne)))).toBeLessThan(1e-9 * modulus(atOne));
    const report = await checkChaseLog(own, sweepWith(mirrored).replace(/^.*/, 'shift,1,1'));
    expect([report.convention, report.difference.line]).toEqual(['plain', 2]);
  }
});

test('the shifts of a checked log reach neither the sample log nor the next check', async () => {
  const { spec: checked } = await checkChaseLog(spec, jsonLines(chase()));
  expect(checked.options.interventions).toHaveLength(3);
  expect(sampleLog(checked)).toBe(sampleLog(spec));
  expect((await checkChaseLog(checked, sampleLog(spec))).spec).toEqual(spec);
});

test('the convention and the tolerance can be set, and a log may stop anywhere', async () => {
  const rounded = jsonLines(chase((c, s) => ({ c: c.map(Math.fround), s: s.map(Math.fround) })));
  expect((await checkChaseLog(spec, rounded)).difference.line).toBe(2);
  expect((await checkChaseLog(spec, rounded, { tolerance: 1e-5 })).difference).toBeUndefined();
  expect((await checkChaseLog(spec, jsonLines(chase()), { convention: 'adjoint' })).difference.line).toBe(2);
  expect(await checkChaseLog(spec, jsonLines(chase().slice(0, -2)))).toMatchObject({
    difference: undefined,
    cutOff: true,
  });
});

test.each([
  ['hessenberg-qr', explicitQr],
  ['qh', (a, shift) => explicitQh(a, shift, Array(6).fill(0))],
])('matrices of explicit steps agree with %s until an entry is wrong', async (method, step) => {
  const random = generator(7);
  const own = specOf(problem, method);
  let a = startOf(own);
  const records = [1, 2, 3].map((sweep) => {
    const shift = random.complex();
    a = similar(similar(a, step(a, shift)), diag(a.map(random.phase)));
    return { sweep, shift, matrix: a };
  });
  expect(await checkChaseLog(own, jsonLines(records))).toMatchObject({ difference: undefined, compared: 3 });
  records[1].matrix[2][2] = negative(records[1].matrix[2][2]);
  const { difference } = await checkChaseLog(own, jsonLines(records));
  expect([difference.sweep, difference.entries[0].row, difference.entries[0].column]).toEqual([2, 2, 2]);
});

describe.each(Object.values(METHODS).filter(({ takesPencils }) => !takesPencils))('$id', (method) => {
  const names = [
    'a real matrix',
    'a symmetric matrix',
    'a unitary matrix',
    'a complex polynomial',
    'a matrix polynomial',
    'a huge matrix',
  ];
  const taken = names.filter((name) => !method.whyUnsuitable(SAMPLES[name], {}));

  test.each([...new Set([taken[0], taken.at(-1)])])(
    'its sample log and its trace agree with it on %s',
    async (name) => {
      const own = specOf(SAMPLES[name], method.id);
      const text = [...traceLines(SAMPLES[name], own.options, trace(SAMPLES[name], own.options))].join('');
      for (const report of [await checkChaseLog(own, sampleLog(own)), await checkChaseLog(spec, text)]) {
        expect(report).toMatchObject({
          difference: undefined,
          otherShift: undefined,
          spec: own,
        });
        expect(report.compared).toBeGreaterThan(0);
        // The last rotations before a split may be ill-determined, but most steps must be judged sharply.
        expect(report.pairs.filter(({ tolerance }) => tolerance < 1e-9).length).toBeGreaterThan(report.compared / 2);
      }
    },
  );
});

const header = (fields) => JSON.stringify({ format: 'eigenchase-trace', version: 1, problem, options: {}, ...fields });

test.each([
  ['shift,1,0\n\nrotation,1,1,0.6,NaN', /Line 3: Field 5, "NaN"/],
  ['shift,1,0\nrotation,1,0,0.6,0.8', /Line 2: The row must be a whole number from 1/],
  ['shift,1,0\nrotation,1,1,1,0,0', /Line 2: .* here are 3/],
  ['shift,2,0', /Line 1: Sweep 2 follows the start/],
  ['rotation,1,1,1,0', /Line 1: Sweep 1 has no shift/],
  ['matrix,0,1e9,1', /Line 1: The order/],
  ['shift,1,0', /nothing to compare/],
  [`{"matrix":${'['.repeat(99)}`, /Line 1: Brackets are nested too deeply/],
  [header({ version: 2 }), /Line 1: This trace has version 2/],
  [header({ options: { method: 'x' } }), /Line 1: The option method/],
  [`${header()}\n{"op":"start","sweep":0,"size":2,"expression":{"type":"rotation","row":1}}`, /Line 2: The row/],
])('refuses bad input %#', (text, message) => {
  expect(() => readChaseLog(text)).toThrow(message);
});

test('refuses a log of a larger problem, after reading Fortran numbers', async () => {
  await expect(checkChaseLog(spec, 'shift, 1, 1.5D+00\nrotation,1,6,1.,0')).rejects.toThrow(/Line 2: .* order 6/);
});
