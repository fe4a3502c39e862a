import { expect, test } from 'vitest';
import { contractionIn, rankingOf } from '../../../../src/core/analysis/spectrum/contraction.ts';
import { meanFunctionOf } from '../../../../src/core/analysis/spectrum/step-function.ts';
import { surveyOf } from '../../../../src/core/analysis/spectrum/survey.ts';
import { toComplex } from '../../../../src/core/numeric/complex.ts';
import { Driver } from '../../../../src/core/run/driver.ts';
import { build } from '../../../support/dense.ts';

test('poles taken in turn shrink each coupling by the mean rate', () => {
  const rows = build(5, 5, (i, j) => (i === j ? 2 ** i : Number(i > j)));
  const options = { method: 'rational-qz', poles: [7, 'infinity'], shift: { fixed: 3.5 }, maxSweeps: 20 } as const;
  const { eigenvalues, couplings } = surveyOf(new Driver({ kind: 'matrix', rows }, options));
  const sweep = { block: { first: 0, last: 4 }, shift: { value: toComplex(3.5), kind: 'fixed' } } as const;
  const ranking = rankingOf(
    eigenvalues,
    sweep.block,
    meanFunctionOf(sweep, [7, Number.POSITIVE_INFINITY].map(toComplex)),
  );
  const rates = [0, 1, 2, 3].map((k) => 10 ** contractionIn(ranking, k));
  expect(rates.map((rate) => rate.toFixed(4))).toEqual(['0.9259', '0.2449', '0.6573', '0.4303']);
  // The first coupling is too slow to have settled.
  for (const k of [2, 3]) expect(Math.sqrt(couplings[20][k] / couplings[18][k])).toBeCloseTo(rates[k], 1);
});
