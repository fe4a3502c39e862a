import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readExpression } from '../../src/core/arithmetic/read-expression.ts';
import { validateProblem } from '../../src/core/problems/validate.ts';
import { parse } from '../../src/formats/parse.ts';
import { Cursor } from '../../src/formats/text/shared/cursor.ts';

test.each([
  ['p(x) = x^3 - 2x + 1', [1, 0, -2, 1]],
  ['2*z**3 - 0.5j*z + 3', [2, 0, [0, -0.5], 3]],
  ['(x − 1)(x − 2)² = 0', [1, -5, 8, -4]],
  ['-λ² + 1/2λ - 3/4', [-1, 0.5, -0.75]],
  ['y = x.^{2}\n  + 1e-3x; % a, b', [1, 0.001, 0]],
  ['x = x^2 - 1', [-1, 1, 1]],
  ['t^2 = t + 1', [1, -1, -1]],
  ['(z - i)(z + i)', [1, 0, 1]],
  ['(1+2i)z + 2iz^2', [[0, 2], [1, 2], 0]],
  ['p(j) = j^2 + i', [1, 0, [0, 1]]],
  ['0x^3 + x^2', [0, 1, 0, 0]],
  ['sqrt(2)x - pi', [Math.SQRT2, -Math.PI]],
  ['2^3^2 e - 2^-2', [512, -0.25]],
])('expands %j', (text, coefficients) => expect(parse(text)).toEqual({ kind: 'polynomial', coefficients }));

test.each([
  ['x^99999999999 + 1', 2, 'limit is 1,000,000'],
  ['x^600000 * x^600000', 10, 'limit'],
  ['(x+1)^500(x^1000+1)^250(x+1)^50', 24, 'too large to multiply'],
  ['1 + (1e200x + 1)^2', 17, 'overflows'],
  ['(1e-200x + 1)^2', 14, 'underflows'],
  ['x + 1e-999', 5, 'too small'],
  ['x^2 + y', 7, 'second variable'],
  ['x^-1', 2, 'whole number'],
  ['1/(x+1)', 4, 'denominator'],
  ['2^x', 3, 'exponent'],
  ['x/0', 2, 'zero'],
  ['x + 1/2i', 7, 'could mean'],
  ['x2 + 1', 2, 'sign is missing'],
  ['sin(x)', 1, '"sin" is not known'],
  ['x(x - 1', 2, 'never closed'],
  ['x^9 + ... + 1', 7, 'left out'],
  ['x - x + 1', 1, 'constant'],
  [`${'('.repeat(99)}x`, 65, 'limit is 64'],
  [`x${'^1'.repeat(99)}`, 131, 'limit is 64'],
])('names the cause and the place of mistake %#', (text, column, cause) => {
  expect(() => parse(text)).toThrow(new RegExp(`column ${column}: .*${cause}`));
});

test('does not multiply two lines together', () => expect(() => parse('x + 1\nx + 2')).toThrow('Line 2, column 1'));

test('reads the highest degree, and a long sum', () => {
  const { coefficients } = parse('x^1000000 - 1');
  expect([coefficients.length, coefficients[0], coefficients.at(-1)]).toEqual([1_000_001, 1, -1]);
  const powers = Array.from({ length: 20_000 }, (_, k) => k);
  expect(parse(powers.map((k) => `${k}x^${k}`).join('+')).coefficients).toEqual(powers.reverse());
});

test('any formula gives a valid problem or an InputError', () => {
  const piece = fc.constantFrom(...'xx()+-*/^²=i012. ', 'sqrt(', '1e200', 'p(x)=');
  const property = fc.property(fc.array(piece, { maxLength: 9 }), (pieces) => {
    let problem: unknown;
    try {
      problem = parse(pieces.join(''));
    } catch (error) {
      return error.name === 'InputError';
    }
    return validateProblem(problem) === problem;
  });
  fc.assert(property, { seed: 1, numRuns: 5000 });
});

test('reads calls with several inputs into a tree', () => {
  const tree = readExpression(new Cursor('min(i, j)'), { constants: [], functions: { min: 2 } });
  expect(tree).toMatchObject({ kind: 'call', name: 'min', inputs: [{ name: 'i' }, { name: 'j' }] });
});
