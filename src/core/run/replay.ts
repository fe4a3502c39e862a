import { type Frame, factorsOf } from '../trace/frame.ts';
import type { Moment, Move } from '../trace/move.ts';
import { byteSize } from './clone.ts';
import type { Checkpoint, Driver } from './driver.ts';
import { captureFrames, checkFrameIndex, frameOf } from './frames.ts';
import { advanceWithHistory, type History } from './history.ts';

/** The frames of a finished run, in any order. */
export interface Replay extends History {
  /** The number of frames. */
  length: number;
  frame(index: number): Frame;
  /** Replays frames `first` to `last` in order, far faster than asking for each, until the visitor returns true. */
  visit(first: number, last: number, visitor: (step: Step) => boolean | undefined): void;
}

/** An operation whose frame has not been built. It is valid only during the visitor's call, which must not replay. */
export interface Step extends Pick<Frame, 'index' | 'op' | 'move' | 'row' | 'sweep' | 'shift'> {
  /** The frame's `factorsOf`. */
  factors(): Pick<Frame, 'left' | 'right'>;
  frame(): Frame;
  /** The move and its live state, where a method is running. */
  live?(): [Move<unknown>, Moment<unknown>];
}

/** The step of a frame that is built already. */
export const stepOfFrame = (frame: Frame): Step => ({ ...frame, factors: () => factorsOf(frame), frame: () => frame });

const MAX_CHECKPOINTS = 64;
const CHECKPOINT_BYTES = 48 * 2 ** 20;

/** The last place in a sorted list that holds at most `value`. */
function lastAtMost(sorted: number[], value: number): number {
  let [low, high] = [0, sorted.length - 1];
  while (low < high) {
    const middle = Math.ceil((low + high) / 2);
    if (sorted[middle] <= value) low = middle;
    else high = middle - 1;
  }
  return low;
}

/** Runs to the end, keeping a checkpoint before every `stride`-th segment. The stride doubles when they grow too many. */
export function runForReplay(driver: Driver, onProgress?: (share: number) => void, most = MAX_CHECKPOINTS): Replay {
  const history: History = { sweeps: [], deflations: [] };
  const firstFrames: number[] = [];
  let checkpoints: Checkpoint[] = [];
  let stride = 1;
  while (!driver.done) {
    if (firstFrames.length % stride === 0) {
      checkpoints.push(driver.save());
      const room = Math.min(most, CHECKPOINT_BYTES / byteSize(driver.state));
      if (checkpoints.length > Math.max(2, room)) {
        checkpoints = checkpoints.filter((_, i) => i % 2 === 0);
        stride *= 2;
      }
    }
    firstFrames.push(driver.recorder.length);
    advanceWithHistory(driver, history);
    onProgress?.(driver.share);
  }
  const { length } = driver.recorder;

  // The starts of the last two segments shown, so that stepping to and fro replays only one sweep.
  let recent: { segment: number; checkpoint: Checkpoint }[] = [];

  function seek(segment: number): void {
    const sparse = { segment: segment - (segment % stride), checkpoint: checkpoints[Math.floor(segment / stride)] };
    const nearest = recent.reduce((a, b) => (b.segment > a.segment && b.segment <= segment ? b : a), sparse);
    driver.restore(nearest.checkpoint);
    if (nearest.segment === segment) return;
    for (let at = nearest.segment; at < segment; at++) driver.advance();
    recent = [...recent.slice(-1), { segment, checkpoint: driver.save() }];
  }

  function frame(index: number): Frame {
    seek(lastAtMost(firstFrames, checkFrameIndex(index, length)));
    return captureFrames(driver, index, index + 1)[0];
  }

  const visit: Replay['visit'] = (first, last, visitor) => {
    seek(lastAtMost(firstFrames, checkFrameIndex(first, length)));
    let stopped = false;
    driver.recorder.watch((move, row, detail, index) => {
      if (stopped || index < first || index > last) return;
      const { sweeps: sweep, shift } = driver.progress;
      const factors: Step['factors'] = () =>
        factorsOf({ by: move.by?.(driver.moment(row, detail)), ...move.pencil?.(driver.moment(row, detail)) });
      stopped =
        visitor({
          index,
          op: move.op,
          move: move.name,
          row,
          sweep,
          shift,
          factors,
          frame: () => frameOf(driver, move, row, detail, index),
          live: () => [move, driver.moment(row, detail)],
        }) === true;
    });
    try {
      while (!stopped && !driver.done && driver.recorder.length <= last) driver.advance();
    } finally {
      driver.recorder.watch(undefined);
    }
  };

  return { length, frame, visit, ...history };
}
