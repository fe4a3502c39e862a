import { multiply } from '../../numeric/complex.ts';
import { type Example, listOf, matrixOf } from './example.ts';

export const GENERAL: Example[] = [
  {
    id: 'random-complex',
    title: 'Random complex',
    note: 'The typical case: a few sweeps for each eigenvalue, and quadratic convergence at the end of each.',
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
    note: 'Far from normal: at large sizes the backward error stays tiny while the eigenvalues lose their digits.',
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
];
