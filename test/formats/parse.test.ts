import { describe, expect, test } from 'vitest';
import { InputError, parse } from '../../src/index.ts';

const REAL = [
  [1, -2.5],
  [0.5, 400],
];
const COMPLEX = [
  [
    [1, 2],
    [0, -1],
  ],
  [0.5, [4, -3]],
];

function errorOf(input: string | Uint8Array): InputError {
  try {
    return expect.fail(`read as ${JSON.stringify(parse(input))}`);
  } catch (error) {
    if (error instanceof InputError) return error;
    throw error;
  }
}

describe('reads a real matrix', () => {
  test.each([
    '[1 -2.5; .5 4e2]',
    'A = [1, -2.5;\n  0.5, 400;\n];',
    '% stiffness\n>> K = [1 -2.5 % first; 7\n .5 ... goes on\n 4E+2]; % done',
    '[1 -2.5\n%{\n7 7\n%}\n.5 400]',
    '[3 - 2 -2.5; 1-0.5 399+ 1]',
    '[[1 -2.5]; [.5 400]]',
    '[[1, -2.5], [0.5, 400],]',
    '[[3 -2, -2.5], [0.5, 400]]',
    'import numpy as np\nA = np.array([  # rows\n [1, -2.5],\n [0.5, 400]], dtype=np.float64)',
    'array([[  1. ,  -2.5],\n       [  0.5, 400. ]], dtype=float32)',
    '[[  1.\n  -2.5]\n [  0.5\n 400. ]]',
    '\ufeff1,-2.5\r\n0.5,400\r\n',
    '1,-2.5\r0.5,400',
    '"1","-2.5"\n"0.5", 400',
    '1, -2.5,\n0.5,\t400,\n',
    '1;-2.5\n0.5;400',
    '1\t-2.5\t\n0.5\t400',
    '\t1 -2.5\n\t0.5 400',
    'A =\n\n   1.0  -2.5\n\n   0.5   400\n\n',
    '#saved\n1 -2.5 # first, row\n0.5 400',
    '# name: A\n# type: matrix\n 1 -2.5\n 0.5 400',
    '1\u00a0\u22122.5\n5e\u22121\u2009400',
    '{"kind": "matrix", "note": "\\"a\\"", "rows": [[1, -2.5], [0.5, 400]]}',
  ])('%j', (text) => expect(parse(text)).toMatchObject({ kind: 'matrix', rows: REAL }));

  const littleEndian = (text: string): Buffer => Buffer.from(text, 'utf16le');
  const TABLE = '1\t\u22122.5\r\n0.5\t400\r\n';
  test.each([
    ['UTF-8 with a mark', Buffer.from(`\ufeff${TABLE}`)],
    ['UTF-16 LE', littleEndian(`\ufeff${TABLE}`)],
    ['UTF-16 BE', littleEndian(`\ufeff${TABLE}`).swap16()],
    ['UTF-16 without a mark', littleEndian(TABLE)],
    ['Latin-1', Buffer.from('# rigidité\n1 -2.5\n.5 400', 'latin1')],
  ])('in %s', (_, bytes) => expect(parse(bytes)).toEqual({ kind: 'matrix', rows: REAL }));
});

test.each([
  '[1+2i -i; .5 4 - 3i]',
  '[2j+1, -1j; 0.5+0j, (4 -3j)]',
  '[[ 1. +2.j -0. -1.j]\n [ 0.5+0.j  4. -3.j]]',
  'np.array([[(1+2j), -1j], [0.5, 4 -3j]], dtype="complex128")',
  ' (1+2j)  (-0-1j)\n (0.5+0j)  (4-3j)',
  '1.0 + 2.0i   0 - 1.0i\n0.5 +   0i   4 - 3.0i',
  '1 +2i,-i\n0.5,"4-3i"',
])('reads the complex matrix %j', (text) => expect(parse(text)).toEqual({ kind: 'matrix', rows: COMPLEX }));

test.each([
  ['[1 -2]', [1, -2]],
  ['[1; -2; 3]', [1, -2, 3]],
  ['[1,\n-2]', [1, -2]],
  ['1\n-2\n3', [1, -2, 3]],
  ['[1 -2j 3]', [1, [0, -2], 3]],
  ['np.array([1, 2,\n 3, 4])', [1, 2, 3, 4]],
  ['[1. +2.j 0.5+0.j\n 3. +0.j]', [[1, 2], 0.5, 3]],
])('reads %j as a polynomial', (text, coefficients) => {
  expect(parse(text)).toEqual({ kind: 'polynomial', coefficients });
});

test.each(['[1/2 -3/4; 1-1/4 1i/2]', '[[1 / 2, -3 / 4], [3/4, 1j/2]]', '1/2,-3/4\n1.5/2,i/2', '1/2 -3/4\n3/4 i/2'])(
  'reads the fractions in %j',
  (text) => {
    expect(parse(text).rows.flat()).toEqual([0.5, -0.75, 0.75, [0, 0.5]]);
  },
);

test('reads one number as a matrix of order 1', () => {
  expect(parse('[1 - 2]')).toEqual({ kind: 'matrix', rows: [[-1]] });
});

test.each<[text: string, line: number, column: number, cause: RegExp]>([
  [' \n', 1, 1, /empty/],
  ['[]', 1, 1, /empty/],
  ['[1 2 3;\n 4 5;\n 7 8 9]', 2, 2, /Row 2 has 2 entries, but row 1 has 3/],
  ['% note\r\n1 2 3\r\n4 5 6', 2, 1, /2 × 3, not square/],
  ['1,2\n3,NaN', 2, 3, /NaN/],
  ['[1 -Inf; 2 3]', 1, 5, /Infinity/],
  ['[1 ...\n 1e999]', 2, 2, /too large/],
  ['1,2\nabc,4', 2, 1, /"abc" is not a number/],
  ['[1.2.3 4]', 1, 2, /"1.2.3" is not a number/],
  ['[0 0 5]', 1, 1, /constant/],
  ['[[1 ... 3]\n [4 ... 6]]', 1, 5, /left out/],
  ['[[1 2]\n ...\n [4 6]]', 2, 2, /left out/],
  ['[1 2 ... 8 9]', 1, 6, /left out/],
  ['[1.+1.j 2.+1.j ...\n 9.+1.j]', 1, 16, /left out/],
  ['A = [1 2; 3 4', 1, 5, /never closed/],
  ['[[1, 2, [3, 4]]', 1, 1, /never closed/],
  ['np.array([[1]]', 1, 9, /never closed/],
  ['[1 2; 3 4]]', 1, 11, /closes no bracket/],
  ['1 2\n3 4]', 2, 4, /closes no bracket/],
  ['[[[1, 2]]]', 1, 3, /three deep/],
  ['{"kind": "matrix",\n "rows": [[1, 2] [3, 4]]}', 2, 18, /Expected a comma/],
  [`[${'('.repeat(1e5)}`, 1, 65, /limit is 64/],
  [`{"a":${'['.repeat(1e5)}`, 1, 69, /limit is 64/],
])('names the cause and the place of mistake %#', (text, line, column, cause) => {
  const error = errorOf(text);
  expect(error.message).toMatch(cause);
  expect(error.place).toEqual({ line, column });
});

test.each([
  ['[1 2; 3 4] 5', /followed by/],
  ['A = [1 2; 3 4]\nC = [5 6; 7 8]', /variables A, C do not make a problem/],
  ['[1/0 1]', /divides by zero/],
  ['[1/2i 1]', /could mean/],
  ['[1/1e999 1]', /too large/],
  ['1/2/2020,1\n3,4', /nothing is computed/],
  ['np.array([[1.5, 2], [3, 4]], dtype=int)', /integer/],
  ['np.array([[5, 2], [3, 4]], dtype=bool)', /dtype/],
  ['[1, 2,\n 3, 4]', /not in Python/],
  ['[1.5 -2.5j\n 3.5 -4.5j]', /two in MATLAB/],
  ['2020-01,1\n2020-02,2', /sign joins/],
  ['1,2\n3,50%', /"%"/],
  ['#N/A\n1\n2', /not a number/],
  ['1\n#DIV/0!\n2', /not a number/],
  ['1\t\t\n\t2\t\n\t\t3', /cell is empty/],
  ['\t0\t1\n0\t4\n', /cell is empty/],
  ['# name: D\n# type: diagonal matrix\n1\n2', /Octave/],
  ['# name: a\n1 2\n# name: c\n3 4', /second variable/],
  ['{"kind": "matrix", "rows": [[1, 2]]}', /not square/],
])('refuses %j rather than misread it', (text, cause) => expect(errorOf(text).message).toMatch(cause));

test('refuses binary data', () => {
  expect(errorOf(Uint8Array.of(0x93, 78, 85, 77, 80, 89, 1, 0)).message).toMatch(/binary/);
});
