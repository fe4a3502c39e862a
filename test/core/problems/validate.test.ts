import { expect, test } from 'vitest';
import { InputError } from '../../../src/core/problems/input-error.ts';
import { validateProblem } from '../../../src/core/problems/validate.ts';
import { diag, eye } from '../../support/dense.ts';

const matrix = (...rows: unknown[]) => ({ kind: 'matrix', rows });
const lowRank = (unitary: unknown, x = [[1], [2]]) => ({ kind: 'unitary-plus-low-rank', unitary, x, y: [[1], [2]] });

test.each<[string, unknown, RegExp]>([
  ['nothing', undefined, /needs a kind/],
  ['text', '[1 2; 3 4]', /call parse/],
  ['bare rows', [[1]], /\{ kind: 'matrix', rows \}/],
  ['an unknown kind', { kind: 'toString' }, /needs a kind/],
  ['a matrix without rows', { kind: 'matrix' }, /must be a list/],
  ['an empty matrix', matrix(), /empty/],
  ['a ragged matrix', matrix([1, 2], [3]), /row 2: it has 1 entries/],
  ['a rectangle', matrix([1, 2]), /1 × 2, not square/],
  ['NaN', matrix([1, 2], [Number.NaN, 4]), /row 2, column 1/],
  ['an infinite imaginary part', matrix([[0, Number.POSITIVE_INFINITY]]), /row 1, column 1/],
  ['a string', matrix(['1']), /row 1, column 1/],
  ['a hole in a row', matrix(Array(1)), /row 1, column 1/],
  ['a matrix over the limit', matrix(...Array(2001).fill([])), /limit is 2000/],
  ['a constant polynomial', { kind: 'polynomial', coefficients: [0, 0, 3] }, /constant/],
  ['a bad coefficient', { kind: 'polynomial', coefficients: [1, null] }, /coefficient 2/],
  ['one matrix coefficient', { kind: 'matrix-polynomial', coefficients: [eye(2)] }, /at least two/],
  ['coefficients of two orders', { kind: 'matrix-polynomial', coefficients: [eye(2), eye(3)] }, /2 has order 3/],
  ['a pencil without B', { kind: 'pencil', a: eye(2) }, /B must be a list/],
  ['a pencil of two orders', { kind: 'pencil', a: eye(2), b: eye(3) }, /A is 2 × 2 and B is 3 × 3/],
  ['NaN in a pencil', { kind: 'pencil', a: [[1]], b: [[Number.NaN]] }, /B, row 1, column 1/],
  ['too few cosines', { kind: 'semiseparable', c: [], s: [1], v: [1, 2] }, /c has 0 entries, but needs 1/],
  ['a pair that is no rotation', { kind: 'semiseparable', c: [1], s: [1], v: [1, 2] }, /entry 1: c² \+ s²/],
  ['a U that is not unitary', lowRank({ rows: diag([1, 2]) }), /not unitary/],
  ['a diagonal that is not unitary', lowRank({ diagonal: [1, 2] }), /entry 2 has modulus 2/],
  ['an X of the wrong height', lowRank({ diagonal: [1, 1] }, [[1]]), /X is 1 × 1/],
])('%s is refused, with the cause and the place', (_, problem, message) => {
  expect(() => validateProblem(problem)).toThrow(InputError);
  expect(() => validateProblem(problem)).toThrow(message);
});
