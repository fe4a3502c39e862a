import { type Move, OPS, type Op } from './move.ts';

export type Watcher = (move: Move<unknown>, row: number, detail: number, index: number) => void;

/** How far a recorder has counted. */
export interface Tally {
  /** Operations so far, by their place in OPS. */
  counts: Float64Array;
  length: number;
}

/**
 * Sweeps tell the recorder of every operation. Unwatched, it only counts them, so the solver and the lesson are the
 * same code and give the same bits.
 */
export class Recorder {
  private readonly counts = new Float64Array(OPS.length);
  private total = 0;
  private intervention: Watcher | undefined = undefined;
  private listener: Watcher | undefined = undefined;

  /** The index of the next frame. */
  get length(): number {
    return this.total;
  }

  /** Whether a picture may be asked for. A method may then keep extra state that only pictures need. */
  get watched(): boolean {
    return this.listener !== undefined;
  }

  countOf(op: Op): number {
    return this.counts[OPS.indexOf(op)];
  }

  tally(): Tally {
    return { counts: this.counts.slice(), length: this.total };
  }

  rewind({ counts, length }: Tally): void {
    this.counts.set(counts);
    this.total = length;
  }

  /** Sets what is called after each operation, ahead of any later watcher. It may change the state. */
  intervene(intervention: Watcher): void {
    this.intervention = this.listener = intervention;
  }

  watch(watcher: Watcher | undefined): void {
    const { intervention } = this;
    this.listener =
      intervention && watcher
        ? (...step) => {
            intervention(...step);
            watcher(...step);
          }
        : (intervention ?? watcher);
  }

  /** Called just after the operation. `row` is where it happened; the meaning of `detail` is up to the move. */
  note<State>(move: Move<State>, row = 0, detail = 0): void {
    this.counts[move.counter]++;
    this.total++;
    if (this.listener !== undefined) this.listener(move, row, detail, this.total - 1);
  }

  /** How many of `count` like operations a kernel may do at once. A watcher has to see each of them. */
  batchSize(count: number): number {
    return this.listener === undefined ? count : 1;
  }

  /** `note` for many like operations, which only a run without a watcher may use. */
  count<State>(move: Move<State>, count: number): void {
    this.counts[move.counter] += count;
    this.total += count;
  }

  /** `note` for as many operations as `batchSize` allowed. */
  noteBatch<State>(move: Move<State>, count: number, row: number, detail: number): void {
    this.count(move, count);
    if (this.listener !== undefined) this.listener(move, row, detail, this.total - 1);
  }
}
