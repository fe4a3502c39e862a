import * as v from 'valibot';
import { type Board, isUnit, MAX_BOARD_ORDER, MAX_FACTORS } from '../core/sandbox/board.ts';
import { MAX_TASK_LENGTH, MAX_TITLE_LENGTH, whyNoPuzzle } from '../core/sandbox/made-puzzle.ts';
import { MOVE_KINDS } from '../core/sandbox/moves.ts';
import { MAX_REMEMBERED_MOVES, MAX_SWEEPS } from '../core/sandbox/repeating.ts';

const real = v.pipe(v.number(), v.finite());
const complex = v.tuple([real, real]);
const rows = v.array(v.array(v.union([real, complex])));
const count = v.pipe(v.number(), v.integer(), v.minValue(0));
const id = v.string();
const name = v.optional(v.pipe(v.string(), v.maxLength(40)));

const FACTOR = v.variant('type', [
  v.object({
    type: v.literal('rotation'),
    id,
    row: count,
    c: complex,
    s: complex,
    lean: v.optional(v.picklist(['left', 'right'])),
  }),
  v.object({ type: v.literal('matrix'), id, name, rows }),
  v.object({ type: v.literal('diagonal'), id, name, entries: v.array(complex) }),
]);

function fits({ size, factors, addend, reference }: Board): boolean {
  const isSquare = (a: Board['reference']): boolean => a.length === size && a.every((row) => row.length === size);
  const factorFits = (factor: Board['factors'][number]): boolean =>
    factor.type === 'rotation'
      ? factor.row + 1 < size && isUnit(factor)
      : factor.type === 'matrix'
        ? isSquare(factor.rows)
        : factor.entries.length === size;
  return (
    isSquare(reference) &&
    (!addend || isSquare(addend)) &&
    factors.every(factorFits) &&
    new Set(factors.map((factor) => factor.id)).size === factors.length
  );
}

const BOARD = v.pipe(
  v.object({
    size: v.pipe(count, v.minValue(1), v.maxValue(MAX_BOARD_ORDER)),
    factors: v.pipe(v.array(FACTOR), v.maxLength(MAX_FACTORS)),
    addend: v.optional(rows),
    reference: rows,
  }),
  v.check((board) => fits(board)),
);

const MOVE = v.object({
  id,
  entry: v.optional(v.tuple([count, count])),
  kind: v.picklist(MOVE_KINDS),
  side: v.picklist(['left', 'right']),
});

const handMoves = v.pipe(v.array(v.object({ ...MOVE.entries, row: count })), v.maxLength(MAX_REMEMBERED_MOVES));
const sweep = { step: v.picklist(['qr', 'qh']), first: count };

const HANDIWORK = v.object({
  moves: handMoves,
  sweep: v.optional(v.object({ ...sweep, bulk: count })),
  model: v.optional(v.object({ ...sweep, moves: handMoves })),
  sines: v.pipe(v.array(v.pipe(v.array(real), v.maxLength(MAX_BOARD_ORDER))), v.maxLength(MAX_SWEEPS + 1)),
});

const DRAFT = v.object({
  title: v.pipe(v.string(), v.maxLength(MAX_TITLE_LENGTH)),
  task: v.pipe(v.string(), v.maxLength(MAX_TASK_LENGTH)),
  start: BOARD,
  steps: v.array(MOVE),
});

// Its moves are replayed only if all else is sound.
const MADE_PUZZLE = v.config(
  v.pipe(
    DRAFT,
    v.check((made) => whyNoPuzzle(made) === undefined),
  ),
  { abortPipeEarly: true },
);

/** What a link to the sandbox holds. */
export const SANDBOX_STATE = v.object({
  board: BOARD,
  puzzle: v.optional(v.union([v.picklist(['vee', 'qr', 'qh']), MADE_PUZZLE])),
  /** A puzzle that is being made. */
  draft: v.optional(DRAFT),
  work: v.optional(HANDIWORK),
});

export type SandboxState = v.InferOutput<typeof SANDBOX_STATE>;
