import { equals, toComplex } from '../../numeric/complex.ts';
import { type Matrix, tabulate } from '../../numeric/matrix.ts';
import { multiplyBy } from '../../trace/evaluate.ts';
import { type Expression, type MatrixNode, nodesOf, type RotationNode, rotationsIn } from '../../trace/expression.ts';
import { type Frame, matricesOf } from '../../trace/frame.ts';
import { viewOf } from '../../trace/matrix-node.ts';
import type { Told } from './inner.ts';

/** One operation: the frames on either side of it. */
export interface Step {
  frame: Frame;
  /** For the first frame, that frame itself. */
  before: Frame;
  frameAt(index: number): Frame | undefined;
  /** What the move itself tells of its inside. */
  told?: Told;
}

/** Above this order, nothing is multiplied out for a picture. */
export const MAX_MULTIPLIED_ORDER = 300;

const nodesIn = (frame: Frame): Expression[] => matricesOf(frame).flatMap(nodesOf);

const rotationsOf = (frame: Frame): RotationNode[] => matricesOf(frame).flatMap(rotationsIn);

export const matrixNodesOf = (frame: Frame): MatrixNode[] => nodesIn(frame).filter((node) => node.type === 'matrix');

const sameValue = (g: RotationNode, h: RotationNode): boolean =>
  g.row === h.row && equals(toComplex(g.c), toComplex(h.c)) && equals(toComplex(g.s), toComplex(h.s));

const signature = ({ id, row, c, s }: RotationNode): string => `${id} ${row} ${c} ${s}`;

/** The rotations that the step used up, and those that it made, each from left to right. */
export function exchangedRotations({ before, frame }: Step): { gone: RotationNode[]; made: RotationNode[] } {
  const [old, now] = [before, frame].map(rotationsOf);
  const known = new Set(old.map(signature));
  // A rewritten rotation can come out as it was, so its role counts too.
  const isMade = (g: RotationNode): boolean => g.role === 'changed' || !known.has(signature(g));
  const kept = new Set(now.filter((g) => !isMade(g)).map(signature));
  const gone = old.filter((g) => !kept.has(signature(g)));
  const made = now.filter(isMade).filter((g) => {
    const renamed = g.role === undefined ? gone.findIndex((h) => sameValue(g, h)) : -1;
    if (renamed >= 0) gone.splice(renamed, 1);
    return renamed < 0;
  });
  return { gone, made };
}

/** A frame's unitary factor, if that is a single rotation. */
export function loneRotation(factor: Expression | undefined): RotationNode | undefined {
  const node = factor?.type === 'product' && factor.factors.length === 1 ? factor.factors[0] : factor;
  return node?.type === 'rotation' ? node : undefined;
}

/** Each matrix of the formula that both frames have. */
export function matchedMatrices({
  before,
  frame,
}: Pick<Step, 'before' | 'frame'>): [old: MatrixNode, now: MatrixNode][] {
  const [old, now] = [before, frame].map(matrixNodesOf);
  return now.flatMap((node, k): [MatrixNode, MatrixNode][] => {
    const match = old.find(({ id }) => id !== undefined && id === node.id) ?? (old.length === now.length && old[k]);
    if (!match) return [];
    const [a, b] = [viewOf(match), viewOf(node)];
    return a.height === b.height && a.width === b.width ? [[match, node]] : [];
  });
}

/** Some rows of the frame's matrix, without multiplying out the others. */
export const rowsOfProduct = (
  { expression, size }: Pick<Frame, 'expression' | 'size'>,
  first: number,
  count: number,
): Matrix =>
  multiplyBy(
    tabulate(count, size, (i, j) => Number(first + i === j)),
    expression,
  );
