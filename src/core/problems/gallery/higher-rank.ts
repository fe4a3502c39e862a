import { add, type Complex, multiply } from '../../numeric/complex.ts';
import { type Example, listOf, matrixOf } from './example.ts';

const hessenbergLike = (rank: number, size: number, note: string): Example => ({
  id: `hessenberg-like-${rank}`,
  title: `Random {${rank}}-Hessenberg-like`,
  note,
  options: { method: 'explicit-qh' },
  size,
  maxSize: 100,
  seeded: true,
  build(order, random) {
    const [u, w] = listOf(2, () => listOf(order, () => listOf(rank, random.complexNormal)));
    const lowRank = (i: number, j: number): Complex => u[i].map((x, k) => multiply(x, w[j][k])).reduce(add);
    return matrixOf(order, (i, j) => (j < i + rank ? lowRank(i, j) : random.complexNormal()));
  },
});

export const HIGHER_RANK: Example[] = [
  hessenbergLike(
    2,
    7,
    'Corner blocks that reach the superdiagonal have rank 2. A QH sweep keeps that with 2n − 3 rotations, and QR needs twice as many.',
  ),
  hessenbergLike(3, 8, 'The low-rank part has rank 3. A QH sweep takes 3n − 6 rotations, and QR needs twice as many.'),
  {
    id: 'random-hessenberg',
    title: 'Random Hessenberg',
    note: 'The blocks below the diagonal have rank one. The rotations that extend them to the diagonal are those of QR: choose “QH of a Hessenberg matrix” to see that.',
    size: 6,
    seeded: true,
    build: (size, random) => matrixOf(size, (i, j) => (j >= i - 1 ? random.complexNormal() : 0)),
  },
  {
    id: 'qh-example-3-3',
    title: 'QH paper, Example 3.3',
    note: 'A badly chosen QH factorization would turn it into the exchange matrix, which is not Hessenberg-like. The QH step as defined keeps the structure.',
    options: { method: 'explicit-qh' },
    build: () => matrixOf(3, (i, j) => Number(j === [1, 0, 2][i])),
  },
];
