import { abs, conjugate, negate, subtract } from '../numeric/complex.ts';
import { solveLinear } from '../numeric/linear-solve.ts';
import { entry, frobeniusNorm, fromRows, identity, type Matrix } from '../numeric/matrix.ts';
import { generateFrom } from '../rotations/generate.ts';
import { cosine, identityRotations, sine } from '../rotations/rotations.ts';
import { type Board, boardOf, type RotationFactor, rotationsOf } from './board.ts';
import { boardOfPieces } from './building.ts';
import { type LegalMove, legalMoves, type Side } from './moves.ts';

const SIZE = 4;
const SHIFT = 2;

export interface Puzzle {
  title: string;
  task: string;
  solved: string;
  start(): Board;
  /** Each of these rotations in turn is moved to one side: once, or until it fuses. */
  plan: { id: string; side: Side; once?: boolean }[];
}

/** Gᴴ (the board) G, for the G whose first column is that of the step's unitary factor. */
function opened(board: Board, rational: boolean): Board {
  const a = fromRows(board.reference);
  // (A − μI) e₁, or (A − μI) A⁻¹ e₁ = e₁ − μ A⁻¹ e₁.
  const inverse = solveLinear(a, identity(SIZE)) as Matrix;
  const column = (i: number): [number, number] =>
    rational
      ? subtract([Number(i === 0) / SHIFT, 0], entry(inverse, i, 0))
      : subtract(entry(a, i, 0), [SHIFT * Number(i === 0), 0]);
  const g = identityRotations(1);
  generateFrom(g, 0, column(0), column(1));
  const right: RotationFactor = { type: 'rotation', id: 'right', row: 0, c: cosine(g, 0), s: sine(g, 0) };
  const left: RotationFactor = { ...right, id: 'left', c: conjugate(right.c), s: negate(right.s), lean: 'right' };
  return boardOf({ size: SIZE, factors: [left, ...board.factors, right] });
}

export const PUZZLES = {
  vee: {
    title: '∧ into ∨',
    task: 'These six rotations form a ∧. With one fusion and then turnovers, make them five that form a ∨.',
    solved: 'That is the ∨ pattern: the same QR factorization, with one rotation fewer.',
    start: () => boardOfPieces(SIZE, ['ascending', 'descending', 'triangle']),
    plan: ['f2', 'f1', 'f0'].map((id) => ({ id, side: 'right', once: true })),
  },
  qr: {
    title: 'One QR sweep',
    task: `This Hessenberg matrix, a chain of rotations times R, has had the first similarity of a sweep with the shift ${SHIFT}. Fuse the left rotation, and chase the right one off the bottom, until one descending chain and the triangle are left.`,
    solved: 'The matrix is Hessenberg again, and you have done one step of the QR algorithm.',
    start: () => opened(boardOfPieces(SIZE, ['descending', 'triangle']), false),
    plan: [
      { id: 'left', side: 'right' },
      { id: 'right', side: 'left' },
    ],
  },
  qh: {
    title: 'One QH sweep',
    task: `This Hessenberg-like matrix, a chain of rotations times R, has had the first similarity of a QH sweep with the shift ${SHIFT}. Get rid of the right rotation, and chase the left one off the bottom, until one ascending chain and the triangle are left.`,
    solved: 'The matrix is Hessenberg-like again, and you have done one QH step with only n − 1 similarities.',
    start: () => opened(boardOfPieces(SIZE, ['ascending', 'triangle']), true),
    plan: [
      { id: 'right', side: 'left' },
      { id: 'left', side: 'right' },
    ],
  },
} satisfies Record<string, Puzzle>;

export type PuzzleId = keyof typeof PUZZLES;

/** The pattern of a board, whatever the order of rotations that commute: each factor's rows and depth. */
function patternOf({ size, factors }: Board): string {
  const depths = new Array<number>(size).fill(0);
  const marks = factors.map((factor) => {
    const [first, end] = factor.type === 'rotation' ? [factor.row, factor.row + 2] : [0, size];
    const depth = Math.max(...depths.slice(first, end)) + 1;
    depths.fill(depth, first, end);
    return `${depth}:${first}-${end}`;
  });
  return marks.sort().join();
}

/** The same pattern, and the same matrix but for phases. Undoing the first similarity gives only the pattern. */
function isAlike(a: Board, b: Board): boolean {
  if (a.size !== b.size || patternOf(a) !== patternOf(b)) return false;
  const [x, y] = [a, b].map(({ reference }) => fromRows(reference));
  return a.reference.every((row, i) =>
    row.every((_, j) => Math.abs(abs(entry(x, i, j)) - abs(entry(y, i, j))) < 1e-9 * frobeniusNorm(x)),
  );
}

export interface Hint {
  id: string;
  move: LegalMove;
}

/** Plays the plan, and gives every board on the way. A misfit fuses within three moves for each row. */
export function solutionOf({ start, plan }: Puzzle): { boards: Board[]; moves: Hint[] } {
  const [boards, moves]: [Board[], Hint[]] = [[start()], []];
  for (const { id, side, once } of plan) {
    for (let count = 0; count < (once ? 1 : 3 * SIZE); count++) {
      const move = legalMoves(boards[boards.length - 1], id).find((legal) => legal.side === side);
      if (!move) break;
      moves.push({ id, move });
      boards.push(move.play().board);
    }
  }
  return { boards, moves };
}

/** `solved`, the next move, or `astray` if the board is not on the way to the solution. */
export function progressOf(puzzle: Puzzle, board: Board): 'solved' | 'astray' | Hint {
  const { boards, moves } = solutionOf(puzzle);
  const reached = boards.findLastIndex((other) => isAlike(board, other));
  if (reached === moves.length) return 'solved';
  // The user's rotations may have other ids than the plan's, so the move is found by where it leads.
  const hints =
    reached < 0 ? [] : rotationsOf(board).flatMap(({ id }) => legalMoves(board, id).map((move) => ({ id, move })));
  const leading = hints.filter(({ move }) => isAlike(move.play().board, boards[reached + 1]));
  return leading.find(({ id }) => id === moves[reached].id) ?? leading[0] ?? 'astray';
}
