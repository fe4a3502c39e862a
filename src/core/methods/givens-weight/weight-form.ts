import { add, type Complex, complexAt, conjugate, multiply, setComplexAt } from '../../numeric/complex.ts';
import { entry, type Matrix, zeros } from '../../numeric/matrix.ts';
import {
  addMultiple,
  applyList,
  type ColumnRotation,
  compress,
  identityAt,
  rotate,
  type ShortRow,
} from './short-rows.ts';

/**
 * A triangle R for which R − U Vᴴ is unitary, in Givens-weight form. Right of the diagonal, row k is
 *
 *   (weights[k], 0, 0, …) · lists[k] · lists[k + 1] ⋯
 *
 * The form is regular with r layers if every row has r weights and lists[k] is on columns k + r, …, k + 1. Rotations
 * that reach past the last column have no sine, and are kept because they spare every boundary case.
 */
export interface WeightForm {
  diagonal: Float64Array;
  weights: ShortRow[];
  lists: ColumnRotation[][];
  u: Matrix;
  v: Matrix;
}

/** Carries x, which starts in column k + 1, through lists k, k + 1, …, and returns its first `count` true entries. */
export function expand(form: WeightForm, weights: ShortRow, k: number, count: number): ShortRow {
  const x = weights.slice();
  const row: ShortRow = [];
  for (let j = k; j < k + count; j++) {
    applyList(x, form.lists[j], j + 1);
    row.push(x.shift() ?? 0, x.shift() ?? 0);
  }
  return row;
}

export function entryOf(form: WeightForm, i: number, j: number): Complex {
  if (j <= i) return i === j ? complexAt(form.diagonal, i) : [0, 0];
  return expand(form, form.weights[i], i, j - i).slice(-2) as Complex;
}

/** The whole triangle. Only for pictures, diagnostics and the dense variants of the restoration. */
export function denseTriangle(form: WeightForm): Matrix {
  const size = form.weights.length;
  const r = zeros(size);
  for (let i = 0; i < size; i++) {
    r.data.set([...complexAt(form.diagonal, i), ...expand(form, form.weights[i], i, size - 1 - i)], 2 * i * (size + 1));
  }
  return r;
}

/** Is told when a column of V has been rotated into the coordinates of row k, and when it has been added to that row. */
export type OnAdding = (stage: 'rotated' | 'added', k: number, term: number, x: ShortRow, form: WeightForm) => void;

/** Adds the upper triangle of U Vᴴ to a regular form, with one more layer for each column. */
export function addLowRank(form: WeightForm, onRow?: OnAdding): void {
  const { diagonal, weights, lists, u, v } = form;
  const size = weights.length;
  for (let term = 0; term < u.width; term++) {
    // What is left of this column of V, in the coordinates of the row's weights.
    const x: ShortRow = new Array(2 * lists[0].length + 2).fill(0);
    for (let k = size - 1; k >= 0; k--) {
      x.unshift(...(k + 1 < size ? conjugate(entry(v, k + 1, term)) : [0, 0]));
      for (let i = lists[k].length - 1; i >= 0; i--) rotate(x, lists[k][i].column - k - 1, lists[k][i], -1);
      onRow?.('rotated', k, term, x, form);
      lists[k].unshift(compress(x, k + 1));
      const factor = entry(u, k, term);
      addMultiple(weights[k], factor, x);
      setComplexAt(diagonal, k, add(complexAt(diagonal, k), multiply(factor, conjugate(entry(v, k, term)))));
      onRow?.('added', k, term, x, form);
    }
  }
}

/** I + U Vᴴ, which must be triangular. */
export function identityPlus(u: Matrix, v: Matrix): WeightForm {
  const form: WeightForm = {
    diagonal: new Float64Array(2 * u.height).map((_, i) => 1 - (i % 2)),
    weights: Array.from({ length: u.height }, () => []),
    lists: Array.from({ length: u.height }, () => []),
    u,
    v,
  };
  addLowRank(form);
  return form;
}

/** Gives a regular form one more layer, of identities. */
export function openLayer({ weights, lists }: WeightForm): void {
  lists.forEach((list, k) => {
    list.unshift(identityAt(k + list.length + 1));
    weights[k].push(0, 0);
  });
}

/** The most weights in any row, not counting those beyond the last column. */
export const bandWidth = ({ weights }: WeightForm): number =>
  weights.reduce((most, row, k) => Math.max(most, Math.min(row.length / 2, weights.length - 1 - k)), 0);
