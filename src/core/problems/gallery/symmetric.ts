import { type Example, matrixOf } from './example.ts';

export const SYMMETRIC: Example[] = [
  {
    id: 'min-ij',
    title: 'min(i, j)',
    note: 'Semiseparable, with known eigenvalues. QH uses half the rotations a sweep here, but needs more sweeps than QR.',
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
];
