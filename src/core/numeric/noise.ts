import { abs, type Complex } from './complex.ts';

/** For display: a part below this share of the number's size, or below the floor, becomes zero. */
export function withoutNoise(value: Complex, share: number, floor = 0): Complex {
  const least = Math.max(share * abs(value), floor);
  return value.map((part) => (Math.abs(part) < least ? 0 : part)) as Complex;
}
