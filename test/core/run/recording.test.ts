import { describe, expect, test } from 'vitest';
import { InputError, record, trace } from '../../../src/index.ts';
import { generator } from '../../support/random.ts';
import { matrix } from '../../support/samples.ts';

describe('a recording', () => {
  const problem = matrix(generator(1).matrix(3));
  const options = { method: 'qr-wedge', shift: { fixed: 9 }, maxSweeps: 200 } as const;
  const recording = record(problem, options);
  const frames = [...trace(problem, options)];

  test('replays backwards when there are more sweeps than checkpoints', () => {
    expect(recording.result.sweeps).toBe(200);
    const visits = frames.filter(({ index }) => index % 7 === 0).reverse();
    const differing = visits.filter((f) => JSON.stringify(recording.frame(f.index)) !== JSON.stringify(f));
    expect(differing).toEqual([]);
  });

  test.each([-1, 0.5, Number.NaN, frames.length])('has no frame %d', (index) => {
    expect(() => recording.frame(index)).toThrow(InputError);
  });

  test('knows the frames of each sweep and deflation', () => {
    const { sweeps, deflations } = record(problem, { method: 'qh' });
    const all = [...trace(problem, { method: 'qh' })];
    const spanOf = (number: number) => ({
      first: all.findIndex(({ sweep }) => sweep === number),
      last: all.findLastIndex(({ sweep }) => sweep === number),
    });
    expect(sweeps.map(({ frames }) => frames)).toEqual(
      Array.from({ length: all.at(-1)?.sweep ?? 0 }, (_, k) => spanOf(k + 1)),
    );
    expect(deflations).toHaveLength(2);
    expect(deflations).toEqual(
      all.filter(({ op }) => op === 'deflation').map(({ index, sweep, row }) => ({ frame: index, sweep, row })),
    );
  });
});

test('a trace skips and repeats no frame when a sweep is too large for one batch', () => {
  const problem = matrix(generator(1).hessenberg(100));
  const options = { method: 'hessenberg-qr', balance: false, maxSweeps: 1 } as const;
  const { length, frame } = record(problem, options);
  const frames = [...trace(problem, options)];
  expect(frames.map(({ index }) => index)).toEqual([...Array(length).keys()]);
  expect(JSON.stringify(frames.at(-1))).toBe(JSON.stringify(frame(length - 1)));
});
