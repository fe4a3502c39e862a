import { InputError } from './input-error.ts';
import type { Problem } from './problem.ts';

function checkGenerator(values: number[], name: string): void {
  if (!Array.isArray(values)) throw new InputError(`${name} must be a list.`);
  if (values.length === 0) throw new InputError(`${name} is empty.`);
  const bad = values.findIndex((x) => !Number.isFinite(x));
  if (bad >= 0) throw new InputError(`${name}, entry ${bad + 1}: expected a finite real number.`);
}

/** The symmetric matrix with S(i, j) = u[i] v[j] for i ≥ j, in Givens-vector form. Takes O(n) time. */
export function fromGenerators(u: number[], v: number[]): Problem {
  checkGenerator(u, 'u');
  checkGenerator(v, 'v');
  const order = u.length;
  if (v.length !== order) throw new InputError(`v has length ${v.length}, but u has length ${order}.`);
  const c = new Array<number>(order - 1).fill(1);
  const s = new Array<number>(order - 1).fill(0);
  const columns = new Array<number>(order).fill(0);
  // The signed length of u from row k down is largest · length. As one number it could overflow or lose digits.
  let [largest, length] = [0, 0];
  for (let k = order - 1; k >= 0; k--) {
    const next = Math.max(largest, Math.abs(u[k]));
    if (next === 0) continue;
    const [head, tail] = [u[k] / next, length * (largest / next)];
    largest = next;
    length = k === order - 1 ? head : Math.hypot(head, tail);
    if (k < order - 1) [c[k], s[k]] = [head / length, tail / length];
    columns[k] = largest * v[k] * length;
    if (!Number.isFinite(columns[k])) {
      throw new InputError(`v, entry ${k + 1}: times u, it makes a column too large for double precision.`);
    }
  }
  return { kind: 'semiseparable', c, s, v: columns };
}
