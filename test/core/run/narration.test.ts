import { expect, test } from 'vitest';
import { trace } from '../../../src/index.ts';

test('a deflation in a scaled problem also names the eigenvalue in the input’s scale', () => {
  const problem = { kind: 'polynomial', coefficients: [1, -3072, 2 * 1024 ** 2] };
  const { text } = [...trace(problem, { method: 'amvw' })].find(({ op }) => op === 'deflation');
  expect(text).toMatch(/which is (1024|2048)\b.* in the input’s scale/);
});
