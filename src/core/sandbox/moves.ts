import { abs, isZero } from '../numeric/complex.ts';
import { entry, fromRows, type Matrix, type Rows, toRows } from '../numeric/matrix.ts';
import { rotateColumns, rotateRows, rotateRowsBack } from '../rotations/apply.ts';
import { fuse } from '../rotations/fuse.ts';
import { eliminateLeftward, eliminateRightward, passThroughDiagonal } from '../rotations/pass-through.ts';
import { cosine, identityRotations, invert, type Rotations, sine } from '../rotations/rotations.ts';
import { stored } from '../rotations/single.ts';
import { turnover } from '../rotations/turnover.ts';
import { type Board, denseFactor, type Factor, freshId, MAX_FACTORS, type RotationFactor } from './board.ts';

export type Side = 'left' | 'right';

export const MOVE_KINDS = ['fuse', 'turnover', 'pass', 'similarity', 'commute', 'multiply', 'eliminate'] as const;

export interface LegalMove {
  kind: (typeof MOVE_KINDS)[number];
  side: Side;
  /** The board afterwards, and the id of the rotation that the move leaves to go on with. */
  play(): { board: Board; moved?: string };
}

const rotationAt = (id: string, row: number, g: Rotations, slot = 0, lean?: Side): RotationFactor => ({
  type: 'rotation',
  id,
  row,
  c: cosine(g, slot),
  s: sine(g, slot),
  lean,
});

const opposite = (side: Side): Side => (side === 'left' ? 'right' : 'left');
const inOrder = <T>(side: Side, items: T[]): T[] => (side === 'right' ? items : items.toReversed());
const blocks = (g: RotationFactor, other: Factor): boolean =>
  other.type !== 'rotation' || Math.abs(other.row - g.row) <= 1;

/** The factors on one side of a rotation that it cannot slide past, the nearest first. */
export function obstaclesOf(board: Board, g: RotationFactor, side: Side): Factor[] {
  const line = inOrder(side, board.factors);
  return line.slice(line.indexOf(g) + 1).filter((other) => blocks(g, other));
}

export function isTriangular(a: Matrix): boolean {
  for (let i = 1; i < a.height; i++) for (let j = 0; j < i; j++) if (!isZero(entry(a, i, j))) return false;
  return true;
}

/** The same matrix with G multiplied in from the side on which it stands, as it travels to `side`. */
function multipliedIn(g: RotationFactor, a: Matrix, side: Side): Matrix {
  (side === 'right' ? rotateRows : rotateColumns)(a, stored(g), 0, g.row);
  return a;
}

/** The block, and the rotation that comes out beyond it. */
function passed(g: RotationFactor, block: Exclude<Factor, RotationFactor>, size: number, side: Side): Factor[] {
  const out = stored(g);
  if (block.type === 'diagonal' && block.entries.every((x) => Math.abs(abs(x) - 1) < 1e-14)) {
    const phases = Float64Array.from(block.entries.flatMap(([re, im]) => [re, side === 'left' ? im : -im]));
    passThroughDiagonal(phases, out, 0, g.row);
    return [block, rotationAt(g.id, g.row, out, 0, opposite(side))];
  }
  const a = multipliedIn(g, denseFactor(block, size), side);
  if (side === 'right') eliminateRightward(a, out, 0, g.row);
  else eliminateLeftward(a, out, 0, g.row, g.row);
  return [
    { type: 'matrix', id: block.id, name: block.name, rows: toRows(a) },
    rotationAt(g.id, g.row, out, 0, opposite(side)),
  ];
}

function similar(rows: Rows, g: RotationFactor, side: Side): Rows {
  const [a, by] = [fromRows(rows), stored(g)];
  if (side === 'right') invert(by, 0);
  rotateRowsBack(a, by, 0, g.row);
  rotateColumns(a, by, 0, g.row);
  return toRows(a);
}

/** The board with new factors, after G has left by this side and entered by the other. */
export const transformed = (board: Board, factors: Factor[], g: RotationFactor, side: Side): Board => ({
  ...board,
  factors,
  reference: similar(board.reference, g, side),
  ...(board.addend && { addend: similar(board.addend, g, side) }),
});

/** Everything here is listed in the direction of travel. */
function movesTowards(board: Board, g: RotationFactor, side: Side): LegalMove[] {
  const line = inOrder(side, board.factors);
  const [behind, ahead] = [line.slice(0, line.indexOf(g)), line.slice(line.indexOf(g) + 1)];
  const nearest = ahead.findIndex((other) => blocks(g, other));
  const [clear, blocker, beyond] =
    nearest < 0 ? [ahead, undefined, []] : [ahead.slice(0, nearest), ahead[nearest], ahead.slice(nearest + 1)];
  const moves: LegalMove[] = [];
  const offer = (kind: LegalMove['kind'], moved: string | undefined, rest: () => Factor[]): void => {
    moves.push({
      kind,
      side,
      play: () => ({ moved, board: { ...board, factors: inOrder(side, [...behind, ...clear, ...rest()]) } }),
    });
  };

  if (!blocker) {
    const play = (): ReturnType<LegalMove['play']> => ({
      moved: g.id,
      board: transformed(board, inOrder(side, [{ ...g, lean: side }, ...behind, ...clear]), g, side),
    });
    moves.push({ kind: 'similarity', side, play });
  } else if (blocker.type !== 'rotation') {
    if (isTriangular(denseFactor(blocker, board.size)))
      offer('pass', g.id, () => [...passed(g, blocker, board.size, side), ...beyond]);
    offer('multiply', undefined, () => [
      {
        type: 'matrix',
        id: blocker.id,
        name: blocker.name,
        rows: toRows(multipliedIn(g, denseFactor(blocker, board.size), side)),
      },
      ...beyond,
    ]);
  } else if (blocker.row === g.row) {
    offer('fuse', blocker.id, () => {
      const pair = stored(...inOrder(side, [g, blocker]));
      fuse(pair, 0, pair, 0, pair, 1);
      return [rotationAt(blocker.id, g.row, pair), ...beyond];
    });
  } else {
    // Nothing between the second and the third touches the third's rows, so the three can be brought together.
    const third = beyond.find((other) => blocks(g, other));
    if (third?.type === 'rotation' && third.row === g.row) {
      offer('turnover', g.id, () => {
        const trio = stored(...inOrder(side, [g, blocker, third]));
        turnover(trio, 0, trio, 1, trio, 2, trio, 0, trio, 1, trio, 2);
        const [first, , last] = inOrder(side, [0, 1, 2]);
        const turned = [
          rotationAt(blocker.id, blocker.row, trio, first),
          rotationAt(third.id, g.row, trio, 1),
          rotationAt(g.id, blocker.row, trio, last, opposite(side)),
        ];
        return [...turned, ...beyond.filter((other) => other !== third)];
      });
    }
  }
  if (clear.length > 0) offer('commute', g.id, () => [{ ...g, lean: side }, ...(blocker ? [blocker] : []), ...beyond]);
  return moves;
}

/** What the rotation with this id can do. On each side, the first is the one that a chase would make. */
export function legalMoves(board: Board, id: string): LegalMove[] {
  const g = board.factors.find((factor) => factor.id === id);
  return g?.type === 'rotation' ? [...movesTowards(board, g, 'left'), ...movesTowards(board, g, 'right')] : [];
}

/** The ways to clear an entry below the diagonal of a matrix without filling another. */
export function eliminations(board: Board, id: string, row: number, column: number): LegalMove[] {
  const at = board.factors.findIndex((factor) => factor.id === id);
  const block = board.factors[at];
  if (block?.type !== 'matrix' || row <= column || row >= board.size || board.factors.length >= MAX_FACTORS) return [];
  const a = fromRows(block.rows);
  const allZero = (rows: number[], columns: number[]): boolean =>
    rows.every((i) => columns.every((j) => isZero(entry(a, i, j))));
  const range = (from: number, to: number): number[] => Array.from({ length: to - from }, (_, k) => from + k);
  const sides: Side[] = [];
  if (allZero([row - 1, row], range(0, column))) sides.push('left');
  if (row === column + 1 && allZero(range(row + 1, board.size), [column, row])) sides.push('right');
  return (isZero(entry(a, row, column)) ? [] : sides).map((side) => ({
    kind: 'eliminate',
    side,
    play() {
      const [cleared, out, moved] = [fromRows(block.rows), identityRotations(1), freshId(board)];
      if (side === 'left') eliminateLeftward(cleared, out, 0, row - 1, column);
      else eliminateRightward(cleared, out, 0, column);
      const pair = inOrder<Factor>(side, [
        { ...block, rows: toRows(cleared) },
        rotationAt(moved, row - 1, out, 0, opposite(side)),
      ]);
      return { moved, board: { ...board, factors: board.factors.toSpliced(at, 1, ...pair) } };
    },
  }));
}
