import fc from 'fast-check';
import { expect, test } from 'vitest';
import { validateProblem } from '../../src/core/problems/validate.ts';
import { parse } from '../../src/formats/parse.ts';

const MATRICES = [
  "clear; clc, close all\nA = [1 3; 2 0]'; % it's A\nA(end,2) = 4;\n[V, D] = eig(A);\ndisp('A(1) = 0')",
  '>> A = [1 2; 3 4];\n>> eig(A)\n\nans =\n\n   -0.3723\n    5.3723',
  '>> A = rand(2)\nA =\n  1 2\n  3 0\n>> A(2,2) = 4;',
  'n = 2; A = diag([1 4]) + diag(2*ones(n-1,1), 1) + diag(3, -1)',
  "reshape(1:4, 2, 2).'",
  'toeplitz([1 3], [1 2]) + [0 0; 0 3]',
  '>>> import numpy as np\n>>> A = np.arange(1, 5).reshape(2, 2)\n>>> np.linalg.eigvals(A)\narray([-0.37,  5.37])',
  'A = np.array([[1, 1], [3, 2]]) * np.array([[1, 2], [1, 2]])\nprint(f"it is {A}")',
  'A = np.zeros((2, 2))\nA[0] = [1, 2]\nA[1][0] = 3\nA[-1, -1] += 4\nw, v = eig(A @ np.eye(2))',
  'In [1]: A = np.array([[1, 2],\n   ...:   [3, 4]])\n\nIn [2]: A\nOut[2]:\narray([[1, 2],\n  [3, 4]])',
  'from sympy import *\n(Matrix([[1, 2], [3, 4]]) * eye(2)).eigenvals()',
  "np.matrix('1 2; 3 4')",
  '((1, 2), (3, 4))',
  'using LinearAlgebra\nA = [-1 2; 3 2] + 2I\neigvals(A)',
  '[[1,3] [2,4]]',
  '> A <- matrix(1:4, 2,\n+ byrow = TRUE) %*% diag(2)\n> eigen(A)$values\n[1] 5.37 -0.37',
  'm = {{0, 2}, {3, 3}} + IdentityMatrix[2]; (* sum *)\nm // Eigenvalues',
  '#include <stdio.h>\nint main() {\n  double a[2][2] = {1, 2, /* row */ 3, 4.0f}; // rows\n  return 0;\n}',
  'const A: number[][] = [[1, 2], [3, 4]];\nconsole.log(math.eigs(A).values);',
  'Matrix A:\n[[1, 2], [3, 4]]',
  '⎡1  2⎤\n⎢    ⎥\n⎣3  4⎦',
];

test.each(MATRICES)('reads the matrix in %j', (text) => expect(parse(text).rows.join(';')).toBe('1,2;3,4'));

test.each([
  'polyroot(c(-4, 0, 1))',
  'np.roots([1] + [0] * 1 + [-4])',
  'np.polynomial.Polynomial([-4, 0, 1]).roots()',
  'syms x\na = 4;\np = x^2 - a;\nsolve(p)',
  'Solve[x^2 == 4, x]',
  'denominator: 1, 0, -4',
  'terms 1,0,-4',
  'p = 1, 0, -4',
  '$\\lambda^2 - \\frac{8}{2}$',
  't^2 - 8//2',
])('reads the polynomial in %j', (text) => expect(parse(text).coefficients).toEqual([1, 0, -4]));

test('reads M, C and K, and polyeig, as a matrix polynomial', () => {
  for (const text of ['M = [1]; C = 2*M; K = 3', 'polyeig(3, 2, 1)']) {
    expect(parse(text)).toEqual({ kind: 'matrix-polynomial', coefficients: [[[1]], [[2]], [[3]]] });
  }
});

test.each([
  ['A = [1 2; 3 4];\neig(inv(A))', /Line 2.*inv/],
  ['A = [1 2; 3 4];\nB = inv(A)', /Line 2.*inv/],
  ['A = [1 2; 3 4];\nfor k = 1:2\nA(k,k) = 0;\nend\neig(A)', /Line 3.*loop/],
  ['A = np.eye(2)\nnp.fill_diagonal(A, 5)\neig(A)', /Line 2.*may change/],
  ['A = np.eye(2)\nB = A.T\nB[0, 1] = 5\neig(A)', /Line 3.*shares/],
  ['A = np.array([[1, 2], [3, 4]])\nA[0, 0] = 0.5', /Line 2.*integers/],
  ['A <- diag(2)\ndiag(A) <- 0', /Line 2/],
  ['A = [1 2; 3 4]; eig(A)\nA(1) = 0', /Line 2.*after/],
  ['[1 2; 3 4]\n* 2', /Line 2/],
  ['double a[2][2] = {{1/2, 1}, {1, 1}};', /integers/],
  ['np.linalg.eigh([[1, 2], [3, 4]])', /symmetric/],
  ['x.^3.^2 - 64', /parentheses/],
  ['x^3 - 2x^ + 1', /exponent is missing/],
  ['min(i,j), n=2.5', /whole number/],
  [`${'i+j+'.repeat(600)}1`, /2,000 characters/],
  ['eye(1e5)', /limit/],
  ['roots(1:1e12)', /limit/],
  [`[${'1 '.repeat(5000)}; x]`, /Row 1 has 5000.*limit/],
  [`[[${'1, '.repeat(5000)}], [x]]`, /Row 1 has 5000.*limit/],
])('refuses case %# with its cause', (text, cause) => expect(() => parse(text)).toThrow(cause));

const nested = (rows, [open, close]) => open + rows.map((row) => open + row.join(', ') + close).join(',\n ') + close;
const blocks = (rows) => `[${rows.map((row) => row.join(' ')).join('; ')}]`;
/** A literal, its transpose, what may come before, a prompt, the sign of assignment, and a call. */
const LANGUAGES = [
  [blocks, (x) => `${x}.'`, 'clear; clc; % start', '>> ', '=', '[V, D] = eig(A);'],
  [(rows) => `np.array(${nested(rows, '[]')})`, (x) => `${x}.T`, 'import numpy as np', '>>> ', '=', 'w = eigvals(A)'],
  [(rows) => `Matrix(${nested(rows, '()')})`, (x) => `${x}.T`, 'import sympy', 'In [1]: ', '=', 'A.eigenvals()'],
  [blocks, (x) => `transpose(${x})`, 'using LinearAlgebra', 'julia> ', '=', 'eigvals(A)'],
  [(rows) => `rbind(${rows.map((row) => `c(${row})`)})`, (x) => `t(${x})`, 'library(Matrix)', '> ', '<-', 'eigen(A)'],
  [(rows) => nested(rows, '{}'), (x) => `Transpose[${x}]`, '(* start *)', 'In[1]:= ', '=', 'Eigenvalues[A]'],
];

test('a random matrix comes back from a random mixture of forms', () => {
  const entry = fc.integer({ min: -999, max: 999 }).map((k) => k / 8);
  const matrix = fc.integer({ min: 2, max: 4 }).chain((n) => {
    const length = { minLength: n, maxLength: n };
    return fc.array(fc.array(entry, length), length);
  });
  const flags = fc.array(fc.boolean(), { minLength: 7, maxLength: 7 });
  const property = fc.property(matrix, fc.constantFrom(...LANGUAGES), flags, (rows, language, choices) => {
    const [literal, transpose, preamble, prompt, sign, call] = language;
    const [turned, divided, doubled, prefaced, prompted, asked, fenced] = choices;
    const written = rows.map((row, i) =>
      row.map((x, j) => (turned ? rows[j][i] : x) * (divided ? 4 : 1) * (doubled ? 0.5 : 1)),
    );
    const value = `${doubled ? '2*' : ''}${turned ? transpose(literal(written)) : literal(written)}${divided ? '/4' : ''}`;
    const lines = [prefaced && preamble, `A ${sign} ${value}`, asked && call].filter(Boolean);
    const text = lines.map((line) => (prompted ? prompt : '') + line).join('\n');
    expect(parse(fenced ? `\`\`\`\n${text}\n\`\`\`` : text)).toEqual({ kind: 'matrix', rows });
  });
  fc.assert(property, { seed: 13, numRuns: 500 });
});

test('a damaged script gives a valid problem or an InputError', () => {
  const piece = fc.constantFrom(
    ...'[](){},;:\'"=+-*/^.@%#\n 019AI',
    '',
    '[]',
    '()',
    'end',
    '1e308',
    'eig(',
    'diag(',
    '>>> ',
  );
  const edits = fc.array(fc.tuple(fc.noBias(fc.nat()), fc.nat(3), piece), { minLength: 1, maxLength: 3 });
  let accepted = 0;
  const property = fc.property(fc.noBias(fc.constantFrom(...MATRICES)), edits, (good, list) => {
    const text = list.reduce((old, [where, removed, inserted]) => {
      const at = where % (old.length + 1);
      return old.slice(0, at) + inserted + old.slice(at + removed);
    }, good);
    let problem: unknown;
    try {
      problem = parse(text);
    } catch (error) {
      if (error.name === 'InputError') return;
      throw error;
    }
    validateProblem(problem);
    accepted++;
  });
  fc.assert(property, { seed: 13, numRuns: 2000, endOnFailure: true });
  expect(accepted).toBeGreaterThan(100);
});
