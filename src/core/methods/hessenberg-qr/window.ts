import type { Range } from '../../numeric/matrix.ts';
import { BACKLOG, Backlog } from '../../rotations/backlog.ts';
import type { Rotations } from '../../rotations/rotations.ts';
import type { DenseState } from '../shared/dense/state.ts';

/**
 * A chase reads only entries near the diagonal, so it updates those in rows and columns `first` to `last` at once. The
 * entries above and to the right of this window, and P, get several rotations together when it moves on. For a watcher
 * nothing waits.
 */
export class ChaseWindow {
  first = 0;
  last = 0;
  private readonly above: Range;
  private readonly beyond: Range;
  private readonly whole: Range;
  private readonly rows: Backlog;
  private readonly columns: Backlog;
  private readonly p: Backlog | undefined;
  private readonly isWatched: boolean;

  constructor({ matrix, kept, size }: DenseState, reach: Range, isWatched: boolean) {
    this.above = { ...reach };
    this.beyond = { ...reach };
    this.whole = { first: 0, last: size - 1 };
    this.rows = new Backlog(matrix, 'left');
    this.columns = new Backlog(matrix, 'right');
    this.p = kept && new Backlog(kept.transposedP, 'transposed');
    this.isWatched = isWatched;
  }

  moveTo(row: number): void {
    this.flush();
    this.first = row;
    this.last = Math.min(row + BACKLOG, this.beyond.last);
    this.above.last = this.first - 1;
    this.beyond.first = this.last + 1;
  }

  /** The rest of H ← Gᴴ H. */
  finishRows(g: Rotations, row: number): void {
    this.rows.add(g, row);
    if (this.isWatched) this.flush();
  }

  /** The rest of H ← H G. */
  finishColumns(g: Rotations, column: number): void {
    this.columns.add(g, column);
    if (this.isWatched) this.flush();
  }

  /** P ← P G, if P is kept. */
  gather(g: Rotations, column: number): void {
    this.p?.add(g, column);
  }

  flush(): void {
    this.rows.flush(this.beyond);
    this.columns.flush(this.above);
    this.p?.flush(this.whole);
  }
}
