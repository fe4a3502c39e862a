import { type Example, matrixOf } from './example.ts';

export const CLASSICAL: Example[] = [
  {
    id: 'second-difference',
    title: 'Second difference',
    note: 'This tridiagonal matrix has the eigenvalues 2 − 2 cos(kπ / (n + 1)). It shows the bulge chase of the textbooks.',
    size: 7,
    options: { method: 'tridiagonal-qr' },
    build: (size) => matrixOf(size, (i, j) => (i === j ? 2 : Math.abs(i - j) === 1 ? -1 : 0)),
  },
  {
    id: 'lehmer',
    title: 'Lehmer',
    note: 'min(i, j) / max(i, j) is semiseparable, so the run needs no reduction.',
    size: 6,
    options: { method: 'semiseparable-qh' },
    build: (size) => matrixOf(size, (i, j) => (Math.min(i, j) + 1) / (Math.max(i, j) + 1)),
  },
  {
    id: 'kac-murdock-szego',
    title: 'Kac–Murdock–Szegő',
    note: '2^−|i − j| is Toeplitz and semiseparable at once. The sweeps keep only the second property.',
    size: 6,
    options: { method: 'semiseparable-qr' },
    build: (size) => matrixOf(size, (i, j) => 2 ** -Math.abs(i - j)),
  },
  {
    id: 'clement',
    title: 'Clement',
    note: 'The diagonal is zero. The eigenvalues are the whole numbers ±(n − 1), ±(n − 3), …, so errors are easy to see.',
    size: 6,
    options: { method: 'hessenberg-qr' },
    build: (size) => matrixOf(size, (i, j) => (j === i + 1 ? j : i === j + 1 ? size - i : 0)),
  },
  {
    id: 'perturbed-jordan',
    title: 'Jordan block, perturbed',
    note: 'An entry of 1e-12 in the corner spreads one multiple eigenvalue over a circle of radius 1e-12^(1/n).',
    size: 6,
    options: { method: 'hessenberg-qr' },
    build: (size) => matrixOf(size, (i, j) => (i === j || j === i + 1 ? 1 : i === size - 1 && j === 0 ? 1e-12 : 0)),
  },
  {
    id: 'rayleigh-stall',
    title: 'Zero diagonal: Rayleigh stalls',
    note: 'The spectrum is symmetric about the Rayleigh shift 0, so the shift favours neither half. Allow exceptional shifts to end the stall.',
    size: 6,
    options: { method: 'tridiagonal-qr', shift: 'rayleigh', safeguards: false },
    build: (size) => matrixOf(size, (i, j) => Number(Math.abs(i - j) === 1)),
  },
];
