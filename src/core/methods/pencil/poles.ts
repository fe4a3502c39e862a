import {
  abs,
  type Complex,
  conjugate,
  distance,
  divide,
  EPS,
  equals,
  hypot,
  isFiniteComplex,
  isZero,
  multiply,
  negate,
  scale,
  subtract,
  toComplex,
  toScalar,
} from '../../numeric/complex.ts';
import { type Range, setEntry } from '../../numeric/matrix.ts';
import { ldexpComplex } from '../../numeric/scaling.ts';
import type { Pole } from '../../trace/expression.ts';
import { type HeldPole, INFINITE, type PencilState, type Poles, pairAt, unitOf } from './state.ts';

export type RationalState = PencilState & { poles: Poles };

/** The pair (x, y) stands for x / y, so that ∞ needs no special case. */
export type Pair = [x: Complex, y: Complex];

/** A larger ratio could overflow when it is multiplied by an entry, and cannot be told from ∞. */
const MAX_RATIO = 2 ** 850;

// biome-ignore format: two short pairs
export const pairOf = (ratio: Complex): Pair => (abs(ratio) <= MAX_RATIO ? [ratio, [1, 0]] : [[1, 0], [0, 0]]);

function ratioOf([x, y]: Pair): Complex {
  const ratio = divide(x, y);
  return abs(ratio) <= MAX_RATIO ? ratio : INFINITE;
}

/** Entry (i, j) of y A − x B. */
export function shiftedEntry(state: PencilState, [x, y]: Pair, i: number, j: number): Complex {
  const [a, b] = pairAt(state, i, j);
  return subtract(multiply(y, a), multiply(x, b));
}

export function poleOfRatio({ exponent }: PencilState, ratio: Complex): HeldPole {
  const value = ldexpComplex(ratio, exponent);
  return { ratio, value: isFiniteComplex(value) ? toScalar(value[0] + 0, value[1] + 0) : 'infinity' };
}

/** Entry `count` of the user's list, repeated without end. */
export function listedPole({ poles: { list }, exponent }: RationalState, count: number): HeldPole {
  const index = count % list.length;
  const value: Pole['value'] = list[index];
  const ratio = value === 'infinity' ? INFINITE : ldexpComplex(toComplex(value), -exponent);
  return { ratio: abs(ratio) <= MAX_RATIO ? ratio : INFINITE, value, index };
}

/** How far apart two values lie on the Riemann sphere whose equator has the size of an ordinary eigenvalue. At most 1. */
export function chordalDistance(state: PencilState, first: Complex, second: Complex): number {
  const [[x1, y1], [x2, y2]] = [first, second].map((ratio): Pair => {
    const [x, y] = pairOf(scale(ratio, 1 / unitOf(state)));
    const length = hypot(abs(x), abs(y));
    return [scale(x, 1 / length), scale(y, 1 / length)];
  });
  return distance(multiply(x1, y2), multiply(y1, x2));
}

/** The point opposite on that sphere. */
export const antipode = (state: PencilState, ratio: Complex): Complex =>
  ratioOf([[unitOf(state) ** 2, 0], negate(conjugate(ratio))]);

/** The share of the norms by which the entries may miss a pole of 0 or ∞, and any other pole. */
const [EXACT_MISS, MISS] = [100 * EPS, Math.sqrt(EPS)];

/**
 * Notes that this pole has arrived in column k. One that is 0 or ∞ is made exactly so. If the entries give another, as
 * they do after a perturbation, that one is noted.
 */
export function settle(state: RationalState, k: number, pole: HeldPole): void {
  const pair = pairOf(pole.ratio);
  const [x, y] = pair;
  const vanishing = isZero(x) ? state.a : isZero(y) ? state.b : undefined;
  const miss = abs(shiftedEntry(state, pair, k + 1, k)) / (abs(y) * state.norm + abs(x) * state.normB);
  const fits = miss <= (vanishing ? EXACT_MISS : MISS);
  if (fits && vanishing) setEntry(vanishing, k + 1, k, [0, 0]);
  state.poles.held[k] = fits ? pole : { ...pole, ...poleOfRatio(state, ratioOf(pairAt(state, k + 1, k))) };
}

/** The pole that all columns of the block have. */
export function commonPole({ poles: { held } }: RationalState, { first, last }: Range): Complex | 'several' {
  const { ratio } = held[first];
  return held.slice(first, last).every((pole) => equals(pole.ratio, ratio)) ? ratio : 'several';
}
