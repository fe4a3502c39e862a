import type { Scalar } from '../../numeric/complex.ts';
import {
  adjoint,
  frobeniusNorm,
  identity,
  type Matrix,
  product,
  type Rows,
  scaleColumn,
  tabulate,
  toRows,
} from '../../numeric/matrix.ts';
import type { Random } from '../../numeric/random.ts';
import { MAX_DENSE_ORDER, MAX_STRUCTURED_ORDER } from '../limits.ts';
import type { Problem } from '../problem.ts';
import { type Example, type LowRankPart, listOf } from './example.ts';
import { fiedler } from './fiedler.ts';
import {
  MAX_FULL_UNITARY,
  randomPhase,
  randomUnitary,
  unitaryBlockCmv,
  unitaryBlockHessenberg,
} from './random-unitary.ts';

const FAMILY = { options: { method: 'lfr' }, size: 6, norm: 3, seeded: true };
const KIND = 'unitary-plus-low-rank';

const scaled = (a: Matrix, factor: number): Matrix => ({ ...a, data: a.data.map((x) => x * factor) });

function randomOfNorm(height: number, width: number, norm: number, random: Random): Matrix {
  const a = tabulate(height, width, random.complexNormal);
  return scaled(a, norm / frobeniusNorm(a));
}

const lowerCoefficients = (degree: number, norm: number, random: Random): Scalar[] =>
  toRows(randomOfNorm(1, degree, norm, random))[0];

/** The nearest order that is a multiple of `block` and within the limit. */
const inWholeBlocks = (size: number, block: number): number =>
  block * Math.min(Math.round(size / block), Math.floor(MAX_DENSE_ORDER / block));

function randomFactors(size: number, random: Random, { rank, norm }: LowRankPart): { x: Rows; y: Rows } {
  const [x, y] = listOf(2, () => randomOfNorm(size, rank, 1, random));
  return { x: toRows(scaled(x, norm / frobeniusNorm(product(x, adjoint(y))))), y: toRows(y) };
}

/** `leading` times a random monic matrix polynomial. */
function matrixPolynomial(leading: Matrix, size: number, norm: number, random: Random): Problem {
  const block = leading.width;
  const order = inWholeBlocks(size, block);
  const rows = toRows(product(leading, randomOfNorm(block, order, norm, random)));
  const others = listOf(order / block, (k) => rows.map((row) => row.slice(k * block, (k + 1) * block)));
  return { kind: 'matrix-polynomial', coefficients: [toRows(leading), ...others] };
}

const withFirstBlockRowChanged =
  (unitary: (size: number, block: number, random: Random) => Matrix): Example['build'] =>
  (size, random, { rank, norm }) => {
    const order = inWholeBlocks(size, rank);
    return {
      kind: KIND,
      unitary: { rows: toRows(unitary(order, rank, random)) },
      x: listOf(order, (i) => listOf(rank, (j) => Number(i === j))),
      y: toRows(randomOfNorm(order, rank, norm, random)),
    };
  };

export const UNITARY_PLUS_LOW_RANK: Example[] = [
  {
    ...FAMILY,
    id: 'companion',
    title: 'Companion',
    note: 'The companion matrix of this random complex polynomial is a cyclic shift plus rank one, so L and R are one chain each.',
    maxSize: MAX_STRUCTURED_ORDER,
    build: (size, random, { norm }) => ({
      kind: 'polynomial',
      coefficients: [1, ...lowerCoefficients(size, norm, random)],
    }),
  },
  {
    ...FAMILY,
    id: 'block-companion',
    title: 'Block companion',
    note: 'This matrix polynomial is monic. The rank is the order of its coefficients, and the number of chains in L and in R.',
    rank: 2,
    build: (size, random, { rank, norm }) => matrixPolynomial(identity(rank), size, norm, random),
  },
  {
    ...FAMILY,
    id: 'block-companion-non-monic',
    title: 'Block companion, not monic',
    note: 'The leading coefficient is invertible. Dividing by it leaves a monic matrix polynomial with the same eigenvalues.',
    rank: 2,
    build(size, random, { rank, norm }) {
      // Singular values between 1 and 2, so that no seed gives a nearly singular one.
      const leading = randomUnitary(rank, random);
      for (let j = 0; j < rank; j++) scaleColumn(leading, j, [1 + random.uniform(), 0]);
      return matrixPolynomial(leading, size, norm, random);
    },
  },
  {
    ...FAMILY,
    id: 'unitary-plus-low-rank',
    title: 'Random unitary plus low rank',
    note: 'U is full, so the reduction costs O(n³), but each sweep only O(nk). Raise the norm, and k eigenvalues grow with it.',
    rank: 2,
    maxSize: MAX_FULL_UNITARY,
    build: (size, random, part) => ({
      kind: KIND,
      unitary: { rows: toRows(randomUnitary(size, random)) },
      ...randomFactors(size, random, part),
    }),
  },
  {
    ...FAMILY,
    id: 'unitary-diagonal-plus-low-rank',
    title: 'Unitary diagonal plus low rank',
    note: 'No eigenvalue is further from the unit circle than the norm of the low-rank part. Lower that norm, and they close in on the diagonal of U.',
    rank: 2,
    build: (size, random, part) => ({
      kind: KIND,
      unitary: { diagonal: listOf(size, () => randomPhase(random)) },
      ...randomFactors(size, random, part),
    }),
  },
  {
    ...FAMILY,
    id: 'fellow',
    title: 'Fellow',
    note: 'A unitary Hessenberg matrix has had its last column changed. It is still Hessenberg, so Q is a single chain from the start.',
    build: (size, random, { norm }) => ({
      kind: KIND,
      unitary: { rows: toRows(unitaryBlockHessenberg(size, 1, random)) },
      x: toRows(randomOfNorm(size, 1, norm, random)),
      y: listOf(size, (i) => [Number(i === size - 1)]),
    }),
  },
  {
    ...FAMILY,
    id: 'block-hessenberg',
    title: 'Block Hessenberg',
    note: 'The matrix is unitary but for its first k rows, and has 2k − 1 subdiagonals. Turnovers remove all but one before the first sweep.',
    rank: 2,
    build: withFirstBlockRowChanged(unitaryBlockHessenberg),
  },
  {
    ...FAMILY,
    id: 'block-cmv',
    title: 'Block CMV',
    note: 'U is a staircase of blocks with 3k − 1 diagonals on each side, and the first k rows are changed.',
    size: 8,
    rank: 2,
    build: withFirstBlockRowChanged(unitaryBlockCmv),
  },
  {
    ...FAMILY,
    id: 'fiedler',
    title: 'Fiedler pentadiagonal',
    note: 'This matrix has the same polynomial and eigenvalues as the example Companion. Here X and Y have ⌈n/2⌉ columns, so a sweep costs far more.',
    maxSize: 200,
    build: (size, random, { norm }) => fiedler(lowerCoefficients(size, norm, random)),
  },
];
