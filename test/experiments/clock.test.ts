import { afterEach, expect, test, vi } from 'vitest';
import { seededRandom } from '../../src/core/numeric/random.ts';
import { EXPERIMENTS } from '../../src/experiments/registry.ts';
import { timeExponent } from '../../src/experiments/shared/measures.ts';

afterEach(() => vi.restoreAllMocks());

const TIMED = EXPERIMENTS.filter(({ id }) =>
  /companion-table-5-4|block-companion-(growth|table-[45])|lfr-cost/.test(id),
);

test.each(TIMED)('the quick verdicts of $id do not depend on the clock', ({ run }) => {
  const verdictsWith = (tick: () => number) => {
    let now = 0;
    vi.spyOn(performance, 'now').mockImplementation(() => {
      now += tick();
      return now;
    });
    return run({ size: 'quick', seed: 1 }, () => undefined).verdicts;
  };
  const random = seededRandom(1);
  expect(verdictsWith(() => 1000 * random.uniform())).toEqual(verdictsWith(() => 0));
});

test('a full run fits only the times that are long enough', () => {
  const points: [number, number][] = [
    [1, 0.05],
    [10, 1],
    [20, 4],
    [40, 16],
  ];
  expect(timeExponent(points, 'full')).toBeCloseTo(2, 12);
  expect(timeExponent(points.slice(0, 3), 'full')).toBeUndefined();
});
