import { abs, type Complex, phase, polar, scale } from '../numeric/complex.ts';
import { tabulate, toRows } from '../numeric/matrix.ts';
import { type Random, seededRandom } from '../numeric/random.ts';
import { type Board, boardOf, type Factor, freshId, MAX_FACTORS, type RotationFactor } from './board.ts';
import type { Side } from './moves.ts';

export type Piece = { rotation: number } | 'descending' | 'ascending' | 'triangle' | 'phases';

const rotationOfAngle = (id: string, row: number, angle: number): Factor => ({
  type: 'rotation',
  id,
  row,
  c: [Math.cos(angle), 0],
  s: [Math.sin(angle), 0],
});

/** A number is taken as a signed length times a phase in the right half-plane, so that a real one has the phase 1. */
const signOf = ([re]: Complex): number => (re < 0 ? -1 : 1);
const signedLength = (z: Complex): number => signOf(z) * abs(z);
const withLength = (z: Complex, length: number): Complex => scale(phase(z), signOf(z) * length);

/** From −π to π. For a real rotation it is the θ of c = cos θ and s = sin θ. */
export const angleOf = ({ c, s }: RotationFactor): number => Math.atan2(signedLength(s), signedLength(c));

/** A complex rotation keeps its phases. */
export const withAngle = (rotation: RotationFactor, angle: number): RotationFactor => ({
  ...rotation,
  c: withLength(rotation.c, Math.cos(angle)),
  s: withLength(rotation.s, Math.sin(angle)),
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
