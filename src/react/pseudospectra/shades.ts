import { range } from 'd3-array';
import { powerOfTen } from '../../viewer/wording.ts';
import type { Key } from '../plots/legend.tsx';
import { tint } from '../plots/marks.tsx';

/** The powers of ten that lie between the norm of a matrix and its rounding level. */
const DECADES = 16;

export const ROUNDING_FILL = tint('--accent', 45);

/** Where σ_min ≤ 10^level. */
export interface Shade {
  level: number;
  fill: string;
}

/** From the largest level down. The first differ most, because a normal matrix shows no others. */
export function shadesAbove(roundingLevel: number): Shade[] {
  const lowest = Math.ceil(Math.log10(roundingLevel));
  return range(DECADES).map((k) => ({
    level: lowest + DECADES - 1 - k,
    fill: tint('--second-accent', 4 + 76 * (k / (DECADES - 1)) ** 0.75),
  }));
}

export const rampOf = (shades: Shade[]): Key => ({
  ramp: shades.map(({ fill }) => fill).reverse(),
  labels: [powerOfTen(shades[DECADES - 1].level), 'smallest σ', powerOfTen(shades[0].level)],
});
