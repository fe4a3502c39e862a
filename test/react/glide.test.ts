import { expect, test } from 'vitest';
import { buildExample } from '../../src/core/problems/gallery/index.ts';
import { record } from '../../src/core/results/api.ts';
import { motionsBetween } from '../../src/react/player/glide.ts';
import { viewOf } from '../../src/viewer/worker/view.ts';

test('a misfit glides to its place even when factors fold and unfold round it', () => {
  const run = record(buildExample('random-polynomial', 7), { method: 'amvw', maxSweeps: 1 });
  const views = Array.from({ length: 12 }, (_, k) =>
    viewOf(run, run.sweeps[0].frames.first + 4 + k, { room: { width: 320, height: 240 } }),
  );
  expect(new Set(views.map(({ scene }) => JSON.stringify(scene.folds))).size).toBeGreaterThan(1);
  for (const [k, now] of views.slice(1).entries()) {
    const misfit = now.scene.rotations.find(({ role }) => role === 'misfit');
    const motion = motionsBetween(views[k], now).find(({ mover }) => mover.id === misfit.id);
    expect(motion.curve.at(-1).x).toBeCloseTo(misfit.x);
  }
});
