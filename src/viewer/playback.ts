import type { StoreApi } from 'zustand/vanilla';
import { stepWithin, type ViewerState } from './state.ts';
import type { TraceSummary } from './worker/types.ts';

/** Operations a second. */
export const SPEEDS = [0.5, 1, 2, 4, 10, 30];

/** Playing by sweeps takes this long. A run of very few sweeps ends sooner, and one of very many leaves some out. */
const SWEEP_PLAY_SECONDS = 15;
const MIN_SWEEP_PACE = 0.6;
const MAX_SWEEP_STOPS = 90;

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
  /** Shows the end of each sweep that is left, and passes the guards by. From the end it starts again. */
  playSweeps(): void;
  pause(): void;
  togglePlaying(): void;
  setSpeed(perSecond: number): void;
  /** Returns what removes the guard. */
  guardPlaying(guard: Guard): () => void;
  /** Until the returned function is called, the actions above only ask for their step, and `moveTo` goes there. */
  handOver(ask: (step: number) => void): () => void;
  /** Goes to the nearest step that the run has, and plays on if it was playing. */
  moveTo(step: number): void;
}

/** What pauses each store that is playing. */
const pausers = new Set<() => void>();

export function pauseAll(): void {
  for (const pause of [...pausers]) pause();
}

/** Calls `beat` at the store's speed for as long as it is playing. Returns what ends that for good. */
export function keepPlaying(
  store: Pick<StoreApi<{ playing: boolean; speed: number; sweepPace?: number }>, 'subscribe'> & {
    setState(paused: { playing: false }): void;
  },
  beat: () => void,
): () => void {
  let timer: ReturnType<typeof setInterval> | undefined;
  const pause = (): void => store.setState({ playing: false });
  const unsubscribe = store.subscribe(({ playing, speed, sweepPace }, before) => {
    if (playing === before.playing && speed === before.speed && sweepPace === before.sweepPace) return;
    clearInterval(timer);
    pausers.delete(pause);
    if (!playing) return;
    pausers.add(pause);
    timer = setInterval(beat, 1000 / (sweepPace ?? speed));
    if (!before.playing) queueMicrotask(beat);
  });
  return () => {
    unsubscribe();
    pausers.delete(pause);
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

/** The steps after this one that playing by sweeps shows, up to the last. */
function sweepStops({ sweeps }: TraceSummary, step: number, last: number): number[] {
  const ends = sweeps.slice(0, -1).map(({ frames }) => frames.last);
  const left = [...ends.filter((end) => end > step && end < last), last];
  const count = Math.min(left.length, MAX_SWEEP_STOPS);
  return Array.from({ length: count }, (_, k) => left[Math.ceil(((k + 1) * left.length) / count) - 1]);
}

export function createPlayback(store: StoreApi<ViewerState>): Playback {
  const { getState, setState } = store;
  const guards = new Set<Guard>();
  let goal = 0;
  let stops: number[] = [];
  let ask: ((step: number) => void) | undefined;
  const within = (step: number): number => stepWithin(step, getState().shown?.run.length ?? 1, getState().range);
  const lastStep = (): number => within(Number.POSITIVE_INFINITY);

  function go(step: number, others: Partial<ViewerState>): void {
    if (ask && step !== getState().step) ask(step);
    setState(ask ? others : { ...others, step });
  }

  /** From the last step, playing starts again: at the start of the range, or else at the first sweep. */
  function startOf({ sweeps }: TraceSummary): number {
    const { step, range } = getState();
    return step === lastStep() ? within(range?.[0] ?? sweeps[0]?.frames.first ?? 0) : step;
  }

  keepPlaying(store, () => {
    const { step, view, playing, sweepPace } = getState();
    if (!playing) return;
    // A late picture delays the next operation, so that none is skipped, but costs a sweep its turn, to keep the time.
    const stop = sweepPace && (stops.shift() ?? lastStep());
    if (view?.frame.index !== step) return;
    if (stop) go(within(stop), { playing: stop < lastStep() });
    else if (step >= within(goal)) pause();
    else if (![...guards].some((holds) => holds(step + 1))) go(step + 1, { playing: step + 1 < goal });
  });

  const seek = (step: number): void => go(within(step), { playing: false });
  const pause = (): void => setState({ playing: false });

  function play(until = lastStep()): void {
    const { shown } = getState();
    if (!shown) return;
    goal = Math.min(until, lastStep());
    go(startOf(shown.run), { playing: true, sweepPace: undefined });
  }

  function playSweeps(): void {
    const { shown } = getState();
    if (!shown) return;
    stops = sweepStops(shown.run, startOf(shown.run), lastStep());
    setState({ playing: true, sweepPace: Math.max(MIN_SWEEP_PACE, stops.length / SWEEP_PLAY_SECONDS) });
  }

  return {
    seek,
    play,
    playSweeps,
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
    handOver(owner) {
      ask = owner;
      return () => {
        ask = undefined;
      };
    },
    moveTo(step) {
      if (within(step) !== getState().step) setState({ step: within(step) });
    },
  };
}
