import { expect, test } from 'vitest';
import { parse, read } from '../../src/formats/parse.ts';
import { Report } from '../../src/formats/shared/report.ts';

const { raw } = String;
const REAL = [
  [1, -2],
  [0.5, 4],
];
const COMPLEX = [
  [
    [1, 2],
    [0, -3],
  ],
  [0.5, [4, -10]],
];
const DIAGONAL = [
  [2, 0],
  [0, 3],
];
const saved = (type, body) => `# name: A\n# type: ${type}\n${body}\n`;

test.each([
  ['>> A = [1 -2\n.5 4]\n\nA =\n\n  1.0000  -2.0000\n  0.5000  4.0000\n\n>> ', REAL],
  ['A =\n  1.0e-03 *\n Column 1\n 1000\n 500\n Column 2\n -2000\n 4000', REAL],
  ['ans =\n  1   -2\n  1/2   4', REAL],
  ['A =\n 1.0000 + 2.0000i   0 - 3.0000i\n 0.5000    4.0000 -10.0000i', COMPLEX],
  ['A =\n 1 + 2i   0 - 6/2i\n 1/2 + 0i   4 - 10i', COMPLEX],
  ['A =\n\n  2×2 int32 matrix\n\n 2 0\n 0 3', DIAGONAL],
  ['A =\n   (1,1)   2\n   (2,2)   3', DIAGONAL],
  ['A =\n\nCompressed Column Sparse (rows = 2, cols = 2, nnz = 2 [50%])\n\n (1, 1) -> 2\n (2, 2) -> 3', DIAGONAL],
  [saved('complex matrix', '# rows: 2\n# columns: 2\n (1,2) (0,-3)\n (0.5,0) (4,-10)'), COMPLEX],
  [saved('diagonal matrix', '# rows: 2\n# columns: 2\n2\n3'), DIAGONAL],
  [saved('sparse matrix', '# nnz: 2\n# rows: 2\n# columns: 2\n1 1 2\n2 2 3'), DIAGONAL],
  [saved('matrix', '# ndims: 2\n 2 2\n 1\n 0.5\n -2\n 4'), REAL],
  ['julia> A\n2×2 Diagonal{Int64, Vector{Int64}}:\n 2  ⋅\n ⋅  3\n\njulia> ', DIAGONAL],
  ['[1; 1//2;; -2; 4]', REAL],
  ['ComplexF64[1.0 + 2.0im -3im; 0.5 4 - 10im]', COMPLEX],
  ['> A\n   [,1]\n[1,] 1+ 2i\n[2,] 0.5+0i\n   [,2]\n[1,] 0- 3i\n[2,] 4-10i', COMPLEX],
  ['   a  b\n[1,] 1 -2\n[2,] 0.5 4', REAL],
  ['A <- matrix(c(1, 0.5, -2, 4), 2)', REAL],
  ['matrix(c(1, -2,\n 1/2, 4), ncol = 2, byrow = TRUE)', REAL],
  ['structure(c(1, 0.5, -2, 4), .Dim = c(2L, 2L))', REAL],
  ['cbind(c(1, .5), c(-2, 4))', REAL],
  ['Out[3]= {{1.`20. + 2 I, -6/2 I}, {5.`*^-1,\n Sqrt[16] - 10*I}}', COMPLEX],
  [
    raw`\[ A = \frac12 \left(\begin{array}{r|r} 2 & -\sqrt{16} \\[2pt] 10 \times 10^{-1} & 2^3 \end{array}\right). \]`,
    REAL,
  ],
  [raw`\begin{pmatrix} 1+2\,\mathrm{i} & -\frac{6}{2}i \\ .5 & 4-10i \end{pmatrix}`, COMPLEX],
  [' (1.0D0, 2.0) (0.,-3.)\n (0.5,0) (4,-0.1D+02)', COMPLEX],
  [
    '1.0-100 0\n0 1.0+100',
    [
      [1e-100, 0],
      [0, 1e100],
    ],
  ],
  [
    '[1.0-100 -2^2; 2*pi sqrt(-4)]',
    [
      [-99, -4],
      [2 * Math.PI, [0, 2]],
    ],
  ],
  [
    '1/(i+j-1), n = 2',
    [
      [1, 1 / 2],
      [1 / 2, 1 / 3],
    ],
  ],
  [
    'n = 2\nA(i,j) = 2*(i==j) - |i-j|*i',
    [
      [2, -1],
      [-2, 2],
    ],
  ],
])('reads %j', (text, rows) => {
  const report = new Report();
  expect(read(text, report)).toEqual({ kind: 'matrix', rows });
  expect(report.format).not.toBe('');
});

test.each([
  ['Columns 2 through 3\n1 2\n3 4', /column 1 is next/],
  ['A =\n 1 *\n 2 3\n 4 5\nB =\n 1', /A and B make no pencil/],
  ['3×3 Matrix{Int64}:\n 1 2\n 3 4', /says 3 × 3/],
  ['30×30 Matrix{Int64}:\n 1 … 2', /left out/],
  ['matrix(c(1,2,3), 2, 2)', /do not fill/],
  [raw`\begin{matrix} 1\frac12 \end{matrix}`, /before a fraction/],
  [raw`\begin{matrix} 1 \end{matrix}^{-1}`, /followed by/],
  ['[2^3^2]', /parentheses/],
  ['min(i,j), n = 99999', /limit/],
  ['1/(i-j)', /i = 1, j = 1/],
  [`{{${'Sqrt['.repeat(70)}2`, /nested/],
])('refuses %j', (text, message) => expect(() => parse(text)).toThrow(message));

test('a formula without a size offers one, and a complex number is no formula', () => {
  expect(parse('min(i,j)').rows[5]).toEqual([1, 2, 3, 4, 5, 6]);
  expect(parse('min(i,j)', { size: '3' }).rows).toHaveLength(3);
  expect(parse('1+2i').rows).toEqual([[[1, 2]]]);
  expect(parse('x^2+i').kind).toBe('polynomial');
});

test('a wrapped NumPy vector is not silently a matrix', () => {
  const line = (count) => Array(count).fill('1.23456789e-01').join(' ');
  expect(parse(`[${line(4)}\n ${line(2)}]`).coefficients).toHaveLength(6);
  const square = `[${Array(4).fill(line(4)).join('\n ')}]`;
  expect(parse(square, { lines: 'vector' }).coefficients).toHaveLength(16);
});

test('saved eigenvalues are a column', () => {
  expect(parse('{"eigenvalues": [[1, 0], [2, -1]]}').coefficients).toEqual([1, [2, -1]]);
});
