import { expect, test } from 'vitest';
import { fromGenerators } from '../../src/core/problems/generators.ts';
import { parse } from '../../src/formats/parse.ts';

test.each([
  'u = [1 -2 1/2]; v = [4 5 6]',
  'v=[4;5;6],u=[1,-2,.5];',
  "% w = [1]\n>> u = [1 -2 ...\n .5]'; % x = 2\n>> v = [4 5 6].'",
  'import numpy as np\nu = np.array([1, -2,\n 0.5], dtype=float)  # n = 3\nv = np.array([[4, 5, 6]]).T',
])('reads generators from %j', (text) => {
  expect(parse(text)).toEqual(fromGenerators([1, -2, 0.5], [4, 5, 6]));
});

test('reads a Givens-vector form', () => {
  expect(parse('c = 3/5; s = [-4/5]; v = [5 1]')).toEqual({ kind: 'semiseparable', c: [0.6], s: [-0.8], v: [5, 1] });
  expect(parse('c = []; s = []; v = [7]')).toEqual({ kind: 'semiseparable', c: [], s: [], v: [7] });
});

test.each([
  ['u = [1 2]\nv = [3 x]', 'Line 2, column 8: In v: "x" is not a number'],
  ['u = [1 2; v = [3 4]', 'Line 1, column 5: This "[" is never closed'],
  ['u = [1 2] 2; v = [3 4]', 'Line 1, column 11: In u: The value is followed by'],
  ['u = [1 2]; v =', 'Line 1, column 15: In v: Expected a number'],
  ['u = [1 2]\nv = [3 4 5]', 'Line 2, column 1: v has length 3, but u has length 2'],
  ['u = [1 2]; v = [3 4i]', 'Line 1, column 12: v, entry 2: expected a real number'],
  ['u = [1 2; 3 4]; v = [1 2 3 4]', 'Line 1, column 1: u is 2 × 2'],
  ['c = [1 0]; v = [2 3]', 'Line 1, column 12: The variables c, v do not make a problem'],
  ['v = [1 2]\nc = [1]\ns = [0 0]', 'Line 3, column 1: s has 2 entries, but needs 1'],
  ['v = [1 2]\nc = [1]\ns = [1]', 'Line 2, column 1: c and s, entry 1'],
])('names the variable and the place in %j', (text, message) => expect(() => parse(text)).toThrow(message));

test('reads U, X and Y', () => {
  const rest = { kind: 'unitary-plus-low-rank', x: [[1], [2]], y: [[3], [[0, 4]]] };
  expect(parse('U = [1 -1]; X = [1; 2]; Y = [3 4i]')).toEqual({ ...rest, unitary: { diagonal: [1, -1] } });
  expect(parse('U = [0 1; 1 0]; X = [1; 2]; Y = [3; 4i]').unitary.rows.flat()).toEqual([0, 1, 1, 0]);
});

test('reads a matrix polynomial, with zeros for missing powers', () => {
  expect(parse('K0 = 5; K10 = 1; K2 = 3').coefficients.flat(2)).toEqual([1, 0, 0, 0, 0, 0, 0, 0, 3, 0, 5]);
});

test.each([
  ['X = [1 2]; Y = [1 2]; U = [1 2]', 'column 23: U is not unitary'],
  ['U = []; X = 1; Y = 1', 'U is empty'],
  ['A1 = [1 0; 0 1]; A0 = 1', 'column 18: A0 is 1 × 1, but A1 is 2 × 2'],
  ['A0 = 1; A99999999999 = 1', 'the limit is 2000'],
  ['A0 = 1; B1 = 1', 'do not make a problem'],
])('refuses %j', (text, message) => expect(() => parse(text)).toThrow(message));
