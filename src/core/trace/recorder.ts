import { type Move, OPS } from './move.ts';

export type Watcher = (move: Move<unknown>, row: number, detail: number, index: number) => void;

/**
 * Sweeps tell the recorder of every operation. Unwatched, it only counts them, so the solver and the lesson are the
 * same code and give the same bits.
 */
export class Recorder {
  /** Operations so far, by their place in OPS. */
  readonly counts = new Float64Array(OPS.length);
  /** The index of the next frame. */
  length = 0;

  /** Called before the watcher, and may change the state. */
  meddler: Watcher | undefined = undefined;
  private listener: Watcher | undefined = undefined;

  /** Whether a picture may be asked for. A method may then keep extra state that only pictures need. */
  get watched(): boolean {
    return this.listener !== undefined;
  }

  watch(watcher: Watcher | undefined): void {
    const { meddler } = this;
    this.listener =
      meddler && watcher
        ? (...step) => {
            meddler(...step);
            watcher(...step);
          }
        : (meddler ?? watcher);
  }

  /** Called just after the operation. `row` is where it happened; the meaning of `detail` is up to the move. */
  note<State>(move: Move<State>, row = 0, detail = 0): void {
    this.counts[move.counter]++;
    this.length++;
    if (this.listener !== undefined) this.listener(move, row, detail, this.length - 1);
  }
}
