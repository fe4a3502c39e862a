import { type Complex, distance } from '../../numeric/complex.ts';
import { inverseOf, type Rotation, rotationOf, turned } from '../../rotations/single.ts';
import type { RotationNode } from '../../trace/expression.ts';
import { exchangedRotations, type Step } from './step.ts';

/** A rotation on the upper two (0) or the lower two (1) of three rows. */
export interface PlacedRotation extends Rotation {
  offset: number;
}

export interface TurnoverInside {
  kind: 'turnover';
  /** The first of the three rows. */
  row: number;
  /** Both from left to right. */
  before: PlacedRotation[];
  after: PlacedRotation[];
}

const TOLERANCE = 1e-12;

export const applied = (turn: PlacedRotation, vector: Complex[]): Complex[] =>
  vector.toSpliced(turn.offset, 2, ...turned(turn, [vector[turn.offset], vector[turn.offset + 1]]));

const INDICES = [0, 1, 2];

/** As rows. */
function productOf(turns: PlacedRotation[]): Complex[][] {
  const columns = INDICES.map((j) =>
    turns.reduceRight(
      (column, turn) => applied(turn, column),
      INDICES.map((i): Complex => [Number(i === j), 0]),
    ),
  );
  return INDICES.map((i) => columns.map((column) => column[i]));
}

/** The largest difference between an entry of the old product and that of the new. */
function mismatchOf({ before, after }: Pick<TurnoverInside, 'before' | 'after'>): number {
  const [old, now] = [before, after].map((turns) => productOf(turns).flat());
  return Math.max(...old.map((value, k) => distance(value, now[k])));
}

type Drawn = Pick<RotationNode, 'row' | 'c' | 's'>;

const placed = (nodes: Drawn[], row: number): PlacedRotation[] =>
  nodes.map((node) => ({ ...rotationOf(node), offset: node.row - row }));

const inverted = (turns: PlacedRotation[]): PlacedRotation[] => turns.map(inverseOf).reverse();

const alternates = ([a, b, c]: Drawn[]): boolean => a.row === c.row && Math.abs(a.row - b.row) === 1;

function turnoverOf(gone: Drawn[], made: Drawn[]): TurnoverInside | undefined {
  if (!alternates(gone) || !alternates(made) || made[0].row !== gone[1].row || made[1].row !== gone[0].row)
    return undefined;
  const row = Math.min(gone[0].row, gone[1].row);
  const [before, after] = [placed(gone, row), placed(made, row)];
  return mismatchOf({ before, after }) < TOLERANCE ? { kind: 'turnover', row, before, after } : undefined;
}

export function readTurnover(step: Step): TurnoverInside | undefined {
  if (!step.frame.op.startsWith('turnover')) return undefined;
  const { gone, made } = exchangedRotations(step);
  return gone.length === 3 && made.length === 3 ? turnoverOf(gone, made) : undefined;
}

/** A misfit that crosses chains, two rotations of each. Between two chains it is what the two products leave over. */
function crossing(gone: Drawn[], made: Drawn[], rightward: boolean): TurnoverInside[] | undefined {
  const [old, now] = rightward ? [gone, made] : [gone.toReversed(), made.toReversed()];
  const inOrder = (nodes: Drawn[]): Drawn[] => (rightward ? nodes : nodes.toReversed());
  const parts: TurnoverInside[] = [];
  let [misfit] = old;
  for (let k = 0; k + 1 < old.length; k += 2) {
    const [three, two] = [inOrder([misfit, old[k + 1], old[k + 2]]), now.slice(k, k + 2)];
    const row = Math.min(three[0].row, three[1].row);
    if (!alternates(three) || two.some((node) => node.row !== row && node.row !== row + 1)) return undefined;
    const [whole, known] = [placed(three, row), inverted(placed(inOrder(two), row))];
    const rest = productOf(rightward ? [...known, ...whole] : [...whole, ...known]);
    const at = three[1].row - row;
    misfit = k + 3 < old.length ? { row: row + at, c: rest[at][at], s: rest[at + 1][at] } : now[k + 2];
    const part = turnoverOf(three, inOrder([...two, misfit]));
    if (!part) return undefined;
    parts.push(part);
  }
  return parts;
}

/** Turnovers that one frame groups, in the order in which they happen. */
export function readTurnovers(step: Step): TurnoverInside[] | undefined {
  if (step.frame.op !== 'turnovers') return undefined;
  const { gone, made } = exchangedRotations(step);
  if (gone.length !== made.length || gone.length % 2 === 0 || gone.length < 5) return undefined;
  return crossing(gone, made, true) ?? crossing(gone, made, false);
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
    return {
      rows: productOf([...inverted(after.slice(0, count)), ...before]),
      cleared: count > 0 ? mirror(NEW_ZEROS[count - 1][0]) : undefined,
      zeros: NEW_ZEROS.slice(0, count).flat().map(mirror),
    };
  });
}
