import { add, type Complex, conjugate, divide, multiply, subtract } from '../../numeric/complex.ts';
import type { Range } from '../../numeric/matrix.ts';
import { cosine, sine } from '../../rotations/rotations.ts';
import type { Corner } from '../method.ts';
import type { GivensWeightState } from './state.ts';
import { entryOf } from './weight-form.ts';

/** Beyond either end the chain counts as the identity. */
export const cosineAt = ({ q, size }: GivensWeightState, slot: number): Complex =>
  slot < 0 || slot > size - 2 ? [1, 0] : cosine(q, slot);

/** A diagonal entry of R T⁻¹. */
export function pivot({ triangles: { r, t } }: GivensWeightState, k: number): Complex {
  return t ? divide(entryOf(r, k, k), entryOf(t, k, k)) : entryOf(r, k, k);
}

/** A rotation that has lost its sine keeps its phases. */
export const eigenvalue = (state: GivensWeightState, k: number): Complex =>
  multiply(multiply(conjugate(cosineAt(state, k - 1)), cosineAt(state, k)), pivot(state, k));

export function corner(state: GivensWeightState, { first, last }: Range): Corner {
  const { r, t } = state.triangles;
  const i = last - 1;
  const [c, s, above] = [cosine(state.q, i), sine(state.q, i), conjugate(cosineAt(state, i - 1))];
  const fromAbove = (j: number): Complex => (i > first ? multiply(sine(state.q, i - 1), entryOf(r, i - 1, j)) : [0, 0]);
  const [top, right, bottom] = [
    entryOf(r, i, i),
    entryOf(r, i, last),
    multiply(cosineAt(state, last), entryOf(r, last, last)),
  ];
  const block: Corner = [
    add(fromAbove(i), multiply(above, multiply(c, top))),
    add(fromAbove(last), multiply(above, subtract(multiply(c, right), multiply(conjugate(s), bottom)))),
    multiply(s, top),
    add(multiply(s, right), multiply(conjugate(c), bottom)),
  ];
  if (!t) return block;
  const overT = (x: Complex, y: Complex): [Complex, Complex] => {
    const left = divide(x, entryOf(t, i, i));
    return [left, divide(subtract(y, multiply(left, entryOf(t, i, last))), entryOf(t, last, last))];
  };
  return [...overT(block[0], block[1]), ...overT(block[2], block[3])];
}
