import { MAX_DEGREE, MAX_STRUCTURED_ORDER } from '../limits.ts';
import { type Example, listOf } from './example.ts';
import * as formulas from './test-polynomials.ts';

const options = { method: 'amvw' };

const smallestFirst = { method: 'companion-generators', shift: 'smallest-first', balance: false };

const from = (
  formula: (degree: number) => number[],
  size: number,
  maxSize: number = MAX_STRUCTURED_ORDER,
): Omit<Example, 'id' | 'title' | 'note'> => ({
  options,
  size,
  maxSize,
  build: (degree) => ({ kind: 'polynomial', coefficients: formula(degree) }),
});

export const POLYNOMIALS: Example[] = [
  {
    id: 'random-polynomial',
    title: 'Random real polynomial',
    note: 'As the degree grows, the roots gather near the unit circle, and only a few stay real.',
    options,
    size: 6,
    maxSize: MAX_STRUCTURED_ORDER,
    seeded: true,
    build: (size, random) => ({ kind: 'polynomial', coefficients: listOf(size + 1, random.normal) }),
  },
  {
    id: 'roots-of-unity',
    title: 'zⁿ − 1',
    note: 'The companion matrix is the cyclic shift. The usual shift is 0, which moves nothing, so an exceptional shift has to start the run.',
    ...from(formulas.rootsOfUnity, 6),
  },
  {
    id: 'all-ones',
    title: '1 + z + … + zⁿ',
    note: 'The roots are those of zⁿ⁺¹ − 1, except 1 itself. They are evenly spread on the unit circle, with one gap.',
    ...from(formulas.allOnes, 6),
  },
  {
    id: 'wilkinson-polynomial',
    title: 'Wilkinson: roots 1, 2, …, n',
    note: 'At degree 20 the coefficients reach 1e19. Rounding them to doubles already moves some roots in the fifth digit.',
    ...from(formulas.wilkinson, 20, 100),
  },
  {
    id: 'scaled-wilkinson',
    title: 'Scaled Wilkinson: roots k/n',
    note: 'Scaling tames the coefficients, but relative changes in them move the roots just as much as before.',
    ...from(formulas.scaledWilkinson, 20, 100),
  },
  {
    id: 'reversed-wilkinson',
    title: 'Reversed Wilkinson: roots 1/k',
    note: 'The roots crowd towards 0. The last coefficient is 1/n!, which at degree 20 is below the rounding error of the first.',
    ...from(formulas.reversedWilkinson, 20, 100),
  },
  {
    id: 'equally-spaced-roots',
    title: 'Equally spaced roots',
    note: 'The roots are 0.2 apart. Unlike Wilkinson’s they lie on both sides of 0, which makes them far better conditioned.',
    ...from(formulas.equallySpacedRoots, 20, 100),
  },
  {
    id: 'powers-of-two',
    title: 'Roots 2ᵏ',
    note: 'At degree 20 the roots run from 2⁻¹⁰ to 2⁹. A tiny backward error does not save the digits of the small ones.',
    ...from(formulas.powersOfTwo, 20, 60),
  },
  {
    id: 'shifted-powers-of-two',
    title: 'Roots 2ᵏ − 3',
    note: 'Half the roots cluster near −3, where rounding the coefficients is enough to scatter them.',
    ...from(formulas.shiftedPowersOfTwo, 20, 60),
  },
  {
    id: 'powers-of-half',
    title: 'Roots 2⁻ᵏ',
    note: 'The coefficients fix every root to nearly full precision, but a method that is only normwise stable loses the small ones.',
    ...from(formulas.powersOfHalf, 20, 44),
  },
  {
    id: 'chebyshev',
    title: 'Chebyshev',
    note: 'The roots are cos((2k − 1)π/2n). Those near ±1 lie closest together and are the most sensitive.',
    ...from(formulas.chebyshev, 8, 200),
  },
  {
    id: 'truncated-exponential',
    title: 'Truncated exponential',
    note: 'The exponential has no zeros, so the roots of its Taylor polynomial move outwards as the degree grows, along a horseshoe.',
    ...from(formulas.truncatedExponential, 20, 100),
  },
  {
    id: 'bernoulli',
    title: 'Bernoulli',
    note: 'The roots are symmetric about the real axis and about the line Re z = 1/2.',
    ...from(formulas.bernoulli, 20, 100),
  },
  {
    id: 'sparse-palindromic',
    title: 'Palindromic, three terms',
    note: 'The roots come in close pairs, one just inside the unit circle and its mirror image just outside. The degree is even.',
    ...from(formulas.sparsePalindromic, 8),
  },
  {
    id: 'dense-palindromic',
    title: 'Palindromic, all terms',
    note: 'The coefficients read the same both ways, so with each root z, 1/z is a root too. The degree is even.',
    ...from(formulas.densePalindromic, 8),
  },
  {
    id: 'four-terms',
    title: 'Four terms, two far roots',
    note: 'From degree 4 on, one root is near 2000 and one near −1/2000; the others stay close to the unit circle.',
    ...from(formulas.fourTerms, 8),
  },
  {
    id: 'circle-and-reciprocals',
    title: 'Unit circle and roots 1/k',
    note: 'Up to 20 roots 1/2, 1/3, … lie inside the unit circle, and all the others on it.',
    ...from(formulas.circleAndReciprocals, 9),
  },
  {
    id: 'circle-and-powers-of-half',
    title: 'Unit circle and roots 2⁻ᵏ',
    note: 'Up to 40 roots 1/2, 1/4, … lie inside the unit circle, and all the others on it.',
    ...from(formulas.circleAndPowersOfHalf, 9),
  },
  {
    id: 'smallest-reciprocals',
    title: 'Few of many: roots 1/k',
    note: 'From degree 41 on, 20 roots 1/2, …, 1/21 lie inside the unit circle. Only those are sought, in time linear in the degree. They are ill conditioned, so expect two digits.',
    ...from(formulas.circleAndReciprocals, 100, MAX_DEGREE),
    options: { ...smallestFirst, count: 20 },
  },
  {
    id: 'smallest-powers-of-half',
    title: 'Few of many: roots 2⁻ᵏ',
    note: 'From degree 81 on, 40 roots 1/2, …, 2⁻⁴⁰ lie inside the unit circle. They come out smallest first, to nearly full precision, and a higher degree takes no more sweeps.',
    ...from(formulas.circleAndPowersOfHalf, 100, MAX_DEGREE),
    options: { ...smallestFirst, count: 40 },
  },
  {
    id: 'generator-breakdown',
    title: 'Generators break down',
    note: 'At degree 20, Wilkinson’s polynomial defeats QR on generators: rounding errors grow until they describe another matrix. Companion QR (AMVW) solves it.',
    ...from(formulas.wilkinson, 20, 100),
    options: smallestFirst,
  },
];
