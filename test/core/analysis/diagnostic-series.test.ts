import { expect, it } from 'vitest';
import { diagnosticSeries, Envelope } from '../../../src/core/analysis/diagnostic-series.ts';
import { recordRun } from '../../../src/core/results/recording.ts';
import { Driver } from '../../../src/core/run/driver.ts';

it('thins a sawtooth to a few hundred readings, with its top and bottom all along', () => {
  const envelope = new Envelope();
  for (let frame = 0; frame < 20_000; frame++) envelope.add({ frame, value: frame % 4 });
  const { readings } = envelope;
  expect(readings.length).toBeGreaterThan(250);
  expect(readings.length).toBeLessThanOrEqual(512);
  expect(readings.map(({ value }) => value)).toEqual(readings.map((_, k) => (k % 2) * 3));
  expect([readings[0].frame, readings.at(-1).frame]).toEqual([0, 19_999]);
});

it('reads a diagnostic at exactly the frames of its moves', () => {
  const start = () => new Driver({ kind: 'polynomial', coefficients: [1, 2, -3, 4, 5] }, { method: 'givens-weight' });
  const { length, frame } = recordRun(start());
  const driver = start();
  const [{ after }] = driver.method.analysis?.diagnostics ?? [];
  const expected = Array.from({ length }, (_, k) => k).filter((k) => after.includes(frame(k).move));
  expect(expected.length).toBeGreaterThan(5);
  expect(diagnosticSeries(driver)[0].readings.map((reading) => reading.frame)).toEqual(expected);
});
