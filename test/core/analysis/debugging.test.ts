import { expect, it } from 'vitest';
import { scanForHit } from '../../../src/core/analysis/breakpoint-scan.ts';
import { listedHit } from '../../../src/core/analysis/breakpoints.ts';
import { monitor } from '../../../src/core/analysis/monitors.ts';
import { structureLoss } from '../../../src/core/analysis/structure-loss.ts';
import { touchesRow } from '../../../src/core/analysis/touched-rows.ts';
import { METHODS } from '../../../src/core/methods/registry/index.ts';
import { stepOfFrame } from '../../../src/core/run/replay.ts';
import { nodesOf } from '../../../src/core/trace/expression.ts';
import { loadSource } from '../../../src/formats/load-source.ts';
import { parse, record, trace } from '../../../src/index.ts';

const problem = loadSource({ example: 'random-complex', size: 6 });
const options = { method: 'qh' };
const run = record(problem, options);
const frames = [...trace(problem, options)];
const whole = { first: 0, last: run.length - 1 };
const largest = (readings) => Math.max(0, ...readings.map(({ value }) => value));
const modulus = (z) => Math.hypot(...[z].flat());

function allHits(breakpoint, direction) {
  const hits = [];
  const range = { ...whole };
  for (let k = 0; k < run.length; k++) {
    const hit = scanForHit(run, [breakpoint], range, direction);
    if (!hit) break;
    hits.push(hit.frame);
    range[direction > 0 ? 'first' : 'last'] = hit.frame + direction;
  }
  return hits;
}

it('the monitors stay at rounding level for each method that takes one of these problems', () => {
  const problems = [problem, loadSource({ example: 'min-ij', size: 5 }), parse('x^5 - 2x^3 + 3x^2 + x - 7')];
  for (const { id, whyUnsuitable } of Object.values(METHODS)) {
    for (const suited of problems.filter((one) => !whyUnsuitable(one, {}))) {
      const recording = record(suited, { method: id });
      const { series, measured } = monitor(recording, 20);
      expect(series.distance, id).toHaveLength(measured);
      const ends = series.structure.filter(({ frame }) => frame >= recording.sweeps[0].frames.first);
      expect(largest([...series.distance, ...series.unitarity, ...series.rotations]), id).toBeLessThan(1e-12);
      if (measured < recording.length) expect(largest(ends), id).toBeLessThan(1e-12);
    }
  }
});

it('a perturbation shows as a jump at its frame, thinned or not, and trips the error breakpoint once', () => {
  const frame = run.sweeps[1].frames.last;
  const chain = nodesOf(frames[frame].expression).find((node) => node.chain);
  const interventions = [{ frame, rotation: chain.factors[2].id, angle: 1e-6 }];
  const perturbed = record(problem, { ...options, interventions });
  for (const room of [8, perturbed.length]) {
    const { distance } = monitor(perturbed, room, [frame]).series;
    expect(largest(distance.filter((reading) => reading.frame < frame))).toBeLessThan(1e-14);
    for (const { value } of distance.filter((reading) => reading.frame >= frame)) expect(value).toBeGreaterThan(1e-8);
    expect(distance.map((reading) => reading.frame)).toEqual(expect.arrayContaining([frame - 1, frame]));
  }
  const error = [{ kind: 'error', value: 1e-10 }];
  for (const direction of [1, -1]) {
    expect(scanForHit(perturbed, error, { first: 0, last: perturbed.length - 1 }, direction).frame).toBe(frame);
    expect(scanForHit(run, error, whole, direction)).toBeUndefined();
  }
});

it('the loss of structure is the first singular value beyond the rank, on either side', () => {
  const rows = [
    [0, 0, 12],
    [3, 0, 0],
    [0, 4, 0],
  ];
  const loss = (ranks) => structureLoss({ size: 3, expression: { type: 'matrix', rows, ranks } });
  expect(loss({ lower: [{ rank: 1, reach: 0 }] })).toBeCloseTo(3 / 13, 14);
  expect(loss({ upper: [{ rank: 0, reach: -2 }] })).toBeCloseTo(12 / 13, 14);
  expect(loss(undefined)).toBeUndefined();
});

it('a scan stops where the frames say, in both directions', () => {
  const smallRows = (frame) =>
    nodesOf(frame.expression)
      .flatMap((node) => (node.chain ? node.factors : []))
      .filter(({ s, role }) => role !== 'deflated' && modulus(s) > 0 && modulus(s) < 1e-4)
      .map(({ row }) => row);
  for (const [breakpoint, stops] of [
    [{ kind: 'operation', value: 'fusion' }, ({ op }) => op === 'fusion'],
    [{ kind: 'row', value: 6 }, (frame) => touchesRow(stepOfFrame(frame), 5)],
    [
      { kind: 'sine', value: 1e-4 },
      (frame) => smallRows(frame).some((row) => !smallRows(frames[frame.index - 1]).includes(row)),
    ],
  ]) {
    const expected = frames.filter(stops).map(({ index }) => index);
    expect(expected.length).toBeGreaterThan(1);
    expect(allHits(breakpoint, 1)).toEqual(expected);
    expect(allHits(breakpoint, -1)).toEqual(expected.toReversed());
  }
});

it('the history gives sweeps, deflations and exceptional shifts', () => {
  const at = (breakpoint, direction) => listedHit(run, [breakpoint], whole, direction)?.frame;
  expect(at({ kind: 'sweep', value: 3 }, -1)).toBe(frames.findIndex(({ sweep }) => sweep === 3));
  expect(at({ kind: 'deflation' }, 1)).toBe(frames.findIndex(({ op }) => op === 'deflation'));
  expect(at({ kind: 'deflation' }, -1)).toBe(frames.findLastIndex(({ op }) => op === 'deflation'));
  const cyclic = record(parse('[0 0 0 1; 1 0 0 0; 0 1 0 0; 0 0 1 0]'), { method: 'hessenberg-qr' });
  const { frame } = listedHit(cyclic, [{ kind: 'exceptional' }], { first: 0, last: cyclic.length - 1 }, 1);
  expect([frame - 1, frame].map((index) => cyclic.frame(index).shift.kind)).toEqual(['wilkinson', 'exceptional']);
});
