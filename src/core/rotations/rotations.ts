import type { Complex } from '../numeric/complex.ts';

/**
 * Numbered slots, each holding one rotation [[c, −conj s], [s, conj c]] as Re c, Im c, Re s, Im s. A chain uses a slot
 * for each pair of rows; a misfit is a single slot. Kernels take the array and a slot, so that they never allocate.
 */
export type Rotations = Float64Array;

export const SLOT = 4;

export function identityRotations(count: number): Rotations {
  const rotations = new Float64Array(SLOT * Math.max(0, count));
  for (let slot = 0; slot < count; slot++) rotations[SLOT * slot] = 1;
  return rotations;
}

export const cosine = (rotations: Rotations, slot: number): Complex => [
  rotations[SLOT * slot],
  rotations[SLOT * slot + 1],
];
export const sine = (rotations: Rotations, slot: number): Complex => [
  rotations[SLOT * slot + 2],
  rotations[SLOT * slot + 3],
];

export function setRotation(rotations: Rotations, slot: number, c: Complex, s: Complex): void {
  const at = SLOT * slot;
  rotations[at] = c[0];
  rotations[at + 1] = c[1];
  rotations[at + 2] = s[0];
  rotations[at + 3] = s[1];
}

export function setIdentity(rotations: Rotations, slot: number): void {
  setRotation(rotations, slot, [1, 0], [0, 0]);
}

export function copyRotation(into: Rotations, slot: number, from: Rotations, fromSlot: number): void {
  for (let part = 0; part < SLOT; part++) into[SLOT * slot + part] = from[SLOT * fromSlot + part];
}

/** G ← Gᴴ, that is (c, s) ← (conj c, −s). */
export function invert(rotations: Rotations, slot: number): void {
  for (let at = SLOT * slot + 1; at < SLOT * (slot + 1); at++) rotations[at] = -rotations[at];
}
