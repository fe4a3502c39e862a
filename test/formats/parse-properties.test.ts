import fc from 'fast-check';
import { expect, test } from 'vitest';
import { validateProblem } from '../../src/core/problems/validate.ts';
import { InputError, type Problem, parse, type Scalar } from '../../src/index.ts';

const real = fc.double({ noNaN: true, noDefaultInfinity: true }).map((x) => x + 0);
const scalar: fc.Arbitrary<Scalar> = fc.oneof(real, fc.tuple(real, real.filter(Boolean)));
const matrix = fc.integer({ min: 1, max: 4 }).chain((order) => {
  const length = { minLength: order, maxLength: order };
  return fc.array(fc.array(scalar, length), length);
});

const spell = (x: Scalar): string =>
  typeof x === 'number' ? `${x}` : `${x[0]}${x[1] < 0 ? '-' : '+'}${Math.abs(x[1])}j`;

function attempt(input: string | Uint8Array): Problem | undefined {
  try {
    return parse(input);
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

test.each([
  ['MATLAB', 'A = [', ' ', '; ', '];'],
  ['NumPy source', 'np.array([[', ', ', '],\n [', ']])'],
  ['NumPy print', '[[', ' ', ']\n [', ']]'],
  ['CSV', '"', '","', '"\r\n"', '"'],
  ['TSV', '', '\t', '\n', '\n'],
  ['columns', ' ', '  ', '\n ', ''],
])('any matrix of doubles reads back exactly from %s', (_, before, betweenEntries, betweenRows, after) => {
  const property = fc.property(matrix, (rows) => {
    const text = before + rows.map((row) => row.map(spell).join(betweenEntries)).join(betweenRows) + after;
    expect(parse(text)).toEqual({ kind: 'matrix', rows });
  });
  fc.assert(property, { seed: 1 });
});

test('any input gives a valid problem or an InputError', () => {
  const pieces = [...'[[]](){}+-,;:.%#"\\ \t\n\nije0123', '...', '1 2', 'array(', 'A =', '"kind"', '%{', '1.+2.j', '−'];
  const text = fc.array(fc.constantFrom(...pieces), { maxLength: 10 }).map((parts) => parts.join(''));
  const bracketed = text.map((inside) => `[${inside}]`);
  let accepted = 0;
  const property = fc.property(fc.oneof(text, bracketed, fc.uint8Array()), (input) => {
    const problem = attempt(input);
    if (problem && validateProblem(problem)) accepted++;
  });
  fc.assert(property, { seed: 2, numRuns: 8000 });
  expect(accepted).toBeGreaterThan(100);
});

// At this length, quadratic work would take minutes, and the test would never get to its end.
test.each([' ', '\t', '\n', '1', '1 ', '1,', '1+', '1 ...\n', '#', '# a\n', '%{\n', '[1]', '1.+1.j ', '.'])(
  'a long run of %j gives a problem or an InputError',
  (piece) => {
    for (const opening of ['', '1', '[', '[[', '{"']) {
      expect(() => attempt(`${opening}${piece.repeat(200_000)}x`)).not.toThrow();
    }
  },
);
