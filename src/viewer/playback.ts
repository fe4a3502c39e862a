import { holdsPlaying } from '../app/panels/debugger/breakpoints/search.ts';
import { SPEEDS, useChase } from '../app/state/store.ts';
import type { TraceSummary } from './worker/types.ts';

const { getState, setState } = useChase;

export type Stride = 'operation' | 'sweep' | 'deflation';

export function seek(step: number): void {
  const length = getState().shown?.run.length ?? 1;
  setState({ step: Math.max(0, Math.min(length - 1, step)), playing: false });
}

const stopsOf = (run: TraceSummary, stride: Stride): number[] =>
  stride === 'sweep' ? run.sweeps.map(({ frames }) => frames.first) : run.deflations.map(({ frame }) => frame);

/** With no stop left in that direction, goes to that end of the run. */
export function stepBy(stride: Stride, direction: 1 | -1): void {
  const { shown, step } = getState();
  if (!shown) return;
  if (stride === 'operation') {
    seek(step + direction);
    return;
  }
  const stops = stopsOf(shown.run, stride);
  seek(
    direction > 0
      ? (stops.find((stop) => stop > step) ?? shown.run.length)
      : (stops.findLast((stop) => stop < step) ?? 0),
  );
}

export function togglePlaying(): void {
  const { playing, shown, step } = getState();
  if (!shown) return;
  const atEnd = step === shown.run.length - 1;
  setState({ playing: !playing, step: !playing && atEnd ? (shown.run.sweeps[0]?.frames.first ?? 0) : step });
}

export function changeSpeed(direction: 1 | -1): void {
  const { speed } = getState();
  setState({ speed: SPEEDS[SPEEDS.indexOf(speed) + direction] ?? speed });
}

/** One beat of playing. It waits for the picture, so that no frame is skipped. */
function beat(): void {
  const { shown, step, view } = getState();
  if (!shown || view?.frame.index !== step) return;
  const last = shown.run.length - 1;
  if (step < last && holdsPlaying(shown, step + 1)) return;
  setState({ step: Math.min(last, step + 1), playing: step + 1 < last });
}

let timer: ReturnType<typeof setInterval> | undefined;

useChase.subscribe(({ playing, speed }, before) => {
  if (playing === before.playing && speed === before.speed) return;
  clearInterval(timer);
  if (!playing) return;
  timer = setInterval(beat, 1000 / speed);
  if (!before.playing) queueMicrotask(beat);
});
