import { type Complex, toComplex } from '../numeric/complex.ts';
import { copy, entry, fromRows, type Matrix, type Rows, tabulate, toRows } from '../numeric/matrix.ts';
import { asComplex, type RealMatrix, realEntry } from '../numeric/real-matrix.ts';
import type { MatrixNode } from './expression.ts';

/** Reads a matrix node without building its `rows`. */
export interface MatrixView {
  height: number;
  width: number;
  entry(i: number, j: number): Complex;
  /** A fresh dense copy, if there is a quicker way to one than entry by entry. */
  dense?(): Matrix;
}

export type MatrixHints = Omit<MatrixNode, 'type' | 'rows'>;

const views = new WeakMap<MatrixNode, MatrixView>();

/**
 * A node whose `rows` are built only if someone asks, so that a window on a large matrix costs no more than the window.
 * The view must not read state that changes later, and the node must not be spread, which would build the rows.
 */
export function derivedMatrixNode(view: MatrixView, hints: MatrixHints = {}): MatrixNode {
  let rows: Rows | undefined;
  const node: MatrixNode = {
    type: 'matrix',
    ...hints,
    get rows(): Rows {
      rows ??= toRows(denseOf(node));
      return rows;
    },
  };
  views.set(node, view);
  return node;
}

/** Whether the node was made here, so that it is sound and its `rows` need not be built to check it. */
export const isDerived = (node: MatrixNode): boolean => views.has(node);

/** A snapshot of a dense matrix. */
export function matrixNode(matrix: Matrix, hints?: MatrixHints): MatrixNode {
  const snapshot = copy(matrix);
  const { height, width } = snapshot;
  return derivedMatrixNode(
    { height, width, entry: (i, j) => entry(snapshot, i, j), dense: () => copy(snapshot) },
    hints,
  );
}

export function realMatrixNode({ size, values }: RealMatrix, hints?: MatrixHints): MatrixNode {
  const snapshot = { size, values: values.slice() };
  return derivedMatrixNode(
    { height: size, width: size, entry: (i, j) => [realEntry(snapshot, i, j), 0], dense: () => asComplex(snapshot) },
    hints,
  );
}

export function viewOf(node: MatrixNode): MatrixView {
  return (
    views.get(node) ?? {
      height: node.rows.length,
      width: node.rows[0]?.length ?? 0,
      entry: (i, j) => toComplex(node.rows[i][j]),
      dense: () => fromRows(node.rows),
    }
  );
}

export function denseOf(node: MatrixNode): Matrix {
  const view = viewOf(node);
  return view.dense?.() ?? tabulate(view.height, view.width, view.entry);
}
