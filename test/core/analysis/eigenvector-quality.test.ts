import { expect, test } from 'vitest';
import { isHermitian, lossOfOrthogonality } from '../../../src/core/analysis/eigenvector-quality.ts';
import { denseMatrix } from '../../../src/core/problems/dense.ts';
import { residuals } from '../../../src/core/results/matrix-vectors.ts';
import { parse } from '../../../src/formats/parse.ts';

const matrix = (text) => denseMatrix(parse(text));

test.each([1, 1e-300, 4e307])('residuals of a true and a false eigenpair at scale %d', (scale) => {
  const a = matrix(`[${scale} ${2 * scale}i; 0 ${4 * scale}]`);
  const [exact, wrong] = residuals(
    a,
    [
      [scale, 0],
      [4 * scale, 0],
    ],
    matrix('[1i 0; 0 1]'),
  );
  expect(exact).toBe(0);
  expect(wrong).toBeCloseTo(2 / Math.sqrt(21), 14);
});

test('loss of orthogonality conjugates, and sees angles and lengths', () => {
  expect(lossOfOrthogonality(matrix('[0.6 0.8i; 0.8i 0.6]'))).toBeLessThan(1e-15);
  expect(lossOfOrthogonality(matrix('[1 0; 0.6i 0.8]'))).toBeCloseTo(0.6, 14);
  expect(lossOfOrthogonality(matrix('[1 0; 0 2]'))).toBe(3);
});

test('Hermitian is not complex symmetric', () => {
  const texts = ['[1 2i; -2i 3]', '[1 2i; 2i 3]', '[0 1.7e308; -1.7e308 0]'];
  expect(texts.map(matrix).map(isHermitian)).toEqual([true, false, false]);
});
