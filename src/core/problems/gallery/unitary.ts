import { polar } from '../../numeric/complex.ts';
import { toRows } from '../../numeric/matrix.ts';
import { type Example, matrixOf } from './example.ts';
import { MAX_FULL_UNITARY, randomUnitary, unitaryBlockHessenberg } from './random-unitary.ts';

const options = { method: 'unitary-qr' };

export const UNITARY: Example[] = [
  {
    id: 'random-unitary',
    title: 'Random unitary',
    note: 'The eigenvalues lie on the unit circle and repel each other, so they spread more evenly than random points would.',
    options,
    size: 6,
    maxSize: MAX_FULL_UNITARY,
    seeded: true,
    build: (size, random) => ({ kind: 'matrix', rows: toRows(randomUnitary(size, random)) }),
  },
  {
    id: 'unitary-hessenberg',
    title: 'Random unitary Hessenberg',
    note: 'One chain of rotations and a diagonal of phases hold the whole matrix. As the sines vanish, the phases become the eigenvalues.',
    options,
    size: 6,
    seeded: true,
    build: (size, random) => ({ kind: 'matrix', rows: toRows(unitaryBlockHessenberg(size, 1, random)) }),
  },
  {
    id: 'fourier',
    title: 'Fourier',
    note: 'Its fourth power is the identity, so at any size the only eigenvalues are 1, −1, i and −i.',
    options,
    size: 6,
    maxSize: MAX_FULL_UNITARY,
    build: (size) => matrixOf(size, (i, j) => polar(1 / Math.sqrt(size), (-2 * Math.PI * ((i * j) % size)) / size)),
  },
];
