import { expect, test } from 'vitest';
import { parse } from '../../src/formats/parse.ts';

test.each([
  'A = [1 2; 3 0]\nA =\n  1  2\n  3  0\nA(2,2) = 4\nA =\n  1  2\n  3  4',
  "A =\n  1  3\n  2  4\nA = A';",
  'A <- matrix(c(1,3,2,0), 2)\nA\n     [,1] [,2]\n[1,]    1    2\n[2,]    3    0\nA[2,2] <- 4',
  '> A <- matrix(c(1,3,2,4), 2)\n> eigen(A)\neigen() decomposition\n$values\n[1]  5.37 -0.37',
  'A <- as.matrix(rbind(c(1,2), c(3,4)))',
  '(my.mat <- matrix(c(1,3,2,0), 2))\nmy.mat[2,2] <- 4\nmy.mat %>% eigen()',
  'A = []; A(1,1) = 1; A(1,2) = 2; A(end+1,:) = [3 4];',
  'function test\nA = sym([1 2; 3 4]);\neig(A)\nend',
  'def test_eig():\n    a = np.column_stack(([1, 3], [2, 4]))\n    np.linalg.inv(a)\n    w = np.linalg.eigvals(a)',
  'A = np.array([[1, 2], [3, 4]])\nk = 1\nfor row in A:\n    print(row)\neigs(A, k=k)',
  "tensor([[1., 2.],\n  [3., 4.]], device='cuda:0', grad_fn=<AddBackward0>)",
  'A << 1, 2,\n     3, 4;',
  'Eigen::MatrixXd A(2, 2);\nA << 1, sqrt(4), 3, 0;\nA(1,1) = 4;\nEigenSolver<MatrixXd> es(A);\ncout << es.eigenvalues();',
  'Eigen::MatrixXd A{{1,2},{3,4}};',
  'double a[N*N] = {1, 2, 3, 4};',
  '[1  2]\n[    ]\n[3  4]',
  'Here is my matrix:\n```python\nA = np.array([[1, 2], [3, 4]])\n```\nWhat is wrong?',
])('reads the matrix in %j', (text) =>
  expect(parse(text)).toEqual({
    kind: 'matrix',
    rows: [
      [1, 2],
      [3, 4],
    ],
  }),
);

test.each([
  'pracma::polyroots(c(1, -3, 2))',
  'from mpmath import *\npolyroots([1, -3, 2])',
  'from numpy.polynomial.polynomial import polyroots\npolyroots([2, -3, 1])',
  'Polynomial([2., -3., 1.], domain=[-1, 1], window=[-1, 1])',
  'Poly([1, -3, 2], x).nroots()',
  'roots(conv([1 -1], poly(2)))',
  'f = @(x) x.^2 - 3*x + 2;',
  'VectorXd p(3); p << 1, -3, 2;',
  'Degree=2;\nReal;\nPrecision=3322;\nMonomial;\n\n2.0\n-3.0\n1\n',
])('reads the polynomial in %j', (text) =>
  expect(parse(text)).toEqual({ kind: 'polynomial', coefficients: [1, -3, 2] }),
);

test('reads the stacked fractions of SymPy', () => {
  const lines = ['⎡1     3 ⎤', '⎢─   - ─ ⎥', '⎢2     2 ⎥', '⎢        ⎥', '⎢       ⅈ⎥', '⎢3  1 + ─⎥', '⎣       2⎦'];
  expect(parse(lines.join('\n')).rows).toEqual([
    [0.5, -1.5],
    [3, [1, 0.5]],
  ]);
  expect(() => parse('⎡ 2   2⎤\n⎢π   π ⎥\n⎢      ⎥\n⎣1   2 ⎦')).toThrow(/several lines/);
});

const numpy = (change: string): string => `A = np.array([[1., 2], [3, 4]])\n${change}\nnp.linalg.eig(A)`;

test.each([
  ...[
    'B = np.negative(A, out=A)',
    'B = A.mul_(2)',
    'print(A.sort())',
    'for row in A: row[0] = 0',
    'for i in range(2): A[i][i] = 0',
    'x = A[1, 0] = 7',
    'A[0], A[1] = A[1], A[0]',
    'B = A.ravel(); B[0] = 9',
  ].map(numpy),
  'm = {{1, 2}, {3, 4}};\nDo[m[[i, i]] = 0, {i, 2}];\nEigenvalues[m]',
  'A = [1. 2; 3 4]\nB = lmul!(2, A)\neigvals(A)',
  'A = [1 2; 3 4];\nfor k = 1:3\neig(A + k*eye(2))\nend',
  'const A = [[1, 2], [3, 3]];\nA[1][1]++;',
  'Eigen::MatrixXd A(2, 3);\nA << 1, 2, 3, 4;',
])('refuses the change on line 2 of %j', (text) => expect(() => parse(text)).toThrow(/^Line 2,/));
