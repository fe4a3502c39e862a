import { describe, expect, test } from 'vitest';
import { whyUnreachable } from '../../../src/core/analysis/breakpoints.ts';
import { touchesRow } from '../../../src/core/analysis/touched-rows.ts';
import type { Options } from '../../../src/core/methods/options.ts';
import { METHODS } from '../../../src/core/methods/registry/index.ts';
import { entry } from '../../../src/core/numeric/matrix.ts';
import { evaluate } from '../../../src/core/trace/evaluate.ts';
import { loadSource } from '../../../src/formats/load-source.ts';
import { record } from '../../../src/index.ts';
import { plotted } from '../../../src/viewer/worker/runs.ts';

const PROBLEMS = ['random-real', 'random-symmetric', 'random-unitary', 'random-polynomial', 'block-companion'].map(
  (example) => loadSource({ example, size: 6 }),
);
const upTo = (length: number): number[] => Array.from({ length }, (_, i) => i);

describe.each(Object.values(METHODS))('$id', (method) => {
  const taken = PROBLEMS.filter((problem) => !method.whyUnsuitable(problem, {}));
  const grouped = method.options.includes('groupTurnovers') ? [{ groupTurnovers: true }] : [];

  test.each([{}, ...grouped])('an operation matches every row that it touches, with %j', (extra: Options) => {
    for (const problem of new Set([taken[0], taken[taken.length - 1]])) {
      const run = record(problem, { method: method.id, maxSweeps: 2, ...extra });
      const reached = new Set<number>();
      run.visit(0, run.length - 1, (step) => {
        const { op, by, size, text, move, sweep } = step.frame();
        const rows = upTo(size).filter((row) => touchesRow(step, row));
        if (sweep > 0) for (const row of rows) reached.add(row);
        if (op === 'similarity' && by) {
          const p = evaluate(by, size);
          const mixed = upTo(size).filter((i) => upTo(size).some((j) => j !== i && Math.hypot(...entry(p, i, j)) > 0));
          expect(rows, move).toEqual(expect.arrayContaining(mixed));
          if (by.type === 'rotation') expect(rows, move).toEqual([by.row, by.row + 1]);
        }
        if (op === 'turnover') expect(rows, move).toEqual([rows[0], rows[0] + 1, rows[0] + 2]);
        if (op === 'fusion') expect(rows, move).toEqual([rows[0], rows[0] + 1]);
        const told = ['start', 'setup', 'deflation'].includes(op) ? null : /(?:rows|columns) (\d+)–(\d+)/.exec(text);
        if (told) expect(rows, text).toEqual(expect.arrayContaining([Number(told[1]) - 1, Number(told[2]) - 1]));
        return false;
      });
      expect([...reached]).toEqual(expect.arrayContaining(upTo(run.sweeps[0].block.last + 1)));
    }
  });
});

test('a row or a sweep that the run does not have is refused', async () => {
  const run = await plotted({
    source: { example: 'random-complex', size: 6 },
    options: { method: 'qh', maxSweeps: 3 },
  });
  expect(whyUnreachable({ kind: 'row', value: 6 }, run)).toBeUndefined();
  expect(whyUnreachable({ kind: 'row', value: 7 }, run)).toBe('There is no row 7: the matrix has rows 1 to 6.');
  expect(whyUnreachable({ kind: 'sweep', value: 3 }, run)).toBeUndefined();
  expect(whyUnreachable({ kind: 'sweep', value: 4 }, run)).toBe('There is no sweep 4: this run has sweeps 1 to 3.');
  const embedded = await plotted({ source: { example: 'random-polynomial', size: 6 }, options: { method: 'lfr' } });
  expect(whyUnreachable({ kind: 'row', value: 7 }, embedded)).toBeUndefined();
});
