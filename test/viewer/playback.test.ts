import { expect, onTestFinished, test, vi } from 'vitest';
import { createStore } from 'zustand/vanilla';
import { createPlayback } from '../../src/viewer/playback.ts';
import type { ViewerState } from '../../src/viewer/state.ts';

const FRAMES_IN_SWEEP = 10;

/** Plays a run by sweeps on a simulated clock. Each picture takes `drawingMs` to arrive. */
async function playBySweeps(count: number, { from = 0, drawingMs = 1, range = undefined } = {}) {
  vi.useFakeTimers();
  onTestFinished(() => void vi.useRealTimers());
  const sweeps = Array.from({ length: count }, (_, k) => ({
    frames: { first: k * FRAMES_IN_SWEEP, last: (k + 1) * FRAMES_IN_SWEEP - 1 },
  }));
  const drawn = (index: number) => ({ view: { frame: { index } } }) as ViewerState;
  const shown = { run: { sweeps, length: count * FRAMES_IN_SWEEP } };
  const store = createStore(
    () => ({ ...drawn(from), shown, range, step: from, playing: false, speed: 1 }) as ViewerState,
  );
  const steps: number[] = [];
  store.subscribe(({ step }, before) => {
    if (step === before.step) return;
    steps.push(step);
    setTimeout(() => store.setState(drawn(step)), drawingMs);
  });
  const playback = createPlayback(store);
  playback.playSweeps();
  let seconds = 0;
  for (; seconds < 60 && store.getState().playing; seconds++) await vi.advanceTimersByTimeAsync(1000);
  return { steps, seconds, playback };
}

test.each([
  [12, 1],
  [40, 1],
  [5000, 1],
  [5000, 700],
])('%i sweeps whose pictures take %i ms are played to the end in about 15 seconds', async (count, drawingMs) => {
  const { steps, seconds } = await playBySweeps(count, { drawingMs });
  expect(Math.abs(seconds - 15)).toBeLessThanOrEqual(1);
  expect(steps.at(-1)).toBe(count * FRAMES_IN_SWEEP - 1);
});

test('it shows the end of each sweep that is left, and Play then goes by operations again', async () => {
  const { steps, playback } = await playBySweeps(4, { from: 13 });
  expect(steps).toEqual([19, 29, 39]);
  playback.play(2);
  await vi.advanceTimersByTimeAsync(5000);
  expect(steps.slice(3)).toEqual([0, 1, 2]);
});

test('from the end it starts again', async () => {
  expect((await playBySweeps(3, { from: 29 })).steps).toEqual([9, 19, 29]);
});

test('playing and seeking stay within a range, and from its end playing starts at its start', async () => {
  const { steps, playback } = await playBySweeps(4, { from: 13, range: [12, 24] });
  playback.play(13);
  await vi.advanceTimersByTimeAsync(5000);
  playback.stepBy('sweep', -1);
  playback.seek(Number.POSITIVE_INFINITY);
  expect(steps).toEqual([19, 24, 12, 13, 12, 24]);
});
