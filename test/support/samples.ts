import type { Options, Problem } from '../../src/index.ts';
import { type Complex, over, type Scalar, times } from './complex.ts';
import { add, adjoint, build, type Dense, dense, diag, inverse, multiply } from './dense.ts';
import { generator } from './random.ts';

export const matrix = (rows: Scalar[][]): Problem => ({ kind: 'matrix', rows });
export const pencil = (a: Scalar[][], b: Scalar[][]): Problem => ({ kind: 'pencil', a, b });
export const polynomial = (...coefficients: Scalar[]): Problem => ({ kind: 'polynomial', coefficients });
export const cyclicShift = (size: number): Dense => build(size, size, (i, j) => Number(i === (j + 1) % size));

function companion([leading, ...others]: Dense[]): Dense {
  const block = leading.length;
  const monic = others.map((coefficient) => multiply(inverse(leading), coefficient));
  return build(block * others.length, block * others.length, (i, j) =>
    i < block ? over(monic[Math.floor(j / block)][i][j % block], [-1, 0]) : Number(i === j + block),
  );
}

/** A matrix with the problem's eigenvalues, straight from the definitions. */
export function referenceMatrix(problem: Problem): Dense {
  switch (problem.kind) {
    case 'matrix':
      return dense(problem.rows);
    case 'polynomial':
      return companion(problem.coefficients.map((x) => dense([[x]])));
    case 'matrix-polynomial':
      return companion(problem.coefficients.map(dense));
    case 'semiseparable': {
      const { c, s, v } = problem;
      const lower = (i: number, j: number): number => s.slice(j, i).reduce((a, b) => a * b, (c[i] ?? 1) * v[j]);
      return build(v.length, v.length, (i, j) => lower(Math.max(i, j), Math.min(i, j)));
    }
    case 'unitary-plus-low-rank': {
      const { unitary, x, y } = problem;
      return add(
        'rows' in unitary ? dense(unitary.rows) : diag(unitary.diagonal),
        multiply(dense(x), adjoint(dense(y))),
      );
    }
  }
}

const random = generator(1);
const real = random.realMatrix(5);
const angles = [0.4, 2, -1.1];
const phases: Complex[] = Array.from({ length: 4 }, random.phase);

/** Small problems of every kind. Each method is tried on all that it takes. */
export const SAMPLES: Record<string, Problem> = {
  'a complex matrix': matrix(random.matrix(5)),
  'a real matrix': matrix(real),
  'a symmetric matrix': matrix(add(real, adjoint(real))),
  'a unitary matrix': matrix(random.unitary(4)),
  'a Hessenberg-like matrix': matrix(random.hessenbergLike(4)),
  'the cyclic shift': matrix(cyclicShift(4)),
  'a block diagonal matrix': matrix(build(5, 5, (i, j) => (i < 2 === j < 2 ? 1 / (1 + i + j) : 0))),
  'a matrix of rank one': matrix(build(4, 4, (i, j) => (i + 1) * (j + 1))),
  'a nilpotent matrix': matrix(build(4, 4, (i, j) => Number(i === j + 1))),
  'a badly scaled matrix': matrix(build(4, 4, (i, j) => times(real[i][j], [100 ** (i - j), 0]))),
  'a huge matrix': matrix(build(3, 3, (i, j) => 1e300 / (1 + i + j))),
  'a tiny matrix': matrix(build(3, 3, (i, j) => 1e-300 / (1 + i + j))),
  'the zero matrix': matrix(diag([0, 0, 0])),
  'a matrix of order 1': matrix([[-1]]),
  'a matrix of order 2': matrix(cyclicShift(2)),
  'a real polynomial': polynomial(2, -3, 0, 5, 1),
  'a complex polynomial': polynomial(...random.matrix(1, 5)[0]),
  'a polynomial with zero roots': polynomial(1, 2, 3, 0, 0),
  'a linear polynomial': polynomial(2, 3),
  'a matrix polynomial': {
    kind: 'matrix-polynomial',
    coefficients: [random.unitary(2), random.matrix(2), random.matrix(2)],
  },
  'a semiseparable matrix': {
    kind: 'semiseparable',
    c: angles.map(Math.cos),
    s: angles.map(Math.sin),
    v: [1, -2, 3, 0.5],
  },
  'a unitary matrix plus rank 1': {
    kind: 'unitary-plus-low-rank',
    unitary: { rows: random.unitary(4) },
    x: random.matrix(4, 1),
    y: random.matrix(4, 1),
  },
  'a unitary diagonal plus rank 2': {
    kind: 'unitary-plus-low-rank',
    unitary: { diagonal: phases },
    x: random.matrix(4, 2),
    y: random.matrix(4, 2),
  },
};

const pencilRandom = generator(2);
const mixed = (a: Dense, b: Dense): Problem => {
  const [u, v] = [pencilRandom.unitary(a.length), pencilRandom.unitary(a.length)];
  return pencil(multiply(u, a, v), multiply(u, b, v));
};

/** Problems that only the methods for pencils take. */
export const PENCILS: Record<string, Problem> = {
  'a complex pencil': pencil(pencilRandom.matrix(4), pencilRandom.matrix(4)),
  'a pencil with a zero and an infinite Jordan block': mixed(
    diag([2, -3, 0, 1, 1]),
    build(5, 5, (i, j) => Number(i < 3 ? i === j : j === i + 1)),
  ),
  'a pencil whose B is zero': pencil(pencilRandom.matrix(2), diag([0, 0])),
};

/** Further runs, for each method that reads all of their options. */
export const VARIANTS: [sample: string, options: Options][] = [
  ['a badly scaled matrix', { balance: false }],
  ['a matrix polynomial', { restoration: 'off' }],
  ['a matrix polynomial', { restoration: 'truncate' }],
  ['a real polynomial', { restoration: 'divide', restoreEvery: 2 }],
  ['a complex polynomial', { misfits: 2 }],
  ['a complex matrix', { pattern: 'l' }],
  ['a complex matrix', { pattern: 'rrl(r)' }],
  ['the cyclic shift', { pattern: 'r' }],
  ['a matrix polynomial', { z: 'implicit', groupTurnovers: true }],
  ['a complex matrix', { diagonal: { constant: [0.5, -1] } }],
  ['a complex matrix', { diagonal: { entries: [1, [0, 2], -1, 0, 0.5] } }],
  ['a complex matrix', { diagonal: { entries: [1, [0, 2], -1, 0, 0.5] }, beta: 'first' }],
  ['a Hessenberg-like matrix', { beta: { fixed: [1, 1] } }],
  ['the cyclic shift', { diagonal: { entries: [0, 1, -1, 0] } }],
  ['a matrix of order 2', { diagonal: { entries: [1, 2] } }],
  ['a huge matrix', { diagonal: { constant: 1e300 } }],
  ['a complex matrix', { poles: [[1, 1], 'infinity', 0] }],
  ['the cyclic shift', { poles: [1, -1] }],
];
