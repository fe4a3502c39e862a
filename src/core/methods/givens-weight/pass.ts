import { type Complex, complexAt, multiply, setComplexAt, subtract } from '../../numeric/complex.ts';
import { rotateRowsBack } from '../../rotations/apply.ts';
import { generateFrom } from '../../rotations/generate.ts';
import { identityRotations, type Rotations } from '../../rotations/rotations.ts';
import { turnoverLeftward } from '../../rotations/turnover.ts';
import {
  applyList,
  type ColumnRotation,
  clearing,
  compress,
  load,
  mix,
  rotate,
  type ShortRow,
  store,
} from './short-rows.ts';
import { entryOf, type WeightForm } from './weight-form.ts';

// R g = h R′ in four parts: regress, bulge, eliminate, and then one of two ways to let the rows above know of g.

/** Rows k and k + 1 from column k on, in common coordinates, while a rotation passes. */
export interface OpenRows {
  row: number;
  upper: ShortRow;
  lower: ShortRow;
  /** The rotation, once these two rows have it. The rows above do not yet. */
  applied?: ColumnRotation;
}

/** Multiplies out the list of row k, which brings that row to the coordinates of the next. */
export function regress(form: WeightForm, k: number): OpenRows {
  const upper = [...complexAt(form.diagonal, k), ...form.weights[k]];
  applyList(upper, form.lists[k], k);
  return { row: k, upper, lower: [0, 0, ...complexAt(form.diagonal, k + 1), ...form.weights[k + 1]] };
}

export function makeBulge(form: WeightForm, open: OpenRows, misfit: Rotations): void {
  open.applied = load(misfit, 0, open.row);
  rotate(open.upper, 0, open.applied);
  rotate(open.lower, 0, open.applied);
  rotateRowsBack(form.v, misfit, 0, open.row);
}

/** Clears the bulge by h, which it stores in `misfit`. */
export function eliminate(
  form: WeightForm,
  open: OpenRows,
  misfit: Rotations,
  h = clearing(open.upper, open.lower, 0, open.row),
): void {
  mix(open.upper, open.lower, h);
  open.lower.fill(0, 0, 2);
  store(misfit, 0, h);
  rotateRowsBack(form.u, misfit, 0, open.row);
}

function close(form: WeightForm, { row, upper, lower }: OpenRows): void {
  setComplexAt(form.diagonal, row, [upper[0], upper[1]]);
  setComplexAt(form.diagonal, row + 1, [lower[2], lower[3]]);
  form.weights[row] = upper.slice(2);
  form.weights[row + 1] = lower.slice(4);
}

export type Closing = (form: WeightForm, open: OpenRows) => void;

/** For rotations that come from the top down. It costs no arithmetic, but each sweep widens the weights by one. */
export const concatenate: Closing = (form, open) => {
  const { row, applied } = open;
  close(form, open);
  if (row > 0) form.lists[row - 1] = form.lists[row - 1].concat(form.lists[row], applied ?? []);
  form.lists[row] = [];
};

const trio = identityRotations(3);

/** For rotations that come from the bottom up. g turns over through the layers, into a last one opened for it. */
export const turnIntoLayers: Closing = (form, open) => {
  const { row, applied } = open;
  close(form, open);
  const [above, own, weights] = [form.lists[row - 1], form.lists[row], form.weights[row]];
  store(trio, 2, applied as ColumnRotation);
  for (let i = own.length - 1; i > 0; i--) {
    store(trio, 0, above[i]);
    store(trio, 1, own[i]);
    turnoverLeftward(trio, 2, trio, 0, 1);
    above[i] = load(trio, 0, above[i].column);
    own[i] = load(trio, 1, own[i].column);
    rotate(weights, own[i].column - row - 1, own[i], -1);
  }
  own[0] = compress(weights, row + 1);
};

const crossed = identityRotations(1);

/** T⁻¹ g = z T′⁻¹, that is T z = g T′. The misfit goes from g to z. */
export function passThroughInverse(t: WeightForm, k: number, misfit: Rotations, closing: Closing): void {
  const g = load(misfit, 0, k);
  const [t11, t12, t22] = [entryOf(t, k, k), entryOf(t, k, k + 1), entryOf(t, k + 1, k + 1)];
  const s: Complex = [g.sRe, g.sIm];
  generateFrom(misfit, 0, subtract(multiply([g.cRe, g.cIm], t22), multiply(s, t12)), multiply(s, t11));
  const open = regress(t, k);
  makeBulge(t, open, misfit);
  eliminate(t, open, crossed, g);
  closing(t, open);
}
