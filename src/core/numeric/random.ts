import type { Complex } from './complex.ts';

export interface Random {
  /** Uniform on (0, 1). */
  uniform(): number;
  normal(): number;
  /** Real and imaginary parts are both standard normal. */
  complexNormal(): Complex;
}

/** A counter scrambled by MurmurHash3's finaliser. Links name a problem by its seed, so the stream must never change. */
export function seededRandom(seed: number): Random {
  let counter = Math.imul(seed, 0x2c1b3c6d);
  const uniform = (): number => {
    counter = (counter + 0x9e3779b9) | 0;
    let bits = Math.imul(counter ^ (counter >>> 16), 0x85ebca6b);
    bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
    return (((bits ^ (bits >>> 16)) >>> 0) + 0.5) / 2 ** 32;
  };
  const normal = (): number => Math.sqrt(-2 * Math.log(uniform())) * Math.cos(2 * Math.PI * uniform());
  return { uniform, normal, complexNormal: () => [normal(), normal()] };
}
