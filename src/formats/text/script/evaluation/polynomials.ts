import { add, type Complex, multiply, negate } from '../../../../core/numeric/complex.ts';
import { InputError } from '../../../../core/problems/input-error.ts';
import type { Arguments } from './arguments.ts';
import { type Constructor, nth } from './constructor.ts';
import { countOf, isVector, numberValue, type Value } from './values.ts';

export const polynomial =
  (ascending: boolean): Constructor =>
  (given) => {
    const list = given.vector(0);
    const [domain, window] = ['domain', 'window'].map((name) => given.optional(-1, name)?.data.join() ?? '-1,0,1,0');
    if (domain !== window) throw new InputError('A polynomial whose domain is not its window is not read.');
    given.node(-1, 'symbol');
    if (list.isPolynomial) return list;
    return {
      ...given.arrays.map(list, (z, _, k) => (ascending ? nth(list, list.width - 1 - k) : z)),
      isPolynomial: true,
    };
  };

function convolved({ arrays }: Arguments, a: Value, b: Value): Value {
  const [m, n] = [countOf(a), countOf(b)];
  arrays.spend(m * n);
  return arrays.vector(m + n - 1, (k) => {
    let sum: Complex = [0, 0];
    for (let j = Math.max(0, k - n + 1); j <= Math.min(k, m - 1); j++)
      sum = add(sum, multiply(nth(a, j), nth(b, k - j)));
    return sum;
  });
}

export function convolution(given: Arguments): Value {
  const [a, b] = [given.value(0), given.value(1)];
  if ([a, b].some((value) => value.isPolynomial || (value.rank === 2 && value.height > 1)))
    throw new InputError(`${given.name} is read only for two rows of numbers.`);
  return convolved(given, a, b);
}

/** SymPy's `Poly` takes coefficients, and the `poly` of MATLAB and NumPy takes roots. */
export function poly(given: Arguments): Value {
  if (given.name === 'Poly' && given.language === 'python') {
    given.node(1);
    return polynomial(false)(given);
  }
  const roots = given.value(0);
  if (!isVector(roots) || given.name !== 'poly' || given.language === 'r' || given.language === 'julia')
    throw new InputError(`This ${given.name} is not computed here. Paste its result instead.`);
  let product = numberValue(1);
  for (let k = 0; k < countOf(roots); k++) {
    const factor = given.arrays.vector(2, (j) => (j === 0 ? 1 : negate(nth(roots, k))));
    product = convolved(given, product, factor);
  }
  return product;
}
