import { expect, test } from 'vitest';
import { toldAt } from '../../../../src/core/analysis/inside/inner.ts';
import { insideOf } from '../../../../src/core/analysis/inside/kinds.ts';
import { record } from '../../../../src/index.ts';

// biome-ignore format: two small matrices
const PENCIL = { kind: 'pencil', a: [[1, 2, 3], [4, 5, 6], [0, 7, 8]], b: [[2, 1, 1], [0, 1, 1], [0, 0, 3]] } as const;

function insidesOf(options, pencil: Parameters<typeof record>[0] = PENCIL) {
  const run = record(pencil, { shift: { fixed: 1 }, maxSweeps: 1, balance: false, ...options });
  const frameAt = (k: number) => (k >= 0 && k < run.length ? run.frame(k) : undefined);
  const { first } = run.sweeps[0].frames;
  return Array.from({ length: 8 }, (_, k) => insideOf(frameAt, run.frame(first + k), toldAt(run, first + k)));
}

const summary = ({ kind, name, zero, parts }): string =>
  kind === 'several' ? parts.map(summary).join(', ') : kind === 'rotation' ? `${name} ${zero?.is ?? 'turned'}` : kind;

test('each step of QZ is explained by the entry that it clears or fills', () => {
  expect(insidesOf({ method: 'qz' }).map(summary)).toEqual([
    'first-rotation',
    'B filled, A turned',
    'B cleared',
    'A filled, B cleared',
    'A cleared',
    'B filled, A cleared',
    'B cleared',
    'A turned, B cleared',
  ]);
});

test('a swap shows the two ratios changing places, and the last pole clears an entry of A − κB', () => {
  const insides = insidesOf({ method: 'rational-qz', poles: [2, 7, -1] });
  const ratiosIn = ({ excerpts: [a, b] }): number[] =>
    [0, 1].map((k) => Number((a.rows[k].values[k][0] / b.rows[k].values[k][0]).toFixed(10)));
  const { steps } = insides[2];
  expect([steps[0], steps[3]].map(ratiosIn)).toEqual([
    [1, 7],
    [7, 1],
  ]);
  expect(summary(insides[6])).toBe('A − κB cleared');
  expect(insides[6].purpose).toContain('$κ$ = −1');
});

test('a swap in a scaled pencil names the factor between its ratios and its poles', () => {
  const large = { ...PENCIL, a: PENCIL.a.map((row) => row.map((x) => 1000 * x)) };
  const [{ text, excerpts }] = insidesOf({ method: 'rational-qz', poles: [2, 7], balance: true }, large)[2].steps;
  const [a, b] = excerpts.map(({ rows }) => rows[1].values[1][0]);
  expect((a / b) * 2 ** Number(text.match(/times 2\^(\d+)/)[1])).toBeCloseTo(7, 8);
});
