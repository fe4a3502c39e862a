/**
 * Problems defined by a formula in Betcke, Higham, Mehrmann, Schröder and Tisseur, "NLEVP: A collection of nonlinear
 * eigenvalue problems", ACM TOMS 39 (2013), with that collection's default parameters.
 */
import { type Complex, type Scalar, scale } from '../../core/numeric/complex.ts';
import { listOf } from '../../core/problems/gallery/example.ts';
import type { Problem } from '../../core/problems/problem.ts';

type Entry<Value = Scalar> = (i: number, j: number) => Value;

const { PI } = Math;

/** Highest degree first, with indices from 1. */
const polynomial = (size: number, ...coefficients: Entry[]): Problem => ({
  kind: 'matrix-polynomial',
  coefficients: coefficients.map((entry) => listOf(size, (i) => listOf(size, (j) => entry(i + 1, j + 1)))),
});

const tridiagonal =
  (below: number, on: number, above: number): Entry<number> =>
  (i, j) =>
    [below, on, above][j - i + 1] ?? 0;

const unit = tridiagonal(0, 1, 0);
const secondDifference = tridiagonal(-1, 2, -1);

/** −(4π²/n)(I − E/2) λ² + 2πi E λ + n (tridiag(−1, 2, −1) − E), where E = eₙeₙᵀ. The impedance is 1. */
export function acousticWave(n = 10): Problem {
  const corner: Entry<number> = (i, j) => Number(i === n && j === n);
  return polynomial(
    n,
    (i, j) => ((-4 * PI ** 2) / n) * (unit(i, j) - corner(i, j) / 2),
    (i, j) => [0, 2 * PI * corner(i, j)],
    (i, j) => n * (secondDifference(i, j) - corner(i, j)),
  );
}

/** λ² I + λ [0, 1 + α; 1, 0] + diag(1/2, 1/4), with α = 1. */
export const closedLoop = (): Problem => polynomial(2, unit, tridiagonal(1, 0, 2), (i, j) => unit(i, j) / (2 * i));

/** λ² I + 10 T λ + 5 T, where T = tridiag(−1, 3, −1). */
export const spring = (n = 5): Problem => polynomial(n, unit, tridiagonal(-10, 30, -10), tridiagonal(-5, 15, -5));

/** λ² I/2 + λ C + diag(j²π²(1 − v²)/2), where cᵢⱼ = 4ijv/(i² − j²) for odd i + j. The wire's speed is v. */
export const wiresaw = (n = 10, v = 0.01): Problem =>
  polynomial(
    n,
    tridiagonal(0, 0.5, 0),
    (i, j) => ((i + j) % 2 === 1 ? (4 * i * j * v) / (i * i - j * j) : 0),
    (i, j) => (unit(i, j) * (j * PI) ** 2 * (1 - v * v)) / 2,
  );

/** λ² I − 2λ T(f) + T(f²), where T is the Toeplitz matrix of Fourier coefficients. */
const secondOrderSpectrum = (n: number, f: (m: number) => Complex, square: (m: number) => number): Problem =>
  polynomial(
    n,
    unit,
    (i, j) => scale(f(j - i), -2),
    (i, j) => square(Math.abs(j - i)),
  );

const signCoefficient = (m: number): number => (m % 2 === 0 ? 0 : 2 / (PI * m));

/** f(x) = sign(x). */
export const sign1 = (n = 81): Problem =>
  secondOrderSpectrum(
    n,
    (m) => [0, signCoefficient(m)],
    (m) => Number(m === 0),
  );

/** f(x) = 2 sign(x) − sin(2x). NLEVP describes it as 2 sin(x) + sign(x), but has these coefficients. */
export const sign2 = (n = 81): Problem =>
  secondOrderSpectrum(
    n,
    (m) => [0, 2 * signCoefficient(m) - (Math.abs(m) === 2 ? m / 4 : 0)],
    (m) => (m % 2 === 1 ? 16 / (PI * (m * m - 4)) : m === 0 ? 4.5 : m === 4 ? -0.25 : 0),
  );

/** A quartic with coefficients a I ⊗ M + b M ⊗ I, each M tridiagonal of order m. */
export function butterfly(m = 8): Problem {
  const outer = (i: number): number => Math.floor((i - 1) / m);
  const inner = (i: number): number => (i - 1) % m;
  const kroneckerSum =
    (a: number, b: number, entry: Entry<number>): Entry =>
    (i, j) =>
      a * unit(outer(i), outer(j)) * entry(inner(i), inner(j)) +
      b * entry(outer(i), outer(j)) * unit(inner(i), inner(j));
  const skew = tridiagonal(1, 0, -1);
  return polynomial(
    m * m,
    kroneckerSum(1.2, 1, secondDifference),
    kroneckerSum(1, 1, skew),
    kroneckerSum(-0.1, -1.2, secondDifference),
    kroneckerSum(1.3, 0.1, skew),
    kroneckerSum(0.6, 1.3, tridiagonal(1 / 6, 4 / 6, 1 / 6)),
  );
}
