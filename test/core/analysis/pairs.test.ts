import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { scanForHit } from '../../../src/core/analysis/breakpoint-scan.ts';
import { diagnose } from '../../../src/core/analysis/diagnosis/diagnose.ts';
import { monitor } from '../../../src/core/analysis/monitors.ts';
import { sigmaMinAt } from '../../../src/core/analysis/pseudospectra/grid.ts';
import { pencilFactorOf } from '../../../src/core/analysis/pseudospectra/pencil-factor.ts';
import { subspaceDistances } from '../../../src/core/analysis/spectrum/subspace-distances.ts';
import { touchesRow } from '../../../src/core/analysis/touched-rows.ts';
import { fromRows, toRows } from '../../../src/core/numeric/matrix.ts';
import { singularValues } from '../../../src/core/numeric/singular-values.ts';
import { Driver } from '../../../src/core/run/driver.ts';
import { replayOfFrames } from '../../../src/core/run/listed-frames.ts';
import { stepOfFrame } from '../../../src/core/run/replay.ts';
import { readFrames } from '../../../src/formats/frame-file.ts';
import { loadSource } from '../../../src/formats/load-source.ts';
import { readTraceLines, traceOfRun } from '../../../src/formats/trace-lines.ts';
import { parse, record, trace, writeFrames } from '../../../src/index.ts';
import { compareRun, runsFor } from '../../../src/viewer/worker/compare.ts';
import { measureBatchCase } from '../../../src/viewer/worker/explore.ts';
import { boardAt, samplesAt } from '../../../src/viewer/worker/inspect.ts';
import { sampleLog } from '../../../src/viewer/worker/logs.ts';
import { heatmaps } from '../../../src/viewer/worker/maps.ts';
import { recorded } from '../../../src/viewer/worker/runs.ts';
import { eigenvectorsOf } from '../../../src/viewer/worker/spectral.ts';
import { dense, diag, distance, multiply, norm, subtract } from '../../support/dense.ts';
import { multiplyOut } from '../../support/frames.ts';

const source = { example: 'random-pencil', size: 5 };
const problem = loadSource(source);
const spec = { source, options: { method: 'qz' } };
const frames = [...trace(problem, spec.options)];
const opening = frames.find(({ sweep }) => sweep === 1);
const largest = (readings) => Math.max(...readings.map(({ value }) => value));
const at = ({ a, b }, z) => subtract(dense(a), multiply(diag(a.map(() => z)), dense(b)));

test('the maps and the inspector read B, with its rotation multiplied in', async () => {
  const b = multiplyOut(opening.b, 5);
  const maps = await heatmaps(spec, { index: opening.index, label: 'B', side: 'lower' });
  expect([maps.labels, maps.excess]).toEqual([['A', 'B'], { lower: 'chasing' }]);
  expect(distance(dense(toRows(maps.matrix)), b)).toBeLessThan(1e-14);
  const selection = { kind: 'entry', block: 'B', row: 1, column: 0 };
  const { before, after } = await samplesAt(spec, opening.index + 1, { selection, full: false });
  expect(Math.hypot(...before.value)).toBe(0);
  expect(distance([[after.value]], [[b[1][0]]])).toBeLessThan(1e-14);
});

test('a rotation from either side touches its two rows', () => {
  for (const frame of frames.filter(({ op }) => op === 'equivalence' || op === 'apply'))
    expect([0, 1, 2, 3, 4].filter((row) => touchesRow(stepOfFrame(frame), row))).toEqual([frame.row, frame.row + 1]);
});

test.each(['massless-springs', 'circuit', 'damped-quadratic', 'singular-pencil'])(
  'the monitors stay at rounding level on %s',
  (example) => {
    const { distance, unitarity } = monitor(record(loadSource({ example }), { method: 'rational-qz' }), 30).series;
    expect(distance.length).toBeGreaterThan(1);
    expect(largest([...distance, ...unitarity])).toBeLessThan(1e-13);
  },
);

test('an error in B alone has its own size in the monitors, and trips the breakpoint', () => {
  const last = frames.at(-1);
  const rows = multiplyOut(last.b, 5);
  const size = norm(rows);
  rows[4][0] = [1e-6 * size, 0];
  const spoiled = replayOfFrames(frames.with(-1, { ...last, b: { ...last.b.factors[0], rows } }));
  const { distance, structure } = monitor(spoiled, 10).series;
  for (const readings of [distance, structure]) expect(readings.at(-1).value / 1e-6).toBeCloseTo(1, 6);
  expect(scanForHit(spoiled, [{ kind: 'error', value: 1e-9 }], { first: 0, last: last.index }, 1).frame).toBe(
    last.index,
  );
});

test('a trace and a file of frames bring back both matrices, their factors and the poles', () => {
  const options = { method: 'rational-qz', poles: [2, 'infinity'], maxSweeps: 2 };
  const written = [...traceOfRun(new Driver(problem, options))].join('');
  const original = [...trace(problem, options)];
  const parts = (frame) =>
    ['expression', 'b', 'left', 'right'].map((name) => frame[name] && multiplyOut(frame[name], 5));
  const expected = JSON.stringify(original.map(parts));
  expect(JSON.stringify(Array.from(readTraceLines(written).frames, parts))).toBe(expected);
  for (const text of [written, writeFrames(original)]) {
    const read = readFrames(text);
    expect(JSON.stringify(read.map(parts))).toBe(expected);
    expect(read.at(-1).b.factors[0].poles.map(({ value }) => value)).toEqual([2, 'infinity', 2, 'infinity']);
    expect(parse(text)).toEqual(problem);
  }
  expect(() => readFrames(writeFrames([frames[0], { ...frames[1], b: undefined }]))).toThrow(/Line 3.*every frame/);
});

test('a released trace opens as frames', async () => {
  const text = readFileSync(new URL('../../formats/fixtures/version-1/trace.jsonl', import.meta.url), 'utf8');
  const { recording } = await recorded({ source: { text }, options: {} });
  expect(recording.length).toBe(text.trim().split('\n').length - 1);
  expect(largest(monitor(recording, 10).series.distance)).toBeLessThan(1e-13);
});

test.each([source, { example: 'circuit' }, { text: 'A = 1e40*[1 2; 3 4]\nB = 1e-30*[1 1; 1 1]' }])(
  'the pseudospectra of %j are those of zB − A',
  (given) => {
    const pencil = loadSource(given);
    const factor = pencilFactorOf(pencil, false);
    const unit = norm(dense(pencil.a)) / norm(dense(pencil.b));
    for (const z of [
      [0.3 * unit, -0.7 * unit],
      [-5 * unit, 0],
    ])
      expect(sigmaMinAt(factor, z) / singularValues(fromRows(at(pencil, z))).at(-1)).toBeCloseTo(1, 8);
  },
);

test('the residual shown for an eigenvector is the one that its formula gives', async () => {
  const options = { method: 'qz', deflation: 'aggressive' };
  const { vectors, residuals } = await eigenvectorsOf({ source, options });
  const { eigenvalues } = record(problem, options).result;
  const k = residuals.indexOf(Math.max(...residuals));
  const x = dense(toRows(vectors)[k].map((part) => [part]));
  const scale = norm(dense(problem.a)) + Math.hypot(...eigenvalues[k]) * norm(dense(problem.b));
  expect(norm(multiply(at(problem, eigenvalues[k]), x)) / scale / residuals[k]).toBeCloseTo(1, 2);
});

test('the diagnosis finds two eigenvalues equally far from the shift, beside an infinite one', () => {
  const pencil = parse('A = [0 2 1; 1 0 1; 0 0 1]\nB = [2 0 1; 0 1 1; 0 0 0]');
  const [{ findings }] = diagnose(new Driver(pencil, { method: 'qz', shift: { fixed: [0, 3] }, maxSweeps: 20 }));
  expect(findings.map(({ cause }) => cause)).toEqual(['equally-far']);
  expect(findings[0].eigenvalues.map(([re]) => re).sort()).toEqual([expect.closeTo(-1, 12), expect.closeTo(1, 12)]);
});

test.each(['qz', 'rational-qz'])(
  'under %s the subspace distances and the block norms fall as predicted',
  async (method) => {
    const given = { source: { example: 'massless-springs' }, options: { method, poles: [-1], shift: { fixed: 0.1 } } };
    const { distances, bounds } = subspaceDistances(new Driver(loadSource(given.source), given.options), 1);
    const [from, to] = [1e-3, 1e-9].map((level) => distances.findIndex((distance) => distance < level));
    expect(Math.log10(distances[to] / distances[from]) / (bounds[to] - bounds[from])).toBeCloseTo(1, 1);
    const { measured, predicted } = (await compareRun(given)).norms;
    expect((measured[to][1] - measured[from][1]) / (predicted[to][1] - predicted[from][1])).toBeCloseTo(1, 1);
  },
);

test.each(['circuit', 'damped-quadratic', 'singular-pencil'])(
  'Compare turns to the two QZ methods for %s',
  async (example) => {
    const runs = await runsFor({ source: { example }, options: {} }, [{ method: 'qh' }, { method: 'hessenberg-qr' }]);
    expect(runs.map(({ method }) => method)).toEqual(['qz', 'rational-qz']);
  },
);

test('a batch counts the rotations of the sweeps from both sides', async () => {
  const counted = frames.filter(({ op, sweep }) => op === 'equivalence' && sweep > 0);
  expect((await measureBatchCase(source, [spec.options])).costs[0].rotations).toBe(counted.length);
});

test('what cannot be done for a pair is refused in words', async () => {
  await expect(boardAt(spec, 0)).rejects.toThrow(/sandbox holds one matrix/);
  expect(() => sampleLog(spec)).toThrow(/pair of matrices cannot be checked/);
  expect(() => pencilFactorOf(loadSource({ example: 'singular-pencil' }), false)).toThrow(/singular pencil/);
});
