import {
  abs,
  add,
  type Complex,
  conjugate,
  multiply,
  negate,
  type Scalar,
  subtract,
  toComplex,
} from '../numeric/complex.ts';
import { identityRotations, type Rotations, setRotation } from './rotations.ts';

/** The rotation [[c, −conj s], [s, conj c]] as a value, for code outside the inner loops. */
export interface Rotation {
  c: Complex;
  s: Complex;
}

export type Pair = [Complex, Complex];

export const rotationOf = ({ c, s }: { c: Scalar; s: Scalar }): Rotation => ({ c: toComplex(c), s: toComplex(s) });
export const rotationBy = (angle: number): Rotation => ({ c: [Math.cos(angle), 0], s: [Math.sin(angle), 0] });
export const inverseOf = <G extends Rotation>(g: G): G => ({ ...g, c: conjugate(g.c), s: negate(g.s) });
export const transposeOf = <G extends Rotation>(g: G): G => ({ ...g, s: negate(conjugate(g.s)) });
export const isRealRotation = ({ c, s }: Rotation): boolean => c[1] === 0 && s[1] === 0;

export const turned = ({ c, s }: Rotation, [a, b]: Pair): Pair => [
  subtract(multiply(c, a), multiply(conjugate(s), b)),
  add(multiply(s, a), multiply(conjugate(c), b)),
];

export function composed(left: Rotation, right: Rotation): Rotation {
  const [c, s] = turned(left, [right.c, right.s]);
  return { c, s };
}

/** The angle that is left when the phases are taken out, from 0 to π/2. */
export const openingOf = ({ c, s }: Rotation): number => Math.atan2(abs(s), abs(c));

/** The signed angle of a real rotation, and the opening of a complex one. */
export const angleOf = (g: Rotation): number => (isRealRotation(g) ? Math.atan2(g.s[0], g.c[0]) : openingOf(g));

export const lengthOfPair = ([a, b]: Pair): number => Math.hypot(...a, ...b);

/** In the storage that the kernels work on. */
export function stored(...given: Rotation[]): Rotations {
  const rotations = identityRotations(given.length);
  for (const [slot, { c, s }] of given.entries()) setRotation(rotations, slot, c, s);
  return rotations;
}
