import { expect, it } from 'vitest';
import { undoIntervention } from '../../src/viewer/branches.ts';
import { sameThread } from '../../src/viewer/same-thread.ts';
import { isSteered, originOf, resetSteering, steer, steered } from '../../src/viewer/steering.ts';
import { createViewer } from '../../src/viewer/viewer.ts';
import { MODULES } from '../../src/viewer/worker/modules.ts';

async function opened(options) {
  const viewer = createViewer(sameThread(MODULES));
  const step = (run) => run.sweeps[1].frames.first + 3;
  await viewer.open({ source: { example: 'real-spectrum' }, options }, { step });
  return { viewer, start: { ...viewer.getState().shown, step: viewer.getState().step } };
}

it('a fast drag runs its first and last moves, keeps the place, and is undone at once', async () => {
  const { viewer, start } = await opened({ method: 'qh' });
  const poles = new Set();
  viewer.subscribe(({ shown }) => poles.add(shown.spec.options.diagonal?.constant));
  await Promise.all([-1, -2, -3, -4].map((to) => steer(viewer, start, steered(start, { pole: [0, 0] }, [to, 0]))));
  expect([...poles]).toEqual([undefined, -1, -4]);
  const { shown, step } = viewer.getState();
  expect(shown.run.sweeps[1].poles).toEqual([[-4, 0]]);
  expect(step).toBe(shown.run.sweeps[1].frames.first + 3);
  expect(isSteered(shown.spec)).toBe(true);
  undoIntervention(viewer, step);
  await expect.poll(() => viewer.getState().shown.spec).toBe(start.spec);
});

it('a run that came from a link can put its chosen shifts back', async () => {
  const { viewer } = await opened({ method: 'qh', interventions: [{ sweep: 1, shift: 3 }] });
  resetSteering(viewer);
  await expect.poll(() => viewer.getState().shown.spec.options).toEqual({ method: 'qh' });
  expect(originOf(viewer.getState().shown.spec)).toBeUndefined();
});

it.each([
  [{ method: 'qh' }, { sweep: 2 }, { interventions: [{ sweep: 2, shift: [1, 2] }] }],
  [{ method: 'hessenberg-qr', shift: 'none' }, { sweep: 2 }, { shift: { fixed: [1, 2] } }],
  [{ method: 'explicit-rational' }, { pole: [0, 0] }, { pole: [1, 2] }],
  [
    { method: 'qh', diagonal: { entries: [0, 7, 8, 7, 9, -1] } },
    { pole: [7, 0] },
    { diagonal: { entries: [0, [1, 2], 8, [1, 2], 9, -1] } },
  ],
])('in a run with %j, a drag of %j sets %j', async (options, grip, change) => {
  const { start } = await opened(options);
  expect(steered(start, grip, [1, 2])).toEqual({ options: { ...options, ...change }, dropped: [] });
});
