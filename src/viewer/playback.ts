import type { StoreApi } from 'zustand/vanilla';
import type { ViewerState } from './state.ts';
import type { TraceSummary } from './worker/types.ts';

/** Operations a second. */
export const SPEEDS = [0.5, 1, 2, 4, 10, 30];

export type Stride = 'operation' | 'sweep' | 'deflation';

/** Says whether playing must wait before it moves to this step. */
export type Guard = (next: number) => boolean;

export interface Playback {
  /** Goes to the nearest step that the run has, and pauses. */
  seek(step: number): void;
  /** With no stop left in that direction, goes to that end of the run. */
  stepBy(stride: Stride, direction: 1 | -1): void;
  /** Plays up to a step, or to the end. From the end it starts again. */
  play(until?: number): void;
  pause(): void;
  togglePlaying(): void;
  setSpeed(perSecond: number): void;
  /** Returns what removes the guard. */
  guardPlaying(guard: Guard): () => void;
}

/** Calls `beat` at the store's speed for as long as it is playing. Returns what ends that for good. */
export function keepPlaying(
  store: Pick<StoreApi<{ playing: boolean; speed: number }>, 'subscribe'>,
  beat: () => void,
): () => void {
  let timer: ReturnType<typeof setInterval> | undefined;
  const unsubscribe = store.subscribe(({ playing, speed }, before) => {
    if (playing === before.playing && speed === before.speed) return;
    clearInterval(timer);
    if (!playing) return;
    timer = setInterval(beat, 1000 / speed);
    if (!before.playing) queueMicrotask(beat);
  });
  return () => {
    unsubscribe();
    clearInterval(timer);
  };
}

function nextStop(run: TraceSummary, step: number, stride: Stride, direction: 1 | -1): number {
  if (stride === 'operation') return step + direction;
  const stops =
    stride === 'sweep' ? run.sweeps.map(({ frames }) => frames.first) : run.deflations.map(({ frame }) => frame);
  return direction > 0
    ? (stops.find((stop) => stop > step) ?? run.length)
    : (stops.findLast((stop) => stop < step) ?? 0);
}

export function createPlayback(store: StoreApi<ViewerState>): Playback {
  const { getState, setState } = store;
  const guards = new Set<Guard>();
  let goal = 0;
  const lastStep = (): number => (getState().shown?.run.length ?? 1) - 1;

  // A beat waits for the picture, so that no frame is skipped.
  keepPlaying(store, () => {
    const { step, view, playing } = getState();
    if (!playing || view?.frame.index !== step) return;
    if (step >= goal) pause();
    else if (![...guards].some((holds) => holds(step + 1))) setState({ step: step + 1, playing: step + 1 < goal });
  });

  const seek = (step: number): void => setState({ step: Math.max(0, Math.min(lastStep(), step)), playing: false });
  const pause = (): void => setState({ playing: false });

  function play(until = lastStep()): void {
    const { shown, step } = getState();
    if (!shown) return;
    goal = Math.min(until, lastStep());
    setState({ playing: true, step: step === lastStep() ? (shown.run.sweeps[0]?.frames.first ?? 0) : step });
  }

  return {
    seek,
    play,
    pause,
    stepBy(stride, direction) {
      const { shown, step } = getState();
      if (shown) seek(nextStop(shown.run, step, stride, direction));
    },
    togglePlaying: () => (getState().playing ? pause() : play()),
    setSpeed: (speed) => setState({ speed }),
    guardPlaying(guard) {
      guards.add(guard);
      return () => guards.delete(guard);
    },
  };
}
