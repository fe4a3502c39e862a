import { type Random, seededRandom } from '../../numeric/random.ts';
import { fromGenerators } from '../generators.ts';
import { MAX_STRUCTURED_ORDER } from '../limits.ts';
import type { Problem } from '../problem.ts';
import { type Example, listOf, matrixOf } from './example.ts';

const QR = { method: 'semiseparable-qr' };
const QH = { method: 'semiseparable-qh' };

/** Building a matrix from its spectrum takes O(n³) time. */
const MAX_SPECTRUM = 400;

const dot = (a: number[], b: number[]): number => a.reduce((sum, x, i) => sum + x * b[i], 0);

/** The diagonal matrix after as many random reflections, on both sides, as it has rows. */
function withSpectrum(values: number[], random: Random): Problem {
  const size = values.length;
  const rows = values.map((value, i) => listOf(size, (j) => (i === j ? value : 0)));
  for (let count = 0; count < size; count++) {
    const u = listOf(size, random.normal);
    const weight = 2 / dot(u, u);
    const image = rows.map((row) => weight * dot(row, u));
    const along = (weight * dot(image, u)) / 2;
    const w = image.map((x, i) => x - along * u[i]);
    for (let i = 0; i < size; i++) for (let j = 0; j < size; j++) rows[i][j] -= u[i] * w[j] + w[i] * u[j];
  }
  return { kind: 'matrix', rows };
}

/** D P D with D = diag(1e20, 1e10, 1), from Vandebril, Van Barel and Mastronardi, report TW 367, section 6.4. */
function graded(offDiagonal: number): Problem {
  const d = [1e20, 1e10, 1];
  return matrixOf(3, (i, j) => d[i] * d[j] * (i === j ? 1 : offDiagonal));
}

const tridiagonal = (size: number, diagonal: (k: number) => number, beside: (k: number) => number): Problem =>
  matrixOf(size, (i, j) => (i === j ? diagonal(i) : Math.abs(i - j) === 1 ? beside(Math.min(i, j)) : 0));

export const SYMMETRIC: Example[] = [
  {
    id: 'min-ij',
    title: 'min(i, j)',
    note: 'This matrix is semiseparable, and its eigenvalues are known. QH uses half the rotations a sweep here, but needs more sweeps than QR.',
    size: 6,
    build: (size) => matrixOf(size, (i, j) => Math.min(i, j) + 1),
  },
  {
    id: 'hilbert',
    title: 'Hilbert',
    note: 'The eigenvalues fall steeply, so blocks away from the corner shrink quickly too.',
    size: 6,
    build: (size) => matrixOf(size, (i, j) => 1 / (i + j + 1)),
  },
  {
    id: 'min-ij-compact',
    title: 'min(i, j), Givens-vector form',
    note: 'The matrix is given as rotations and a vector. No dense matrix is ever formed, so the order can run into the thousands.',
    options: QR,
    size: 6,
    maxSize: MAX_STRUCTURED_ORDER,
    build: (size) =>
      fromGenerators(
        listOf(size, () => 1),
        listOf(size, (j) => j + 1),
      ),
  },
  {
    id: 'random-semiseparable',
    title: 'Random semiseparable',
    note: 'The matrix is made of random rotations and a random vector. In each QH sweep the shift slides down the diagonal.',
    options: QH,
    size: 6,
    maxSize: MAX_STRUCTURED_ORDER,
    seeded: true,
    build(size, random) {
      const angles = listOf(size - 1, () => 2 * Math.PI * random.uniform());
      return {
        kind: 'semiseparable',
        c: angles.map(Math.cos),
        s: angles.map(Math.sin),
        v: listOf(size, random.normal),
      };
    },
  },
  {
    id: 'random-symmetric',
    title: 'Random symmetric',
    note: 'The set-up makes the matrix tridiagonal. Then a semiseparable block grows from the top left, with Ritz values as its eigenvalues.',
    options: QR,
    size: 6,
    seeded: true,
    build(size, random) {
      const lower = listOf(size, (i) => listOf(i + 1, random.normal));
      return matrixOf(size, (i, j) => lower[Math.max(i, j)][Math.min(i, j)]);
    },
  },
  {
    id: 'wilkinson-plus',
    title: 'Wilkinson’s W⁺',
    note: 'At order 21 the two largest eigenvalues agree to 14 digits, yet their eigenvectors come out orthogonal.',
    options: QR,
    size: 21,
    build: (size) =>
      tridiagonal(
        size,
        (k) => Math.abs(k - (size - 1) / 2),
        () => 1,
      ),
  },
  {
    id: 'graded',
    title: 'Graded 3 × 3',
    note: 'The eigenvalues span 40 orders of magnitude, and even the smallest, 0.981818, keeps its digits.',
    options: QR,
    build: () => graded(0.1),
  },
  {
    id: 'graded-near-singular',
    title: 'Graded 3 × 3, nearly singular',
    note: 'The eigenvalues are near 1e40, 2e14 and 1.5e−6, and each is found to six digits or more.',
    options: QR,
    build: () => graded(1 - 1e-6),
  },
  {
    id: 'wide-spectrum',
    title: 'Eigenvalues 1, 2, 3, 100, 1e5',
    note: 'The reduction alone brings 1e5 to the top of the diagonal and 100 below it, before any sweep.',
    options: QR,
    build: () => withSpectrum([1, 2, 3, 100, 1e5], seededRandom(1)),
  },
  {
    id: 'devils-stairs',
    title: 'Devil’s stairs',
    note: 'The eigenvalues form steps of four, each step 50 times lower than the last. After the reduction the upper steps show on the diagonal.',
    options: QR,
    size: 12,
    maxSize: MAX_SPECTRUM,
    seeded: true,
    build: (size, random) =>
      withSpectrum(
        listOf(size, (k) => (1 - (k % 4) / 15) / 50 ** Math.floor(k / 4)),
        random,
      ),
  },
  {
    id: 'glued-blocks',
    title: 'Glued blocks',
    note: 'Copies of one tridiagonal block of order 4 are joined by entries of 1e−8, so the eigenvalues come in four tight clusters.',
    options: QR,
    size: 12,
    build: (size) =>
      tridiagonal(
        size,
        () => 2,
        (k) => (k % 4 === 3 ? 1e-8 : -1),
      ),
  },
  {
    id: 'equally-spaced',
    title: 'Equally spaced eigenvalues',
    note: 'The eigenvalues are 1, 2, …, n. They are so far apart that aggressive deflation saves sweeps without costing them digits.',
    options: QR,
    size: 10,
    maxSize: MAX_SPECTRUM,
    seeded: true,
    build: (size, random) =>
      withSpectrum(
        listOf(size, (k) => k + 1),
        random,
      ),
  },
  {
    id: 'repeated-eigenvalues',
    title: 'Repeated eigenvalues',
    note: 'Only 1, 2 and 3 occur. Inverse iteration must keep the vectors of each eigenvalue orthogonal by itself.',
    options: QR,
    size: 9,
    maxSize: MAX_SPECTRUM,
    seeded: true,
    build: (size, random) =>
      withSpectrum(
        listOf(size, (k) => (k % 3) + 1),
        random,
      ),
  },
];
