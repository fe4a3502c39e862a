import {
  add,
  type Complex,
  complexAt,
  conjugate,
  multiply,
  negate,
  scale,
  setComplexAt,
} from '../../numeric/complex.ts';
import { entry, type Matrix, setEntry, zeros } from '../../numeric/matrix.ts';
import {
  addMultiple,
  at,
  type ColumnRotation,
  clearing,
  identityAt,
  mix,
  rotate,
  type ShortRow,
} from './short-rows.ts';
import { addLowRank, type OnAdding, type WeightForm } from './weight-form.ts';

/** How far a diagonal entry of S may be from 1. Beyond that, restoring would perturb R more than it is worth. */
const GUARD = 1e-10;

/** Is told of each row of the three passes, just after it. */
export interface RestorationWatcher {
  gathered(k: number, top: ShortRow[]): void;
  /** `form` holds W so far. It lacks row k if the pivot of S is too far from 1. */
  factored(k: number, pivot: number, form: WeightForm): void;
  added: OnAdding;
}

const unitRow = (length: number, one: number): ShortRow =>
  Array.from({ length: 2 * length }, (_, i) => Number(i === 2 * one));
const inverse = (g: ColumnRotation): ColumnRotation => ({
  column: g.column,
  cRe: g.cRe,
  cIm: -g.cIm,
  sRe: -g.sRe,
  sIm: -g.sIm,
});

/** U = E T: gathers U into its top p rows from the bottom up, with p rotations for each row. */
function gatherU(u: Matrix, watcher?: RestorationWatcher): { top: ShortRow[]; rotations: ColumnRotation[][] } {
  const rank = u.width;
  const top = Array.from({ length: rank }, () => unitRow(rank, -1));
  const rotations: ColumnRotation[][] = new Array(u.height);
  for (let k = u.height - 1; k >= 0; k--) {
    top.unshift(Array.from(u.data.subarray(2 * k * rank, 2 * (k + 1) * rank)));
    rotations[k] = [];
    for (let m = 0; m < rank; m++) {
      rotations[k].push(clearing(top[m], top[m + 1], m, m));
      mix(top[m], top[m + 1], rotations[k][m]);
    }
    top.pop();
    watcher?.gathered(k, top);
  }
  return { top, rotations };
}

/*
 * On the way down, a long row of Eᴴ (R − U Vᴴ) is carried as a short one: its entry in the current column, then its
 * coefficients on the p + 1 rows that `gatherU` carried up, on the p rows of Vᴴ, and on the weight coordinates of R.
 */

/** Moves a carried row on to column k. */
function advance(row: ShortRow, form: WeightForm, k: number, gathering: ColumnRotation[]): void {
  const rank = form.u.width;
  const [onV, onWeights] = [rank + 2, 2 * rank + 2];
  for (let m = rank - 1; m >= 0; m--) rotate(row, 1 + m, gathering[m], -1);
  const ofRowK = at(row, 1);
  row.copyWithin(2, 4, 2 * onV).fill(0, 2 * onV - 2, 2 * onV);
  if (k > 0) for (const g of form.lists[k - 1]) rotate(row, onWeights + g.column - k, g);
  let value = add(at(row.splice(2 * onWeights, 2), 0), multiply(ofRowK, complexAt(form.diagonal, k)));
  for (let a = 0; a < rank; a++) value = add(value, multiply(at(row, onV + a), conjugate(entry(form.v, k, a))));
  [row[0], row[1]] = value;
  addMultiple(row, ofRowK, form.weights[k], onWeights);
}

/**
 * Factors R − U Vᴴ = W S, with W unitary and S = I but for rounding, and returns the form of W + U (Vᴴ S⁻¹): unitary
 * plus rank p again, and regular with 2p layers. It takes O(N p²), and no rank is decided. Undefined if S is far from I.
 */
export function restored(form: WeightForm, guard = GUARD, watcher?: RestorationWatcher): WeightForm | undefined {
  const { u } = form;
  const [size, rank] = [u.height, u.width];
  const head = 2 * rank + 2;
  const { top, rotations } = gatherU(u, watcher);
  const working = top.map((row, a) => [...unitRow(rank + 2, 1 + a), ...row.map((x) => -x)]);
  const residuals = top.map((_, a) => unitRow(head, rank + 2 + a));
  // The part of W that is still open.
  let pending = top.map((_, a) => unitRow(rank, a));
  const result: WeightForm = { diagonal: new Float64Array(2 * size), weights: [], lists: [], u, v: zeros(size, rank) };

  for (let k = 0; k < size; k++) {
    working.push(unitRow(head, 1 + rank));
    for (const row of [...working, ...residuals]) advance(row, form, k, rotations[k]);
    const list: ColumnRotation[] = [];
    for (let m = rank - 1; m >= 0; m--) {
      list.push(clearing(working[m], working[m + 1], 0, k + m));
      mix(working[m], working[m + 1], list[list.length - 1]);
    }
    const [rowOfS] = working.splice(0, 1);
    if (!(Math.abs(rowOfS[0] - 1) <= guard)) {
      watcher?.factored(k, rowOfS[0], result);
      return undefined;
    }
    residuals.forEach((row, a) => {
      const coefficient: Complex = scale(at(row, 0), 1 / rowOfS[0]);
      setEntry(result.v, k, a, conjugate(coefficient));
      addMultiple(row, negate(coefficient), rowOfS);
    });

    const rows = [...pending, unitRow(rank + 1, rank)];
    for (const row of rows) for (const g of list) rotate(row, g.column - k, g);
    for (let m = rank - 1; m >= 0; m--) mix(rows[m], rows[m + 1], inverse(rotations[k][m]));
    setComplexAt(result.diagonal, k, at(rows[0], 0));
    [result.weights[k], ...pending] = rows.map((row) => row.slice(2));
    if (k > 0) result.lists[k - 1] = list;
    watcher?.factored(k, rowOfS[0], result);
  }
  result.lists[size - 1] = Array.from({ length: rank }, (_, i) => identityAt(size - 1 + rank - i));
  addLowRank(result, watcher?.added);
  return result;
}
