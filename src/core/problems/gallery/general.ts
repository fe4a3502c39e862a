import { multiply } from '../../numeric/complex.ts';
import type { Random } from '../../numeric/random.ts';
import type { Problem } from '../problem.ts';
import { type Example, listOf, matrixOf } from './example.ts';

/** H T H for a random reflector H and a triangular T, whose diagonal 1, 2, …, n gives the eigenvalues. */
function withRealSpectrum(size: number, random: Random): Problem {
  const t = listOf(size, (i) => listOf(size, (j) => (j > i ? random.normal() : i === j ? i + 1 : 0)));
  const direction = listOf(size, random.normal);
  const scale = Math.SQRT2 / Math.hypot(...direction);
  const v = direction.map((x) => x * scale);
  const dot = (row: number[]): number => row.reduce((sum, x, j) => sum + x * v[j], 0);
  const tv = t.map(dot);
  const vt = listOf(size, (j) => dot(t.map((row) => row[j])));
  const vtv = dot(tv);
  return matrixOf(size, (i, j) => t[i][j] - v[i] * vt[j] - tv[i] * v[j] + vtv * v[i] * v[j]);
}

export const GENERAL: Example[] = [
  {
    id: 'real-spectrum',
    title: 'Real eigenvalues',
    note: 'This real matrix is not symmetric, yet it has only real eigenvalues. Watch the lowest rotation fade, sweep by sweep.',
    size: 6,
    seeded: true,
    build: withRealSpectrum,
  },
  {
    id: 'random-complex',
    title: 'Random complex',
    note: 'This is the typical case. Each eigenvalue takes a few sweeps, and the last of them converge quadratically.',
    size: 6,
    seeded: true,
    build: (size, random) => matrixOf(size, random.complexNormal),
  },
  {
    id: 'random-real',
    title: 'Random real',
    note: 'Complex eigenvalues come in conjugate pairs. A single shift has to leave the real axis to find them.',
    size: 6,
    seeded: true,
    build: (size, random) => matrixOf(size, random.normal),
  },
  {
    id: 'hessenberg-like',
    title: 'Random Hessenberg-like',
    note: 'The lower triangle has rank one already, so QH factors it as it is, with no reduction.',
    size: 6,
    seeded: true,
    build(size, random) {
      const [u, w] = [listOf(size, random.complexNormal), listOf(size, random.complexNormal)];
      return matrixOf(size, (i, j) => (i >= j ? multiply(u[i], w[j]) : random.complexNormal()));
    },
  },
  {
    id: 'cyclic-shift',
    title: 'Cyclic shift',
    note: 'All eigenvalues are equally far from the shift 0, so nothing moves until an exceptional shift. Switch those off to see a stall.',
    options: { method: 'hessenberg-qr' },
    size: 6,
    build: (size) => matrixOf(size, (i, j) => Number(i === (j + 1) % size)),
  },
  {
    id: 'grcar',
    title: 'Grcar',
    note: 'This matrix is far from normal. At large sizes the backward error stays tiny while the eigenvalues lose their digits.',
    size: 8,
    build: (size) => matrixOf(size, (i, j) => (i === j + 1 ? -1 : Number(j >= i && j <= i + 3))),
  },
  {
    id: 'frank',
    title: 'Frank',
    note: 'The eigenvalues come in reciprocal pairs, and the small ones are very ill conditioned.',
    size: 7,
    build: (size) => matrixOf(size, (i, j) => (j >= i - 1 ? size - Math.max(i, j) : 0)),
  },
  {
    id: 'convection',
    title: 'Convection and diffusion',
    note: 'This matrix is tridiagonal, with 1.9, −2 and 0.1 on its diagonals. Its eigenvalues are real, but from about order 30 on, rounding errors scatter them over the plane.',
    size: 12,
    build: (size) => matrixOf(size, (i, j) => [1.9, -2, 0.1][j - i + 1] ?? 0),
  },
];
