import { type Complex, phase, scale } from '../../numeric/complex.ts';
import { copy, entry, type Matrix, setEntry, tabulate } from '../../numeric/matrix.ts';
import { rotateColumns, rotateRows, rotateRowsBack } from '../../rotations/apply.ts';
import { generateFrom } from '../../rotations/generate.ts';
import { eliminateRightward } from '../../rotations/pass-through.ts';
import { cosine, identityRotations, sine } from '../../rotations/rotations.ts';
import { inverseOf, isRealRotation, type Pair, type Rotation, rotationOf, stored } from '../../rotations/single.ts';
import { type DiagonalNode, type MatrixNode, nodesOf, type RotationNode } from '../../trace/expression.ts';
import type { Frame } from '../../trace/frame.ts';
import { viewOf } from '../../trace/matrix-node.ts';
import type { Step } from './step.ts';

/** The 2 × 2 block of a triangle as a rotation goes through it. From the right, T G = H T′; from the left, G T = T′ H. */
export interface Passage {
  entering: Rotation;
  bulged: Matrix;
  /** The bulged block, plus what a moving pole adds. */
  cleared: Matrix;
  leaving: Rotation;
  after: Matrix;
}

export interface Pass extends Passage {
  kind: 'pass';
  /** Of the triangle, or of the diagonal matrix. */
  name: string;
  row: number;
  from: 'left' | 'right';
  before: Matrix;
  /** Whether a pole moves between the bulge and its elimination. */
  movesPole: boolean;
}

type Factor = MatrixNode | DiagonalNode;

const factorsOf = ({ expression }: Frame): Factor[] =>
  nodesOf(expression).filter((node) => node.type === 'matrix' || node.type === 'diagonal');

function blockOf(frame: Frame, id: string | undefined, row: number): Matrix | undefined {
  const node = factorsOf(frame).find((factor) => factor.id === id);
  if (!node) return undefined;
  if (node.type === 'diagonal') return tabulate(2, 2, (i, j) => (i === j ? node.entries[row + i] : 0));
  const view = viewOf(node);
  return tabulate(2, 2, (i, j) => view.entry(row + i, row + j));
}

/** The rotations on these rows on one side of a factor, nearest first. */
function beside({ expression }: Frame, id: string | undefined, row: number, side: Pass['from']): RotationNode[] {
  const nodes = nodesOf(expression);
  const place = nodes.findIndex((node) => node.id === id);
  const outwards = side === 'right' ? nodes.slice(place + 1) : nodes.slice(0, place).reverse();
  return outwards.filter((node): node is RotationNode => node.type === 'rotation' && node.row === row);
}

const opposite = (side: Pass['from']): Pass['from'] => (side === 'left' ? 'right' : 'left');

function multipliedIn(block: Matrix, turn: Rotation, from: Pass['from']): Matrix {
  const result = copy(block);
  (from === 'right' ? rotateColumns : rotateRows)(result, stored(turn), 0, 0);
  return result;
}

/** A pass that the run takes in two frames, with perhaps a pole moving between them. */
function throughBulge({ frame, frameAt }: Step): Pass | undefined {
  let bulge: Frame | undefined = frame;
  if (frame.op === 'eliminate') bulge = frameAt(frame.index - 1);
  if (bulge !== frame && bulge?.op === 'diagonal') bulge = frameAt(frame.index - 2);
  if (bulge?.op !== 'bulge') return undefined;
  const { row, index } = bulge;
  const triangle = factorsOf(bulge).find(
    (node) => node.type === 'matrix' && node.bulges?.some(([i, j]) => i === row + 1 && j === row),
  );
  const [previous, next] = triangle ? [frameAt(index - 1), frameAt(index + 1)] : [];
  const movesPole = next?.op === 'diagonal';
  const [ready, last] = movesPole ? [next, frameAt(index + 2)] : [bulge, next];
  if (!triangle || !previous || last?.op !== 'eliminate') return undefined;

  const { id, name = 'R' } = triangle;
  const clearsRows = factorsOf(last).some((node) => node.id === id && node.type === 'matrix' && node.changedRows);
  const from = clearsRows ? 'right' : 'left';
  const [was, is] = [previous, bulge].map((at) => beside(at, id, row, from));
  // Taking a rotation out of the triangle multiplies its inverse in.
  const takenOut = is.length > was.length;
  const [source, leaving] = [takenOut ? is[0] : was[0], beside(last, id, row, opposite(from))[0]];
  const [before, bulged, cleared, after] = [previous, bulge, ready, last].map((at) => blockOf(at, id, row));
  if (!source || !leaving || !before || !bulged || !cleared || !after) return undefined;
  return {
    ...{ name, row, before, bulged, cleared, after, movesPole },
    kind: 'pass',
    from,
    entering: takenOut ? inverseOf(rotationOf(source)) : rotationOf(source),
    leaving: rotationOf(leaving),
  };
}

/** A pass in one frame: a misfit has changed sides with a square factor. */
function inOneFrame({ frame, before: previous }: Step): Pass | undefined {
  const { row, size } = frame;
  for (const factor of factorsOf(frame)) {
    if (factor.type === 'matrix' && (viewOf(factor).height !== size || viewOf(factor).width !== size)) continue;
    const { id, name = 'D' } = factor;
    const misfit = (at: Frame, side: Pass['from']): RotationNode | undefined =>
      beside(at, id, row, side).find(({ role }) => role === 'misfit');
    const [entering, leaving] = [misfit(previous, 'right'), misfit(frame, 'left')];
    if (!entering || !leaving || entering.id !== leaving.id) continue;
    const [before, after] = [previous, frame].map((at) => blockOf(at, id, row));
    if (!before || !after) continue;
    const bulged = multipliedIn(before, rotationOf(entering), 'right');
    return {
      ...{ name, row, before, bulged, after, cleared: bulged, movesPole: false },
      kind: 'pass',
      from: 'right',
      entering: rotationOf(entering),
      leaving: rotationOf(leaving),
    };
  }
  return undefined;
}

export function readPass(step: Step): Pass | undefined {
  const { op } = step.frame;
  if (op === 'pass') return inOneFrame(step);
  return op === 'bulge' || op === 'eliminate' ? throughBulge(step) : undefined;
}

/** The entry that clears the bulge, and the bulge. The rotation that leaves turns this pair onto the first axis. */
export const pairOf = (block: Matrix, from: Pass['from']): Pair => [
  from === 'right' ? entry(block, 0, 0) : entry(block, 1, 1),
  entry(block, 1, 0),
];

/** The same pass with another angle for the rotation that enters. A complex one keeps its phases. */
export function passWith(pass: Pass, angle: number): Passage {
  const { before, from } = pass;
  const isReal = isRealRotation(pass.entering);
  const [cPhase, sPhase] = [pass.entering.c, pass.entering.s].map((x): Complex => (isReal ? [1, 0] : phase(x)));
  const entering: Rotation = { c: scale(cPhase, Math.cos(angle)), s: scale(sPhase, Math.sin(angle)) };
  const bulged = multipliedIn(before, entering, from);
  const [after, h] = [copy(bulged), identityRotations(1)];
  if (from === 'left') {
    eliminateRightward(after, h, 0, 0);
  } else {
    generateFrom(h, 0, ...pairOf(bulged, from));
    rotateRowsBack(after, h, 0, 0);
    setEntry(after, 1, 0, [0, 0]);
  }
  return { entering, bulged, cleared: bulged, leaving: { c: cosine(h, 0), s: sine(h, 0) }, after };
}
