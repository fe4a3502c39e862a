import { type Complex, toComplex } from '../numeric/complex.ts';
import { difference, frobeniusNorm, fromRows, type Matrix, type Rows, toRows } from '../numeric/matrix.ts';
import { InputError } from '../problems/input-error.ts';
import { evaluate } from '../trace/evaluate.ts';
import type { Expression, RotationNode } from '../trace/expression.ts';
import { viewOf } from '../trace/matrix-node.ts';

export const MAX_BOARD_ORDER = 100;
export const MAX_FACTORS = 1000;

export interface RotationFactor {
  type: 'rotation';
  id: string;
  row: number;
  c: Complex;
  s: Complex;
  lean?: 'left' | 'right';
}

export type Factor =
  | RotationFactor
  | { type: 'matrix'; id: string; name?: string; rows: Rows }
  | { type: 'diagonal'; id: string; name?: string; entries: Complex[] };

/** A product to rearrange by hand. It is never changed in place, and survives JSON. */
export interface Board {
  size: number;
  factors: Factor[];
  /** Added to the product, as D is in Z + D. */
  addend?: Rows;
  /** What the board must multiply out to: its first value, carried through the similarities since. */
  reference: Rows;
}

export const rotationsOf = ({ factors }: Pick<Board, 'factors'>): RotationFactor[] =>
  factors.filter((factor) => factor.type === 'rotation');

export const isUnit = ({ c, s }: Pick<RotationNode, 'c' | 's'>): boolean =>
  Math.abs(Math.hypot(...toComplex(c), ...toComplex(s)) - 1) < 1e-8;

export const denseFactor = (factor: Factor, size: number): Matrix =>
  factor.type === 'matrix' ? fromRows(factor.rows) : evaluate(factor, size);

export function expressionOf({ factors, addend }: { factors: Expression[]; addend?: Rows }): Expression {
  const product: Expression = { type: 'product', factors };
  return addend ? { type: 'sum', terms: [product, { type: 'matrix', id: 'addend', rows: addend }] } : product;
}

export const productOf = (board: Omit<Board, 'reference'>): Matrix => evaluate(expressionOf(board), board.size);

/** A board that starts from what it holds now. */
export const boardOf = (parts: Omit<Board, 'reference'>): Board => ({ ...parts, reference: toRows(productOf(parts)) });

/** How far the product is from the reference, relative to its norm. */
export function driftOf(board: Board): number {
  const reference = fromRows(board.reference);
  return frobeniusNorm(difference(productOf(board), reference)) / (frobeniusNorm(reference) || 1);
}

export function freshId({ factors }: Pick<Board, 'factors'>, prefix = 'f'): string {
  const taken = new Set(factors.map(({ id }) => id));
  return Array.from({ length: factors.length + 1 }, (_, k) => `${prefix}${k}`).find((id) => !taken.has(id)) as string;
}

const isSquare = (node: Expression, size: number): boolean =>
  node.type !== 'matrix' || (viewOf(node).height === size && viewOf(node).width === size);

/** A sum inside the product, or a product of rectangular matrices, becomes one block. */
function factorsOf(node: Expression, size: number): Factor[] {
  const named = { id: '', name: node.name };
  if (node.type === 'product' && node.factors.every((factor) => isSquare(factor, size)))
    return node.factors.flatMap((factor) => factorsOf(factor, size));
  if (node.type === 'rotation')
    return [{ type: 'rotation', id: '', row: node.row, c: toComplex(node.c), s: toComplex(node.s), lean: node.lean }];
  if (node.type === 'diagonal') return [{ type: 'diagonal', ...named, entries: node.entries.map(toComplex) }];
  return [{ type: 'matrix', ...named, rows: toRows(evaluate(node, size)) }];
}

/** Any frame's expression, as a board. */
export function boardFrom(expression: Expression, size: number): Board {
  if (size > MAX_BOARD_ORDER)
    throw new InputError(`The sandbox holds matrices up to order ${MAX_BOARD_ORDER}, and this one has order ${size}.`);
  const [first, ...others] = expression.type === 'sum' ? expression.terms : [expression];
  const factors = factorsOf(first, size).map((factor, k) => ({ ...factor, id: `f${k}` }));
  if (factors.length > MAX_FACTORS)
    throw new InputError(`The sandbox holds up to ${MAX_FACTORS} factors, and this frame has ${factors.length}.`);
  return boardOf({
    size,
    factors,
    ...(others.length > 0 && { addend: toRows(evaluate({ type: 'sum', terms: others }, size)) }),
  });
}
