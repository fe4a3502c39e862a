import { conjugate, negate, subtract } from '../numeric/complex.ts';
import { solveLinear } from '../numeric/linear-solve.ts';
import { entry, fromRows, identity, type Matrix } from '../numeric/matrix.ts';
import { generateFrom } from '../rotations/generate.ts';
import { cosine, identityRotations, sine } from '../rotations/rotations.ts';
import { type Board, boardOf, type RotationFactor } from './board.ts';
import { boardOfPieces } from './building.ts';
import type { Puzzle } from './solving.ts';

const SIZE = 4;
const SHIFT = 2;

/** Gᴴ (the board) G, for the G whose first column is that of the step's unitary factor. */
function opened(board: Board, shift: number, rational: boolean): Board {
  const a = fromRows(board.reference);
  // (A − μI) e₁, or (A − μI) A⁻¹ e₁ = e₁ − μ A⁻¹ e₁.
  const inverse = solveLinear(a, identity(board.size)) as Matrix;
  const column = (i: number): [number, number] =>
    rational
      ? subtract([Number(i === 0) / shift, 0], entry(inverse, i, 0))
      : subtract(entry(a, i, 0), [shift * Number(i === 0), 0]);
  const g = identityRotations(1);
  generateFrom(g, 0, column(0), column(1));
  const right: RotationFactor = { type: 'rotation', id: 'right', row: 0, c: cosine(g, 0), s: sine(g, 0) };
  const left: RotationFactor = { ...right, id: 'left', c: conjugate(right.c), s: negate(right.s), lean: 'right' };
  return boardOf({ size: board.size, factors: [left, ...board.factors, right] });
}

export const veePuzzle = (size: number): Puzzle => ({
  title: '∧ into ∨',
  task: `These ${2 * size - 2} rotations form a ∧. With one fusion and then turnovers, make them ${2 * size - 3} that form a ∨.`,
  solved: 'That is the ∨ pattern: the same QR factorization, with one rotation fewer.',
  start: () => boardOfPieces(size, ['ascending', 'descending', 'triangle']),
  plan: Array.from({ length: size - 1 }, (_, k) => ({
    id: `f${size - 2 - k}`,
    side: 'right',
    kind: k === 0 ? 'fuse' : 'turnover',
  })),
});

export function qrPuzzle(size: number, shift: number): Puzzle {
  const unopened = (): Board => boardOfPieces(size, ['descending', 'triangle']);
  return {
    title: 'One QR sweep',
    task: `This Hessenberg matrix, a chain of rotations times R, has had the first similarity of a sweep with the shift ${shift}. Fuse the left rotation, and chase the right one off the bottom, until one descending chain and the triangle are left.`,
    solved: 'The matrix is Hessenberg again, and you have done one step of the QR algorithm.',
    unopened,
    start: () => opened(unopened(), shift, false),
    plan: [
      { id: 'left', side: 'right' },
      { id: 'right', side: 'left' },
    ],
  };
}

function qhPuzzle(size: number, shift: number): Puzzle {
  const unopened = (): Board => boardOfPieces(size, ['ascending', 'triangle']);
  return {
    title: 'One QH sweep',
    task: `This Hessenberg-like matrix, a chain of rotations times R, has had the first similarity of a QH sweep with the shift ${shift}. Get rid of the right rotation, and chase the left one off the bottom, until one ascending chain and the triangle are left.`,
    solved: 'The matrix is Hessenberg-like again, and you have done one QH step with only n − 1 similarities.',
    unopened,
    start: () => opened(unopened(), shift, true),
    plan: [
      { id: 'right', side: 'left' },
      { id: 'left', side: 'right' },
    ],
  };
}

export const PUZZLES = { vee: veePuzzle(SIZE), qr: qrPuzzle(SIZE, SHIFT), qh: qhPuzzle(SIZE, SHIFT) };

export type PuzzleId = keyof typeof PUZZLES;
