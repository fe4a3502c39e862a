import { expect, it } from 'vitest';
import { subjectsOf } from '../../src/core/analysis/subjects.ts';
import { distance } from '../../src/core/numeric/complex.ts';
import { entry } from '../../src/core/numeric/matrix.ts';
import { evaluate } from '../../src/core/trace/evaluate.ts';
import { layout } from '../../src/diagram/layout.ts';
import { sampleOf } from '../../src/viewer/inspection/probe.ts';
import { changesAt, lastChangeIn } from '../../src/viewer/worker/inspect.ts';
import { recorded } from '../../src/viewer/worker/runs.ts';

it.each([
  ['random-complex', 'qh'],
  ['random-polynomial', 'amvw'],
  ['min-ij', 'auto'],
])('%s by %s: the inspector reads what is drawn', async (example, method) => {
  const { recording } = await recorded({ source: { example, size: 5 }, options: { method } });
  for (let index = 0; index < 40; index += 3) {
    const frame = recording.frame(index);
    const { rotations, blocks, strips, window } = layout(frame);
    const read = (selection) => sampleOf(frame, { selection, full: false, window }).value;
    for (const { id, s } of rotations) expect(read({ kind: 'rotation', id })).toEqual(s);
    for (const { id, entries } of [...blocks, ...strips])
      for (const { row, column, value } of entries)
        expect(read({ kind: 'entry', block: id, row, column })).toEqual(value);
    const cell = read({ kind: 'cell', label: subjectsOf(frame)[0].label, row: 1, column: 2 });
    expect(distance(cell, entry(evaluate(frame.expression, frame.size), 1, 2))).toBeLessThan(1e-13);
  }
});

it('finds the step that annihilates a bulge, and shows it going to zero', async () => {
  const spec = { source: { example: 'random-complex', size: 5 }, options: { method: 'hessenberg-qr' } };
  const { sweeps } = (await recorded(spec)).summary;
  const selection = { kind: 'entry', block: 'matrix', row: 2, column: 0 };
  const { index } = await lastChangeIn(spec, sweeps[0].frames, {
    selection,
    full: false,
    window: { first: 0, last: 4 },
  });
  const change = (await changesAt(spec, index, false)).changes.find(({ name }) => name === 'H(3, 1)');
  expect(change.after.value).toEqual([0, 0]);
  expect(Math.hypot(...change.before.value)).toBeGreaterThan(1e-3);
});
