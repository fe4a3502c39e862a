import { expect, it } from 'vitest';
import { tileMaxima, windowRanks } from '../../../src/core/analysis/large-maps.ts';
import { tabulate, toRows } from '../../../src/core/numeric/matrix.ts';

it('a tile keeps its largest magnitude', () => {
  const a = tabulate(5, 5, (i, j) => (i === 4 && j === 0 ? [3, -4] : Number(i === j)));
  expect(toRows(tileMaxima(a, 2))).toEqual([
    [1, 0],
    [5, 1],
  ]);
});

it.each([0, 20, 54])('min(i, j) has its known corner ranks in the window from row %i', (first) => {
  const a = tabulate(60, 60, (i, j) => [Math.cos(i - j), Math.sin(i - j)].map((x) => x * (Math.min(i, j) + 1)));
  for (const side of ['lower', 'upper']) {
    const beyond = (cell) => (side === 'lower' ? 1 : -1) * ((cell % 6) - Math.floor(cell / 6));
    expect([...windowRanks(a, { first, last: first + 5 }, side, 1e-9)]).toEqual(
      Array.from({ length: 36 }, (_, cell) => 1 + Math.max(0, beyond(cell))),
    );
  }
});

it('gives up where the rank is not low', () => {
  const reversal = tabulate(80, 80, (i, j) => Number(i + j === 79));
  expect(windowRanks(reversal, { first: 40, last: 45 }, 'lower', 1e-12)).toBeUndefined();
});
