import { type Complex, cis, times } from './complex.ts';
import { build, type Dense, mapEntries, multiply, qr, rotation } from './dense.ts';

/** Seeded numbers and matrices, from Park and Miller's generator. */
export function generator(seed: number) {
  let state = (seed * 7_654_321 + 1_234_567) % 2_147_483_647;
  const uniform = (): number => {
    state = (state * 48_271) % 2_147_483_647;
    return state / 2_147_483_647;
  };
  const real = (): number => 2 * uniform() - 1;
  const complex = (): Complex => [real(), real()];
  const phase = (): Complex => cis(Math.PI * real());
  const pick = <T>(choices: readonly T[]): T => choices[Math.floor(uniform() * choices.length)];
  const matrix = (height: number, width = height): Dense => build(height, width, complex);
  const triangle = (size: number): Dense => build(size, size, (i, j) => (i > j ? 0 : i < j ? complex() : phase()));

  /** A cosine and a sine of these moduli, with random phases. */
  const cosineAndSine = (s = uniform(), c = Math.sqrt(1 - s * s)): [c: Complex, s: Complex] => [
    times(phase(), [c, 0]),
    times(phase(), [s, 0]),
  ];

  /** Nonsingular and far from splitting, so that an explicit step is well determined. */
  function hessenbergLike(size: number): Dense {
    let z = triangle(size);
    for (let k = 0; k < size - 1; k++) z = multiply(rotation(size, k, ...cosineAndSine(0.7 + 0.2 * real())), z);
    return z;
  }

  return {
    uniform,
    real,
    complex,
    phase,
    pick,
    cosineAndSine,
    matrix,
    triangle,
    hessenbergLike,
    realMatrix: (height: number, width = height): Dense => build(height, width, real),
    hessenberg: (size: number): Dense => mapEntries(triangle(size), (x, i, j) => (i === j + 1 ? phase() : x)),
    unitary: (size: number): Dense => qr(matrix(size)).q,
  };
}

export type Generator = ReturnType<typeof generator>;
