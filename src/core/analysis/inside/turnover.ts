import { type Complex, distance } from '../../numeric/complex.ts';
import type { RotationNode } from '../../trace/expression.ts';
import { exchangedRotations, type Step } from './step.ts';
import { inverseOf, type Turn, turned, turnOf } from './turn.ts';

/** A rotation on the upper two (0) or the lower two (1) of three rows. */
export interface PlacedTurn extends Turn {
  offset: number;
}

export interface TurnoverInside {
  kind: 'turnover';
  /** The first of the three rows. */
  row: number;
  /** Both from left to right. */
  before: PlacedTurn[];
  after: PlacedTurn[];
}

const TOLERANCE = 1e-12;

export const applied = (turn: PlacedTurn, vector: Complex[]): Complex[] =>
  vector.toSpliced(turn.offset, 2, ...turned(turn, [vector[turn.offset], vector[turn.offset + 1]]));

const INDICES = [0, 1, 2];

/** As rows. */
export function productOf(turns: PlacedTurn[]): Complex[][] {
  const columns = INDICES.map((j) =>
    turns.reduceRight(
      (column, turn) => applied(turn, column),
      INDICES.map((i): Complex => [Number(i === j), 0]),
    ),
  );
  return INDICES.map((i) => columns.map((column) => column[i]));
}

/** The largest difference between an entry of the old product and that of the new. */
export function mismatchOf({ before, after }: Pick<TurnoverInside, 'before' | 'after'>): number {
  const [old, now] = [before, after].map((turns) => productOf(turns).flat());
  return Math.max(...old.map((value, k) => distance(value, now[k])));
}

export function readTurnover(step: Step): TurnoverInside | undefined {
  if (!step.frame.op.startsWith('turnover')) return undefined;
  const { gone, made } = exchangedRotations(step);
  if (gone.length !== 3 || made.length !== 3) return undefined;
  const row = Math.min(gone[0].row, gone[1].row);
  const place = (node: RotationNode): PlacedTurn => ({ ...turnOf(node), offset: node.row - row });
  const [before, after] = [gone.map(place), made.map(place)];
  const pattern = [...before, ...after].map(({ offset }) => offset).join('');
  if (pattern !== '010101' && pattern !== '101010') return undefined;
  return mismatchOf({ before, after }) < TOLERANCE ? { kind: 'turnover', row, before, after } : undefined;
}

type Position = [row: number, column: number];

/** What is left of the old product once some of the new rotations have been taken off its left. */
export interface Remainder {
  rows: Complex[][];
  /** The entry that the last of them cleared. */
  cleared?: Position;
  /** All the entries that are zero by now, but for rounding errors. */
  zeros: Position[];
}

/** For new rotations that begin on the lower rows. A unitary matrix with a 1 in a corner has zeros beside it too. */
// biome-ignore format: a line for each rotation
const NEW_ZEROS: Position[][] = [
  [[2, 0]],
  [[1, 0], [0, 1], [0, 2]],
  [[2, 1], [1, 2]],
];

/** From the whole product to the identity. */
export function remaindersOf({ before, after }: TurnoverInside): Remainder[] {
  const mirror = ([i, j]: Position): Position => (after[0].offset === 1 ? [i, j] : [2 - i, 2 - j]);
  return [0, 1, 2, 3].map((count) => {
    const undone = after.slice(0, count).map((turn) => ({ ...turn, ...inverseOf(turn) }));
    return {
      rows: productOf([...undone.reverse(), ...before]),
      cleared: count > 0 ? mirror(NEW_ZEROS[count - 1][0]) : undefined,
      zeros: NEW_ZEROS.slice(0, count).flat().map(mirror),
    };
  });
}
