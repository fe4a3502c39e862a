import { polar } from '../numeric/complex.ts';
import { tabulate, toRows } from '../numeric/matrix.ts';
import { type Random, seededRandom } from '../numeric/random.ts';
import { type Board, boardOf, type Factor, freshId, MAX_FACTORS } from './board.ts';
import type { Side } from './moves.ts';

export type Piece = { rotation: number } | 'descending' | 'ascending' | 'triangle' | 'phases';

export const rotationOfAngle = (id: string, row: number, angle: number): Factor => ({
  type: 'rotation',
  id,
  row,
  c: [Math.cos(angle), 0],
  s: [Math.sin(angle), 0],
});

function factorsOf(piece: Piece, size: number, random: Random): Factor[] {
  const rotation = (row: number): Factor => rotationOfAngle('', row, 0.3 + random.uniform());
  if (typeof piece === 'object') return [rotation(piece.rotation)];
  if (piece === 'phases')
    return [
      {
        type: 'diagonal',
        id: '',
        name: 'D',
        entries: Array.from({ length: size }, () => polar(1, 2 * Math.PI * random.uniform())),
      },
    ];
  if (piece === 'triangle') {
    return [
      {
        type: 'matrix',
        id: '',
        name: 'R',
        rows: toRows(tabulate(size, size, (i, j) => (i <= j ? 1 + Math.floor(4 * random.uniform()) : 0))),
      },
    ];
  }
  return Array.from({ length: size - 1 }, (_, k) => rotation(piece === 'descending' ? k : size - 2 - k));
}

/** Building changes the product, so the board starts afresh. The numbers follow from what is there already. */
export function withPiece(board: Omit<Board, 'reference'>, piece: Piece, side: Side): Board {
  const added: Factor[] = [];
  for (const factor of factorsOf(piece, board.size, seededRandom(board.factors.length + 1))) {
    added.push({ ...factor, id: freshId({ factors: [...board.factors, ...added] }) });
  }
  const factors = side === 'left' ? [...added, ...board.factors] : [...board.factors, ...added];
  return boardOf({ ...board, factors: factors.length <= MAX_FACTORS ? factors : board.factors });
}

export const boardOfPieces = (size: number, pieces: Piece[]): Board =>
  pieces.reduce((board, piece) => withPiece(board, piece, 'right'), boardOf({ size, factors: [] }));

/** Replaces a factor, or removes it. */
export const withFactor = (board: Board, id: string, replacement?: Factor): Board =>
  boardOf({ ...board, factors: board.factors.flatMap((factor) => (factor.id === id ? (replacement ?? []) : factor)) });
