import { conjugate } from '../../../../core/numeric/complex.ts';
import { InputError } from '../../../../core/problems/input-error.ts';
import { type Constructor, converted, vectorOf } from './constructor.ts';
import { array, integer, matrix, numerical } from './conversions.ts';
import { divided, entrywise, matrixPower, matrixProduct, SOLVES_SYSTEM } from './operators.ts';
import { convolution, poly, polynomial } from './polynomials.ts';
import { colon, linspace, range } from './ranges.ts';
import { bound, dot, kron, length, mirrored, reshape, reversed, size, stacked, triangle } from './rearranging.ts';
import { banded, diag, diagm, diags, eye, fill, filled, full, toeplitz } from './shapes.ts';
import { numberValue } from './values.ts';

const BY_NAMES: [names: string, make: Constructor][] = [
  [
    'float float32 float64 double single longdouble complex64 complex128 complexf64 astype copy clone deepcopy collect numpy tolist',
    converted,
  ],
  ['n evalf vpa', numerical],
  ['to cpu cuda detach', converted],
  ['s sym big sympify mpf matrixform tableform normal sparse todense print println disp display pprint', converted],
  ['createrealmatrix array2drowrealmatrix', converted],
  ['int int8 int16 int32 int64 uint8 uint16 uint32 uint64 integer', integer],
  [
    'array asarray toarray tensor as_tensor floattensor doubletensor from_numpy constant csr_array csc_array coo_array structure',
    array,
  ],
  ['matrix mat asmatrix immutablematrix csr_matrix csc_matrix coo_matrix', matrix],
  ['vstack row_stack', stacked('down')],
  ['hstack column_stack', stacked('across')],
  ['conv convolve polymul', convolution],
  ['poly', poly],
  [
    'rational fraction',
    (given) => entrywise(given.arrays, given.value(0), given.optional(1) ?? numberValue(1), divided),
  ],
  [
    'c',
    (given) =>
      vectorOf(
        given,
        given.arrays.join(
          given.allWithNamed().map((part) => given.arrays.flat(part, true)),
          'across',
        ),
      ),
  ],
  [
    'rbind vcat vertcat',
    (given) => (given.language === 'r' ? bound('down')(given) : given.arrays.join(given.all(), 'down')),
  ],
  ['cbind hcat horzcat', bound('across')],
  ['zeros', (given) => filled(given, given.sizes(0, 'shape'), 0)],
  ['ones', (given) => filled(given, given.sizes(0, 'shape'), 1)],
  ['fill rep constantarray', fill],
  ['full', full],
  ['eye speye identity identitymatrix i', eye],
  ['diag diagonal diagonalmatrix', diag],
  ['diagm', diagm],
  ['diags', diags],
  [
    'tridiagonal',
    (given) =>
      banded(given, [
        [given.value(0), -1],
        [given.value(1), 0],
        [given.value(2), 1],
      ]),
  ],
  [
    'symtridiagonal',
    (given) =>
      banded(given, [
        [given.value(1), -1],
        [given.value(0), 0],
        [given.value(1), 1],
      ]),
  ],
  ['toeplitz toeplitzmatrix', toeplitz],
  [':', colon],
  ['range arange', range],
  ['linspace', linspace],
  ['reshape arrayreshape', reshape],
  ['kron kronecker kroneckerproduct', kron],
  ['triu', triangle(1)],
  ['tril', triangle(-1)],
  ['symmetric', mirrored((z) => z)],
  ['hermitian', mirrored(conjugate)],
  ['t transpose', (given) => given.arrays.transposed(converted(given))],
  [
    'h adjoint ctranspose conjugatetranspose',
    (given) => given.arrays.map(given.arrays.transposed(converted(given)), conjugate),
  ],
  ['conjugate', (given) => given.arrays.map(converted(given), conjugate)],
  ['real re', (given) => given.arrays.map(converted(given), ([re]) => re)],
  ['imag im', (given) => given.arrays.map(converted(given), ([, im]) => im)],
  ['matmul mtimes', (given) => matrixProduct(given.arrays, converted(given), given.value(1))],
  ['dot', dot],
  [
    'mldivide',
    () => {
      throw new InputError(SOLVES_SYSTEM);
    },
  ],
  ['matrix_power matrixpower mpower', (given) => matrixPower(given.arrays, converted(given), given.value(1))],
  ['flip fliplr flipud rev reverse', reversed],
  ['size shape', size],
  ['length len', length],
  ['poly1d', polynomial(false)],
  ['polynomial', polynomial(true)],
];

/** The functions that make or rearrange an array, by their names in lower case. */
export const CONSTRUCTORS: Record<string, Constructor> = Object.fromEntries(
  BY_NAMES.flatMap(([names, make]) => names.split(' ').map((name) => [name, make])),
);
