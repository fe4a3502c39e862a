import { abs, type Complex, conjugate, distance, multiply, negate, phase } from '../../numeric/complex.ts';
import {
  inverseOf,
  lengthOfPair,
  openingOf,
  type Pair,
  type Rotation,
  rotationOf,
  transposeOf,
  turned,
} from '../../rotations/single.ts';
import type { RotationNode } from '../../trace/expression.ts';
import { type MatrixView, viewOf } from '../../trace/matrix-node.ts';
import { exchangedRotations, loneRotation, matchedMatrices, type Step } from './step.ts';

/** The two entries that one column has in the two rows, or that one row has in the two columns. */
export interface TurnedPair {
  index: number;
  before: Pair;
  after: Pair;
}

export interface RotationInside {
  kind: 'rotation';
  /** The name of the matrix, if the diagram gives it one. */
  name?: string;
  mixes: 'rows' | 'columns';
  /** The first of the two. */
  row: number;
  /** It takes each pair from before to after. */
  turn: Rotation;
  /** Whether the frame then mixes the columns too. The pairs show the rows' half alone. */
  twoSided: boolean;
  /** A few that are not zero, in their order. */
  pairs: TurnedPair[];
  /** The place in `pairs` of the one that the step is about. */
  lead: number;
  /** The entry of that pair that becomes zero, or that was zero. */
  zero?: { entry: 0 | 1; is: 'cleared' | 'filled' };
  /** A sentence on why that entry matters, if the matrix is not one that the diagram shows. */
  purpose?: string;
}

/** A turn of two rows or columns. */
export type Action = Pick<RotationInside, 'mixes' | 'row' | 'turn'>;

const MAX_PAIRS = 4;
/** Only pairs this near the rotation are read, for an entry of a compact form takes time. */
const REACH = 12;
const TOLERANCE = 1e-10;
const NOISE = 1e-14;

type Side = Pick<RotationInside, 'mixes' | 'twoSided'>;
const SIDES: Side[] = [
  { mixes: 'rows', twoSided: false },
  { mixes: 'columns', twoSided: false },
  { mixes: 'rows', twoSided: true },
];

/** The pairs, if this turn of them is what changed the matrix. */
function pairsTurned(
  old: MatrixView,
  now: MatrixView,
  row: number,
  turn: Rotation,
  side: Side,
): TurnedPair[] | undefined {
  const byRows = side.mixes === 'rows';
  const [mixed, count] = byRows ? [old.height, old.width] : [old.width, old.height];
  if (row + 1 >= (side.twoSided ? Math.min(mixed, count) : mixed)) return undefined;
  const read = (view: MatrixView, k: number): Pair =>
    byRows ? [view.entry(row, k), view.entry(row + 1, k)] : [view.entry(k, row), view.entry(k, row + 1)];
  const pairs: TurnedPair[] = [];
  for (let index = Math.max(0, Math.min(row, count - 1) - REACH); index < Math.min(count, row + REACH); index++)
    pairs.push({ index, before: read(old, index), after: read(now, index) });
  const isChanged = pairs.some(({ before, after }) => before.some((value, k) => distance(value, after[k]) > 0));
  if (side.twoSided) {
    const [left, right] = pairs.filter(({ index }) => index === row || index === row + 1);
    const [top, bottom] = [0, 1].map((k) => turned(transposeOf(turn), [left.after[k], right.after[k]]));
    [left.after, right.after] = [0, 1].map((k): Pair => [top[k], bottom[k]]);
  }
  const size = Math.max(...pairs.map(({ before }) => lengthOfPair(before)));
  const fits = ({ before, after }: TurnedPair): boolean =>
    turned(turn, before).every((value, k) => distance(value, after[k]) <= TOLERANCE * size);
  return isChanged && size > 0 && pairs.every(fits)
    ? pairs.filter(({ before }) => lengthOfPair(before) > 0)
    : undefined;
}

function zeroOf({ before, after }: TurnedPair): RotationInside['zero'] {
  for (const entry of [1, 0] as const) {
    const [was, is] = [abs(before[entry]), abs(after[entry])];
    if (was > 0 && is <= NOISE * was) return { entry, is: 'cleared' };
    if (was === 0 && is > 0) return { entry, is: 'filled' };
  }
  return undefined;
}

function chooseLead(all: TurnedPair[], op?: string): Pick<RotationInside, 'pairs' | 'lead' | 'zero'> {
  const longestFirst = all.toSorted((a, b) => lengthOfPair(b.before) - lengthOfPair(a.before));
  const withZero = (is: string) => longestFirst.find((pair) => zeroOf(pair)?.is === is);
  const lead =
    (op === 'bulge' ? withZero('filled') : undefined) ?? withZero('cleared') ?? withZero('filled') ?? longestFirst[0];
  const pairs = all
    .toSorted((a, b) => Math.abs(a.index - lead.index) - Math.abs(b.index - lead.index))
    .slice(0, MAX_PAIRS)
    .sort((a, b) => a.index - b.index);
  return { pairs, lead: pairs.indexOf(lead), zero: zeroOf(lead) };
}

/** The picture of an action, if that is what changed the matrix. */
export function turningOf(
  old: MatrixView,
  now: MatrixView,
  action: Action,
  name?: string,
  op?: string,
): RotationInside | undefined {
  const side = { mixes: action.mixes, twoSided: false };
  const pairs = pairsTurned(old, now, action.row, action.turn, side);
  return pairs && { kind: 'rotation', name, ...action, ...side, ...chooseLead(pairs, op) };
}

const MAX_CANDIDATES = 6;

/** Any step in which one rotation goes into a matrix or comes out of it. The entries say which, and on which side. */
export function readRotation(step: Step): RotationInside | undefined {
  const { gone, made } = exchangedRotations(step);
  const { op, row: at } = step.frame;
  const by = loneRotation(step.frame.by);
  const candidates: RotationNode[] = [...(by ? [by] : []), ...gone, ...made]
    .sort((g, h) => Math.abs(g.row - at) - Math.abs(h.row - at))
    .slice(0, MAX_CANDIDATES);
  for (const [old, now] of matchedMatrices(step))
    for (const side of SIDES)
      for (const rotation of candidates)
        for (const factor of [rotationOf(rotation), inverseOf(rotationOf(rotation))]) {
          const turn = side.mixes === 'rows' ? factor : transposeOf(factor);
          const pairs = pairsTurned(viewOf(old), viewOf(now), rotation.row, turn, side);
          if (pairs)
            return {
              kind: 'rotation',
              name: old.name ?? now.name,
              row: rotation.row,
              turn,
              ...side,
              ...chooseLead(pairs, op),
            };
        }
  return undefined;
}

function turnedView(view: MatrixView, row: number, turn: Rotation, mixes: Side['mixes']): MatrixView {
  const entry = (i: number, j: number): Complex => {
    const place = (mixes === 'rows' ? i : j) - row;
    if (place !== 0 && place !== 1) return view.entry(i, j);
    const pair = [row, row + 1].map((k) => (mixes === 'rows' ? view.entry(k, j) : view.entry(i, k)));
    return turned(turn, pair as Pair)[place];
  };
  return { height: view.height, width: view.width, entry };
}

/** A step that multiplies two rotations into a matrix, or takes two out, in the order in which they act. */
export function readTwoRotations(step: Step): RotationInside[] | undefined {
  const { gone, made } = exchangedRotations(step);
  const nodes = made.length === 0 ? gone : made;
  if (nodes.length !== 2 || gone.length + made.length !== 2 || nodes[0].row === nodes[1].row) return undefined;
  for (const [old, now] of matchedMatrices(step))
    for (const side of SIDES.filter(({ twoSided }) => !twoSided)) {
      const byRows = side.mixes === 'rows';
      const turns = (byRows === (nodes === gone) ? nodes.toReversed() : nodes).map((node) => {
        const factor = nodes === gone ? rotationOf(node) : inverseOf(rotationOf(node));
        return { row: node.row, turn: byRows ? factor : transposeOf(factor) };
      });
      if (turns[0].row + 1 >= viewOf(old)[byRows ? 'height' : 'width']) continue;
      const views = [viewOf(old), turnedView(viewOf(old), turns[0].row, turns[0].turn, side.mixes), viewOf(now)];
      const parts = turns.flatMap(({ row, turn }, k): RotationInside[] => {
        const action = { mixes: side.mixes, row, turn };
        const part = turningOf(views[k], views[k + 1], action, old.name ?? now.name, step.frame.op);
        return part ? [part] : [];
      });
      if (parts.length === 2) return parts;
    }
  return undefined;
}

/** A rotation as phases, then a real turn, then phases again. */
export interface SplitRotation {
  first: Pair;
  angle: number;
  last: Pair;
}

export const withPhases = (phases: Pair, [a, b]: Pair): Pair => [multiply(phases[0], a), multiply(phases[1], b)];

/** Where the rotation clears or fills an entry of `lead`, the first phases make that pair real and not negative. */
export function splitRotation(turn: Rotation, lead: Pair): SplitRotation {
  const [ofCosine, ofSine] = [phase(turn.c), phase(turn.s)];
  const [a, b] = withPhases([ofCosine, conjugate(ofSine)], lead);
  const common = conjugate(phase(abs(a) >= abs(b) ? a : b));
  const signs = [a, b].map((value) => multiply(common, value)[0] < 0);
  const signed = (value: Complex, k: number): Complex => (signs[k] ? negate(value) : value);
  const [first, last] = [
    [ofCosine, conjugate(ofSine)].map((value, k) => signed(multiply(value, common), k)),
    [[1, 0] as Complex, multiply(ofSine, conjugate(ofCosine))].map((value, k) =>
      signed(multiply(value, conjugate(common)), k),
    ),
  ] as Pair[];
  return { first, angle: (signs[0] === signs[1] ? 1 : -1) * openingOf(turn), last };
}
