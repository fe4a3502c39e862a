import { type Complex, complexAt, conjugate, negate, toScalar } from '../numeric/complex.ts';
import { adjoint, type Matrix } from '../numeric/matrix.ts';
import { cosine, type Rotations, sine } from '../rotations/rotations.ts';
import type { DiagonalNode, Expression, ProductNode, RotationNode, SumNode } from './expression.ts';
import { matrixNode } from './matrix-node.ts';

export type RotationHints = Omit<RotationNode, 'type' | 'row' | 'c' | 's'>;

/** Factors that are absent may be given as false or undefined. */
export type Parts = (Expression | false | undefined)[];

const present = (parts: Parts): Expression[] => parts.filter((part): part is Expression => Boolean(part));

export const productNode = (factors: Parts, hints?: Omit<ProductNode, 'type' | 'factors'>): ProductNode => ({
  type: 'product',
  ...hints,
  factors: present(factors),
});

export const sumNode = (terms: Parts, hints?: Omit<SumNode, 'type' | 'terms'>): SumNode => ({
  type: 'sum',
  ...hints,
  terms: present(terms),
});

/** The place in a method's live state from which a rotation was drawn. */
export interface RotationStorage {
  rotations: Rotations;
  slot: number;
}

/** Filled only during `drawWithStorage`. It lies beside the nodes, so that frames stay plain data. */
let storages: Map<RotationNode, RotationStorage> | undefined;

/** Draws a picture, and tells where each of its rotations is stored. Other drawing keeps no hold on the state. */
export function drawWithStorage(draw: () => Expression): [Expression, Map<RotationNode, RotationStorage>] {
  const found = new Map<RotationNode, RotationStorage>();
  storages = found;
  try {
    return [draw(), found];
  } finally {
    storages = undefined;
  }
}

/** `g` must be the array that the method goes on to read, not a copy: a perturbation writes to it. */
export function rotationNode(g: Rotations, slot: number, row: number, hints?: RotationHints): RotationNode {
  const node: RotationNode = {
    type: 'rotation',
    row,
    c: toScalar(...cosine(g, slot)),
    s: toScalar(...sine(g, slot)),
    ...hints,
  };
  storages?.set(node, { rotations: g, slot });
  return node;
}

export function inverseRotationNode(g: Rotations, slot: number, row: number, hints?: RotationHints): RotationNode {
  const node = rotationNode(g, slot, row, hints);
  node.c = toScalar(...conjugate(cosine(g, slot)));
  node.s = toScalar(...negate(sine(g, slot)));
  return node;
}

/** From a vector whose real and imaginary parts alternate. */
export const diagonalNode = (vector: Float64Array, hints?: Omit<DiagonalNode, 'type' | 'entries'>): DiagonalNode => ({
  type: 'diagonal',
  ...hints,
  entries: Array.from({ length: vector.length / 2 }, (_, i) => toScalar(...complexAt(vector, i))),
});

/** The identity, but for one phase. */
export const phaseNode = (size: number, row: number, phase: Complex): DiagonalNode => ({
  type: 'diagonal',
  entries: Array.from({ length: size }, (_, i) => (i === row ? toScalar(...phase) : 1)),
});

/** I − v vᴴ. */
export function reflectorNode(v: Float64Array): Expression {
  const column: Matrix = { height: v.length / 2, width: 1, data: v };
  const negated: Matrix = { ...column, data: v.map((x) => -x) };
  return sumNode([productNode([]), productNode([matrixNode(negated), matrixNode(adjoint(column))])]);
}
