import { expect, test } from 'vitest';
import { parseScalar, parseScalars } from '../../src/formats/parse.ts';
import { InputError } from '../../src/index.ts';

test.each([
  ['1-2i', [1, -2]],
  [' 1 \u22122i ', [1, -2]],
  ['-i', [0, -1]],
  ['(1+2j)', [1, 2]],
  ['1e-3', 0.001],
])('reads the number %j', (text, value) => expect(parseScalar(text)).toEqual(value));

test.each(['', '1 2', '1 -2', '1,5', '1+', 'NaN', 'tau', '0x10'])('refuses %j as a number', (text) => {
  expect(() => parseScalar(text)).toThrow(InputError);
});

test.each(['1 -2 3+i', '1, -2, 3 + i,', '[ 1; -2; 3+1j ]'])('reads the list %j', (text) => {
  expect(parseScalars(text)).toEqual([1, -2, [3, 1]]);
});

test.each(['', '[1 2', '1 2]', '1,,2', '1 two'])('refuses %j as a list', (text) => {
  expect(() => parseScalars(text)).toThrow(InputError);
});
