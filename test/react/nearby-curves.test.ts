import { expect, it } from 'vitest';
import { nearbyCurves } from '../../src/react/plots/nearby-curves.ts';

it.each([11, 39, 199])('a window on %d curves always holds six of them and the cursor, and seldom moves', (count) => {
  const spans = Array.from({ length: count }, (_, k): [number, number] => [3 * k, 3 * k + 3]);
  const starts = new Set<number>();
  for (let cursor = 0; cursor <= 3 * count; cursor += 0.5) {
    const { first, last, work } = nearbyCurves(spans, cursor);
    expect(last - first).toBe(5);
    expect(work[0] <= cursor && cursor <= work[1]).toBe(true);
    starts.add(first);
  }
  expect(starts.size).toBeLessThanOrEqual(Math.ceil(count / 4));
});
