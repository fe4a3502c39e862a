import { abs, type Complex, type Scalar, toComplex } from '../../core/numeric/complex.ts';

const BITS = 400;

const fixed = (x: number): bigint => BigInt(Math.round(x * 2 ** BITS));

/**
 * |aₖ − ãₖ| / |aₖ| for each coefficient after the leading 1, where ã has these roots. The product is formed in fixed
 * point, for coefficients between 1e-90 and 1e90. Undefined if roots are missing or absurdly large.
 */
export function componentwiseErrors(monic: Scalar[], roots: Complex[]): number[] | undefined {
  if (roots.length !== monic.length - 1 || !roots.every((root) => abs(root) < 1e90)) return undefined;
  // Each factor magnifies the truncations before it by at most 1 + |root|.
  const spare = BigInt(Math.ceil(roots.reduce((bits, root) => bits + Math.log2(1 + abs(root)), 0)));
  const point = BigInt(BITS);
  const [real, imaginary] = [monic.map(() => 0n), monic.map(() => 0n)];
  real[0] = fixed(1) << spare;
  for (const [count, root] of roots.entries()) {
    const [x, y] = root.map(fixed);
    for (let k = count; k >= 0; k--) {
      real[k + 1] -= (x * real[k] - y * imaginary[k]) >> point;
      imaginary[k + 1] -= (x * imaginary[k] + y * real[k]) >> point;
    }
  }
  const gap = (ours: bigint, given: number): number => Number((ours >> spare) - fixed(given)) / 2 ** BITS;
  return monic
    .map(toComplex)
    .map((a, k) => abs([gap(real[k], a[0]), gap(imaginary[k], a[1])]) / abs(a))
    .slice(1);
}

export function largestComponentwiseError(monic: Scalar[], roots: Complex[]): number | undefined {
  const largest = Math.max(...(componentwiseErrors(monic, roots) ?? [Number.NaN]));
  return Number.isFinite(largest) ? largest : undefined;
}
