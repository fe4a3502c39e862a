/**
 * Test polynomials from the papers on companion QR by Bini, Daddi and Gemignani; Delvaux, Frederix and Van Barel; and
 * Bevilacqua, Del Corso and Gemignani. Each builder takes the degree and returns the coefficients, highest degree first.
 */
import { type Fraction, roundCoefficient, roundMonic, withRoots } from './exact-coefficients.ts';
import { listOf } from './example.ts';

/** `root` is called with k = 1, …, degree. */
const fromRoots = (degree: number, root: (k: bigint) => Fraction): number[] =>
  withRoots(listOf(degree, (k) => root(BigInt(k + 1))));

function centredPowerOfTwo(k: bigint, degree: number): Fraction {
  return [1n << (k - 1n), 1n << BigInt(Math.floor(degree / 2))];
}

export const wilkinson = (degree: number): number[] => fromRoots(degree, (k) => [k, 1n]);
export const scaledWilkinson = (degree: number): number[] => fromRoots(degree, (k) => [k, BigInt(degree)]);
export const reversedWilkinson = (degree: number): number[] => fromRoots(degree, (k) => [1n, k]);

/** Roots 0.2 apart: −2.1, −1.9, …, 1.7 at degree 20. */
export const equallySpacedRoots = (degree: number): number[] =>
  fromRoots(degree, (k) => [2n * k - 3n - BigInt(degree), 10n]);

/** Roots 2⁻¹⁰, …, 2⁹ at degree 20. */
export const powersOfTwo = (degree: number): number[] => fromRoots(degree, (k) => centredPowerOfTwo(k, degree));

export const shiftedPowersOfTwo = (degree: number): number[] =>
  fromRoots(degree, (k) => {
    const [p, q] = centredPowerOfTwo(k, degree);
    return [p - 3n * q, q];
  });

export const powersOfHalf = (degree: number): number[] => fromRoots(degree, (k) => [1n, 1n << k]);

/** Of the first kind, made monic. */
export function chebyshev(degree: number): number[] {
  let [previous, current] = [[1n], [1n, 0n]];
  for (let k = 1; k < degree; k++) {
    [previous, current] = [current, [...current, 0n].map((x, i) => 2n * x - (previous[i - 2] ?? 0n))];
  }
  return roundMonic(current);
}

/** n! (1 + z + … + zⁿ/n!). */
export function truncatedExponential(degree: number): number[] {
  const coefficients = [1n];
  for (let k = 0; k < degree; k++) coefficients.push(coefficients[k] * BigInt(degree - k));
  return roundMonic(coefficients);
}

export function bernoulli(degree: number): number[] {
  // Bₙ is n times the antiderivative of Bₙ₋₁ that has mean zero on [0, 1]. Times (degree + 1)!, all of it is whole.
  const denominator = listOf(degree + 1, (k) => BigInt(k + 1)).reduce((a, b) => a * b);
  let coefficients = [denominator];
  for (let n = 1; n <= degree; n++) {
    coefficients = coefficients.map((x, k) => (x * BigInt(n)) / BigInt(n - k));
    coefficients.push(-coefficients.reduce((mean, x, k) => mean + x / BigInt(n - k + 1), 0n));
  }
  return roundMonic(coefficients);
}

export const allOnes = (degree: number): number[] => listOf(degree + 1, () => 1);
export const rootsOfUnity = (degree: number): number[] => [1, ...listOf(degree - 1, () => 0), -1];

/** z²ᵐ + (m/(m + 1) + (m + 1)/m) zᵐ + 1. An odd degree is rounded up. */
export function sparsePalindromic(degree: number): number[] {
  const m = BigInt(Math.ceil(degree / 2));
  const gap = listOf(Number(m) - 1, () => 0);
  return [1, ...gap, roundCoefficient([m * m + (m + 1n) ** 2n, m * (m + 1n)]), ...gap, 1];
}

/** (m + j)/m at zʲ and z²ᵐ⁻ʲ for j < m, and (m + 1)/m at zᵐ. An odd degree is rounded up. */
export function densePalindromic(degree: number): number[] {
  const m = Math.ceil(degree / 2);
  return listOf(2 * m + 1, (k) => (m + (k === m ? 1 : Math.min(k, 2 * m - k))) / m);
}

/** (1 − λ) zⁿ − (1 + λ) zⁿ⁻¹ + (1 + λ) z + (1 − λ) with λ = 0.999. */
export function fourTerms(degree: number): number[] {
  const thousandths = listOf(degree + 1, (k) => Number(k === 0 || k === degree));
  thousandths[1] -= 1999;
  thousandths[degree - 1] += 1999;
  return thousandths.map((x) => x / 1000);
}

/** (zⁿ⁻ᵐ + 1) times a factor of degree m = `most`, or less if that would not stay below half the degree. */
function insideCircle(degree: number, most: number, factorOf: (degree: number) => number[]): number[] {
  const m = Math.min(most, Math.floor((degree - 1) / 2));
  const factor = factorOf(m);
  return [...factor, ...listOf(degree - 2 * m - 1, () => 0), ...factor];
}

/** Roots 1/2, 1/3, …, 1/21, and the others on the unit circle. */
export const circleAndReciprocals = (degree: number): number[] =>
  insideCircle(degree, 20, (m) => fromRoots(m, (k) => [1n, k + 1n]));

/** Roots 2⁻¹, …, 2⁻⁴⁰, and the others on the unit circle. */
export const circleAndPowersOfHalf = (degree: number): number[] => insideCircle(degree, 40, powersOfHalf);
