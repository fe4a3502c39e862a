import { abs, type Complex, phase, scale, toComplex } from '../numeric/complex.ts';
import { InputError } from '../problems/input-error.ts';
import { type Expression, nodesOf, type RotationNode } from '../trace/expression.ts';

function arraysIn(value: unknown): Float64Array[] {
  if (value instanceof Float64Array) return [value];
  if (typeof value !== 'object' || value === null || ArrayBuffer.isView(value) || Object.isFrozen(value)) return [];
  return Object.values(value).flatMap(arraysIn);
}

/** How many numbers a cosine and a sine take: both complex, a real sine, both real. */
const STORAGES = [
  [2, 2],
  [2, 1],
  [1, 1],
];

const read = (array: Float64Array, at: number, length: number): Complex => [
  array[at],
  length === 2 ? array[at + 1] : 0,
];

/**
 * Adds `angle` to the angle of a rotation in the picture, keeping its phases. No method has to say where it keeps which
 * rotation: each place in the state that holds the same moduli is tried, until the picture changes.
 */
export function perturb(state: unknown, draw: () => Expression, id: string, angle: number, frame: number): void {
  const find = (): RotationNode | undefined =>
    nodesOf(draw()).find((node): node is RotationNode => node.type === 'rotation' && node.id === id);
  const before = find();
  if (!before) throw new InputError(`Step ${frame + 1} has no rotation "${id}" to perturb.`);
  const [cosine, sine] = [abs(toComplex(before.c)), abs(toComplex(before.s))];
  const turned = Math.atan2(sine, cosine) + angle;
  for (const array of arraysIn(state)) {
    for (const [cosineLength, sineLength] of STORAGES) {
      for (let at = 0; at + cosineLength + sineLength <= array.length; at += cosineLength + sineLength) {
        const [c, s] = [read(array, at, cosineLength), read(array, at + cosineLength, sineLength)];
        if (abs(c) !== cosine || abs(s) !== sine) continue;
        const saved = array.slice(at, at + cosineLength + sineLength);
        array.set(scale(phase(c), Math.cos(turned)).slice(0, cosineLength), at);
        array.set(scale(phase(s), Math.sin(turned)).slice(0, sineLength), at + cosineLength);
        const after = find();
        const [newCosine, newSine] = [after?.c ?? 0, after?.s ?? 0].map((x) => abs(toComplex(x)));
        if (
          Math.hypot(newCosine - Math.abs(Math.cos(turned)), newSine - Math.abs(Math.sin(turned))) <
          Math.min(1e-9, Math.abs(angle) / 2) + 4e-16
        )
          return;
        array.set(saved, at);
      }
    }
  }
  throw new InputError(
    `The rotation "${id}" of step ${frame + 1} is worked out for the picture and not stored, so it cannot be perturbed.`,
  );
}
