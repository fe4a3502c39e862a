import type { Options } from '../../../core/methods/options.ts';
import { type Scalar, toComplex } from '../../../core/numeric/complex.ts';

export interface ControlProps {
  options: Options;
  /** Of the problem. */
  order: number;
  /** Whether the method has the shift rule `smallest-first`. */
  smallestFirst: boolean;
}

/** At full precision, so that it reads back as it was. */
export function typed(x: Scalar): string {
  const [re, im] = toComplex(x);
  return im === 0 ? String(re) : `${re}${im < 0 ? '' : '+'}${im}i`;
}
