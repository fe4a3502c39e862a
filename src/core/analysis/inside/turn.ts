import { abs, add, type Complex, conjugate, multiply, negate, subtract, toComplex } from '../../numeric/complex.ts';
import type { RotationNode } from '../../trace/expression.ts';

/** The rotation [[c, −conj s], [s, conj c]]. */
export interface Turn {
  c: Complex;
  s: Complex;
}

export type Pair = [Complex, Complex];

export const turnOf = ({ c, s }: Pick<RotationNode, 'c' | 's'>): Turn => ({ c: toComplex(c), s: toComplex(s) });
export const turnBy = (angle: number): Turn => ({ c: [Math.cos(angle), 0], s: [Math.sin(angle), 0] });
export const inverseOf = ({ c, s }: Turn): Turn => ({ c: conjugate(c), s: negate(s) });
export const transposeOf = ({ c, s }: Turn): Turn => ({ c, s: negate(conjugate(s)) });
export const isRealTurn = ({ c, s }: Turn): boolean => c[1] === 0 && s[1] === 0;

export const turned = ({ c, s }: Turn, [a, b]: Pair): Pair => [
  subtract(multiply(c, a), multiply(conjugate(s), b)),
  add(multiply(s, a), multiply(conjugate(c), b)),
];

export function composed(left: Turn, right: Turn): Turn {
  const [c, s] = turned(left, [right.c, right.s]);
  return { c, s };
}

/** The angle that is left when the phases are taken out, from 0 to π/2. */
export const openingOf = ({ c, s }: Turn): number => Math.atan2(abs(s), abs(c));

/** The signed angle of a real rotation, and the opening of a complex one. */
export const angleOf = (turn: Turn): number => (isRealTurn(turn) ? Math.atan2(turn.s[0], turn.c[0]) : openingOf(turn));

export const lengthOfPair = ([a, b]: Pair): number => Math.hypot(...a, ...b);
