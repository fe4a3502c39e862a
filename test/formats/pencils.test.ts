import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { compose } from '../../src/formats/drafts/compose.ts';
import { draftOf } from '../../src/formats/drafts/draft-of.ts';
import { decodeLink, encodeLink } from '../../src/formats/link.ts';
import { loadSource, sourceOfFiles } from '../../src/formats/load-source.ts';
import { inOrderOfNames } from '../../src/formats/pair.ts';
import { parse, read } from '../../src/formats/parse.ts';
import { Report } from '../../src/formats/shared/report.ts';
import { NUMBER_FORMATS, writeColumn, writePencil } from '../../src/formats/write-numbers.ts';

const a = [
  [6, 2],
  [2, 3],
];
const b = [
  [2, 0],
  [0, 1],
];
const PENCIL = { kind: 'pencil', a, b };
const MATLAB = 'M = diag([2 1]); K = [6 2; 2 3];\n';
const NUMPY = 'import numpy as np\nS = np.array([[6, 2], [2, 3]])\nT = np.diag([2, 1])\n';
const MATHEMATICA = 's = {{6, 2}, {2, 3}}; t = DiagonalMatrix[{2, 1}];\n';

test.each([
  MATLAB,
  'E = [2 0; 0 1]\nA = [6 2; 2 3]',
  'k = 2; T = [3 1; 1 1.5]; K = k*T; M = [2 0; 0 1]',
  `${MATLAB}[V, D] = eig(K, M, 'qz');`,
  `${MATLAB}eigs(K, M, 1, 'sm')`,
  `${MATLAB}[AA, BB] = qz(K, M)`,
  `${MATLAB}w = sqrt(eig(M\\K))`,
  `${MATLAB}eig(inv(M) * K)`,
  `${NUMPY}w, v = scipy.linalg.eigh(S, T)`,
  `${NUMPY}scipy.linalg.eigvals(a=S, b=T)`,
  `${NUMPY}eigsh(S, k=1, M=T)`,
  `${NUMPY}eigsh(S, 1, T)`,
  `${NUMPY}np.linalg.eig(np.linalg.solve(T, S))`,
  `${NUMPY}np.linalg.eigvals(np.linalg.inv(T) @ S)`,
  'using LinearAlgebra\neigen(Symmetric([6 2; 2 3]), Diagonal([2, 1]))',
  `${MATHEMATICA}Eigenvalues[{s, t}]`,
  `${MATHEMATICA}Eigenvalues[Inverse[t].s]`,
  'Eigensystem[{{{6, 2}, {2, 3}}, {{2, 0}, {0, 1}}}]',
  'A <- rbind(c(6, 2), c(2, 3))\ngeigen(A, diag(c(2, 1)), TRUE)',
  'Eigen::Matrix2d S, T;\nS << 6, 2, 2, 3;\nT << 2, 0, 0, 1;\nGeneralizedEigenSolver<Matrix2d> solver(S, T);',
  'M =\n\n  2  0\n  0  1\n\nK =\n\n  6  2\n  2  3\n',
  'Beam\nK;\n6,0;2\n2;3,0\n;\nM;\n2,0;0\n0;1,0\n',
  'sep=,\nK\n# unit = N/m\n6,2\n2,3\nM\nMasses,\n2,0\n0,1',
  '# A\nA <- rbind(c(6, 2),\n  c(2, 3))\n# B\nB <- diag(c(\n2, 1))',
  '{"K": [[6, 2], [2, 3]], "M": [[2, 0], [0, 1]]}',
])('reads the pencil in %j', (text) => expect(parse(text)).toEqual(PENCIL));

test.each(['mat', 'npz'])('reads K and M from .%s, together or alone', (extension) => {
  const bytes = readFileSync(new URL(`fixtures/binary/pencil.${extension}`, import.meta.url));
  expect(parse(bytes)).toEqual(PENCIL);
  expect(parse(bytes, { variable: 'M' }).rows).toEqual(b);
});

test('says how a pair was read, and offers each matrix alone', () => {
  const report = new Report();
  read(MATLAB, report);
  expect(report.notes).toEqual(['The variables were read as the pencil K x = λ M x.']);
  expect(parse(MATLAB, { variable: 'K' }).rows).toEqual(a);
  expect(parse('K =\n 6 2\n 2 3\nM =\n 2 0\n 0 1', { variable: 'M' }).rows).toEqual(b);
});

test('a matrix that was made from the other is the problem, unless both are chosen', () => {
  const text = 'A = [6 2; 2 3]; B = A - [4 2; 2 2]';
  expect(parse(text).rows).toEqual(b);
  expect(parse(text, { variable: 'A,B' })).toEqual(PENCIL);
});

test("Julia's 2I is a matrix, and a count of eigenvalues is not", () => {
  expect(parse('using LinearAlgebra\neigvals([6 2; 2 3], 2I)').b.join(';')).toBe('2,0;0,2');
  expect(parse(`${MATLAB}eigs(K, 1)`).rows).toEqual(a);
});

test.each([
  ['A = [1 2; 3 4]\nB = eye(3)', /Line 2.*B is 3 × 3, but A is 2 × 2.*variable=A/],
  [`${MATLAB}eig(K, [1 2 3; 4 5 6])`, /Line 2.*B is 2 × 3, not square/],
  [`${MATLAB}eig(M\\K + eye(2))`, /Line 2/],
  [`${MATLAB}A = M\\K`, /Line 2.*system/],
  [`${NUMPY}eigh(S, T, type=2)`, /Only the form A x = λ B x/],
  [`${NUMPY}eigh(S, np.triu(S))`, /both matrices to be symmetric/],
  [`${NUMPY}eig(np.linalg.inv(T) * S)`, /"inv" is not computed/],
  ['# A\n1,2\n3,4\n# B\n1,0\n0,x', /Line 6, column 3/],
])('refuses %j', (text, cause) => expect(() => parse(text)).toThrow(cause));

test.each(Object.keys(NUMBER_FORMATS))('a pencil in %s reads back exactly', (format) => {
  for (const pencil of [PENCIL, { kind: 'pencil', a: [[[0.1, -1 / 3]]], b: [[0]] }])
    expect(parse(writePencil(pencil.a, pencil.b, format))).toEqual(pencil);
});

test.each([
  ['csv', '2\nInf\n'],
  ['matlab', 'x = [\n2;\nInf\n];\n'],
  ['numpy', 'import numpy as np\nx = np.array([\n2.0,\nnp.inf\n])\n'],
  ['json', '{"x":[2],"infinite":1}\n'],
])('infinity is written as %s spells it', (format, text) =>
  expect(writeColumn('x', [2], format, undefined, 1)).toBe(text),
);

test('the editor gives a pencil back, also of order 1', () => {
  for (const pencil of [PENCIL, { kind: 'pencil', a: [[3]], b: [[0]] }])
    expect(parse(compose(draftOf(pencil)).text)).toEqual(pencil);
});

describe('two files', () => {
  const pairOf = (...texts) =>
    sourceOfFiles(texts.map((text, k) => ({ name: `file ${k + 1}`, content: new TextEncoder().encode(text) })));

  test('are A and B, survive a link, and can change places', () => {
    const { source } = decodeLink(
      encodeLink({ spec: { source: pairOf('6,2\n2,3', 'diag([2 1])'), options: {} } }),
    ).spec;
    expect(loadSource(source)).toEqual(PENCIL);
    expect(loadSource({ ...source, choices: { a: '2' } })).toEqual({ kind: 'pencil', a: b, b: a });
  });

  test('each have their own choices and mistakes', () => {
    const source = pairOf('6,2\n2,3', 'P = eye(2); Q = diag([2 1])');
    expect(() => loadSource(source)).toThrow(/^file 2: Line 1.*--read 2\.variable=P/);
    expect(loadSource({ ...source, choices: { '2.variable': 'Q' } })).toEqual(PENCIL);
    expect(() => loadSource(pairOf('1 2 3', 'eye(2)'))).toThrow(/^file 1: This is a real polynomial/);
    expect(() => loadSource(pairOf('eye(3)', 'eye(2)'))).toThrow(/file 1 is 3 × 3 and file 2 is 2 × 2/);
  });

  test.each([
    ['a.csv', 'B.csv'],
    ['bcsstk01.mtx', 'bcsstm01.mtx'],
    ['stiffness.npy', 'mass.npy'],
  ])('that are dropped take %s as A and %s as B', (...names) => {
    expect(inOrderOfNames(names.toReversed().map((name) => ({ name }))).map(({ name }) => name)).toEqual(names);
  });
});
