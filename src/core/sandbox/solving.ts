import { abs, isZero, toComplex } from '../numeric/complex.ts';
import { entry, frobeniusNorm, fromRows } from '../numeric/matrix.ts';
import { type Board, type Factor, rotationsOf } from './board.ts';
import { eliminations, type LegalMove, legalMoves, type Side } from './moves.ts';

/** What is moved: a rotation, or an entry of a block. */
export interface Target {
  id: string;
  entry?: [row: number, column: number];
}

/** With a `kind` it is that one move. Without, the rotation is chased to the side until it fuses. */
export interface Step extends Target {
  side: Side;
  kind?: LegalMove['kind'];
}

export interface Puzzle {
  title: string;
  task: string;
  solved: string;
  start(): Board;
  /** The board as it was before the similarity with which the puzzle opens. */
  unopened?(): Board;
  /** One way to the goal, which is the board that it ends in. */
  plan: Step[];
}

export interface Hint extends Target {
  move: LegalMove;
}

export const movesOf = (board: Board, { id, entry: at }: Target): LegalMove[] =>
  at ? eliminations(board, id, ...at) : legalMoves(board, id);

/** Where a matrix has entries below its diagonal. */
const fillOf = (factor: Factor): string =>
  factor.type === 'matrix'
    ? factor.rows.flatMap((row, i) => row.slice(0, i).map((x) => Number(!isZero(toComplex(x))))).join('')
    : '';

/** The pattern of a board, whatever the order of rotations that commute: each factor's rows, depth and fill. */
function patternOf({ size, factors }: Board): string {
  const depths = new Array<number>(size).fill(0);
  const marks = factors.map((factor) => {
    const [first, end] = factor.type === 'rotation' ? [factor.row, factor.row + 2] : [0, size];
    const depth = Math.max(...depths.slice(first, end)) + 1;
    depths.fill(depth, first, end);
    return `${depth}:${first}-${end}:${fillOf(factor)}`;
  });
  return marks.sort().join();
}

const hasSamePattern = (a: Board, b: Board): boolean => a.size === b.size && patternOf(a) === patternOf(b);

/** But for phases. */
function hasSameMatrix(a: Board, b: Board): boolean {
  if (a.size !== b.size) return false;
  const [x, y] = [a, b].map(({ reference }) => fromRows(reference));
  const tolerance = 1e-9 * frobeniusNorm(x);
  return a.reference.every((row, i) =>
    row.every((_, j) => Math.abs(abs(entry(x, i, j)) - abs(entry(y, i, j))) <= tolerance),
  );
}

export const isAlike = (a: Board, b: Board): boolean => hasSameMatrix(a, b) && hasSamePattern(a, b);

/** Plays the plan, and gives every board on the way. A misfit fuses within three moves for each row. */
export function solutionOf({ start, plan }: Pick<Puzzle, 'start' | 'plan'>): { boards: Board[]; moves: Hint[] } {
  const [boards, moves]: [Board[], Hint[]] = [[start()], []];
  for (const { side, kind, ...target } of plan) {
    for (let count = 0; count < (kind ? 1 : 3 * boards[0].size); count++) {
      const move = movesOf(boards[boards.length - 1], target).find(
        (legal) => legal.side === side && (!kind || legal.kind === kind),
      );
      if (!move) break;
      moves.push({ ...target, move });
      boards.push(move.play().board);
    }
  }
  return { boards, moves };
}

/**
 * The next move, if the board is on the plan's way. `undone` has taken the opening similarity back, `lookalike` has the
 * goal's pattern with another matrix, and `astray` is anywhere else.
 */
export type Progress = Hint | 'solved' | 'undone' | 'lookalike' | 'astray';

export function progressOf(puzzle: Puzzle, board: Board): Progress {
  const { boards, moves } = solutionOf(puzzle);
  const reached = boards.findLastIndex((other) => isAlike(board, other));
  if (reached === moves.length) return 'solved';
  if (reached < 0) {
    if (puzzle.unopened && hasSameMatrix(board, puzzle.unopened())) return 'undone';
    return hasSamePattern(board, boards[moves.length]) ? 'lookalike' : 'astray';
  }
  // The user's rotations may have other ids than the plan's, so the move is found by where it leads.
  const planned = moves[reached];
  const targets: Target[] = (planned.entry ? board.factors : rotationsOf(board)).map(({ id }) => ({
    id,
    entry: planned.entry,
  }));
  const leading = targets
    .flatMap((target) => movesOf(board, target).map((move) => ({ ...target, move })))
    .filter(({ move }) => isAlike(move.play().board, boards[reached + 1]));
  return leading.find(({ id }) => id === planned.id) ?? leading[0] ?? 'astray';
}
