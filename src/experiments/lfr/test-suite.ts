import * as formulas from '../../core/problems/gallery/test-polynomials.ts';

const TABLE_1: [name: string, coefficients: (degree: number) => number[]][] = [
  ['Wilkinson', formulas.wilkinson],
  ['Equally spaced roots', formulas.equallySpacedRoots],
  ['Reversed Wilkinson', formulas.reversedWilkinson],
  ['Roots 2ᵏ', formulas.powersOfTwo],
  ['Roots 2ᵏ − 3', formulas.shiftedPowersOfTwo],
  ['Chebyshev', formulas.chebyshev],
  ['1 + z + … + zⁿ', formulas.allOnes],
  ['Bernoulli', formulas.bernoulli],
  ['Palindromic, three terms', formulas.sparsePalindromic],
  ['Palindromic, all terms', formulas.densePalindromic],
  ['Four terms', formulas.fourTerms],
];

/** A polynomial of the paper's Table 1, by its number there, made monic. */
export function testPolynomial(number: number, degree: number): { label: string; coefficients: number[] } {
  const [name, formula] = TABLE_1[number - 1];
  const given = formula(degree);
  return { label: `${number}. ${name}`, coefficients: given.map((x) => x / given[0]) };
}
