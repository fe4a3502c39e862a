import { drawnSize } from '../methods/method.ts';
import { InputError } from '../problems/input-error.ts';
import type { Frame } from '../trace/frame.ts';
import type { Moment, Move } from '../trace/move.ts';
import { clone } from './clone.ts';
import type { Driver } from './driver.ts';

const OVERFLOWED = 'A number in this step has overflowed double precision, so its value cannot be given.';

/** What a sentence says of its numbers does not hold once one of them has overflowed. */
function narrate(move: Move<unknown>, at: Moment<unknown>): string {
  const text = move.say(at);
  return /NaN|Infinity/.test(text) ? OVERFLOWED : text;
}

/** The part of a frame that its move gives. */
export const describeMove = (
  move: Move<unknown>,
  at: Moment<unknown>,
): Pick<Frame, 'op' | 'expression' | 'by' | 'b' | 'left' | 'right' | 'move' | 'title' | 'text' | 'row'> => ({
  op: move.op,
  move: move.name,
  title: move.title,
  text: narrate(move, at),
  row: at.row,
  expression: move.draw(at),
  ...(move.by && { by: move.by(at) }),
  ...move.pencil?.(at),
});

/** The frame of the operation that the driver's method has just noted. */
export function frameOf(driver: Driver, move: Move<unknown>, row: number, detail: number, index: number): Frame {
  const { phase, block, splits, shift, sweeps } = driver.progress;
  const splitRows: number[] = [];
  for (let k = 0; k < splits.length - 1; k++) if (splits[k] === 1) splitRows.push(k);
  return {
    index,
    sweep: sweeps,
    size: drawnSize(driver.state),
    ...describeMove(move, driver.moment(row, detail)),
    ...(phase === 'sweep' && { block: { ...block } }),
    splits: splitRows,
    ...(drawnSize(driver.state) > driver.state.size && { padding: drawnSize(driver.state) - driver.state.size }),
    ...(shift && { shift: clone(shift) }),
    ...(shift && driver.state.exponent !== 0 && { exponent: driver.state.exponent }),
  };
}

export function checkFrameIndex(index: number, length: number): number {
  if (Number.isInteger(index) && index >= 0 && index < length) return index;
  throw new InputError(`There is no frame ${index}: this run has frames 0 to ${length - 1}.`);
}

/** Runs the next segment, and returns those of its frames that have an index from `from` up to, but not including, `to`. */
export function captureFrames(driver: Driver, from: number, to: number): Frame[] {
  const frames: Frame[] = [];
  driver.recorder.watch((move, row, detail, index) => {
    if (index >= from && index < to) frames.push(frameOf(driver, move, row, detail, index));
  });
  try {
    driver.advance();
  } finally {
    driver.recorder.watch(undefined);
  }
  return frames;
}

/** Matrix entries that the frames of one batch may hold together. */
const BATCH_ENTRIES = 2 ** 21;

/** A sweep cannot pause, so a long one is run again for each batch of its frames. */
export function* allFrames(driver: Driver): Generator<Frame> {
  while (!driver.done) {
    const start = driver.save();
    const batch = Math.max(4, Math.floor(BATCH_ENTRIES / driver.state.size ** 2));
    yield* captureFrames(driver, start.length, start.length + batch);
    for (let from = start.length + batch; from < driver.recorder.length; from += batch) {
      driver.restore(start);
      yield* captureFrames(driver, from, from + batch);
    }
  }
}
