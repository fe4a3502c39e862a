import { seededRandom } from '../../../core/numeric/random.ts';

/** Draws numbers that are pleasant to work with by hand. */
export interface Dice {
  /** Both ends are included. */
  whole(from: number, to: number): number;
  /** The same, with a random sign. */
  signed(from: number, to: number): number;
  pick<T>(items: readonly T[]): T;
  /** Different items, in a random order. */
  some<T>(count: number, items: readonly T[]): T[];
  /** Whole numbers with a² + b² = r², and a and b of either sign. */
  triple(): [a: number, b: number, r: number];
}

const TRIPLES = [
  [3, 4, 5],
  [6, 8, 10],
  [5, 12, 13],
  [9, 12, 15],
  [8, 15, 17],
  [7, 24, 25],
];

/** Each name has a stream of its own, so that adding an exercise leaves the others' numbers as they are. */
export function diceOf(seed: number, name: string): Dice {
  const { uniform } = seededRandom(
    [...name].reduce((hash, letter) => Math.imul(hash, 31) + letter.charCodeAt(0), seed),
  );
  const whole: Dice['whole'] = (from, to) => from + Math.floor(uniform() * (to - from + 1));
  const sign = (): number => (uniform() < 0.3 ? -1 : 1);
  const pick: Dice['pick'] = (items) => items[whole(0, items.length - 1)];
  const some: Dice['some'] = (count, items) => {
    const left = [...items];
    return Array.from({ length: count }, () => left.splice(whole(0, left.length - 1), 1)[0]);
  };
  return {
    whole,
    signed: (from, to) => sign() * whole(from, to),
    pick,
    some,
    triple() {
      const [x, y, r] = pick(TRIPLES);
      const [a, b] = some(2, [x, y]);
      return [sign() * a, sign() * b, r];
    },
  };
}
