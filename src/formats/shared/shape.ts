import { type Scalar, toComplex } from '../../core/numeric/complex.ts';
import type { Rows } from '../../core/numeric/matrix.ts';
import { InputError } from '../../core/problems/input-error.ts';
import { MAX_DEGREE, MAX_DENSE_ORDER } from '../../core/problems/limits.ts';
import type { Problem } from '../../core/problems/problem.ts';
import { validateProblem } from '../../core/problems/validate.ts';

/** A matrix whose entries are not read until its size has been accepted. Indices count from 0. */
export interface Grid {
  height: number;
  width: number;
  at(i: number, j: number): Scalar;
}

/** Adding 0 gives no negative zero. */
export const scalarOf = (re: number, im: number): Scalar => (im === 0 ? re + 0 : [re + 0, im]);

export const sizeOf = (shape: number[]): number => shape.reduce((size, length) => size * length, 1);

/** Why a grid of this size is neither a matrix nor a polynomial, if it is neither. */
export function faultOfSize(height: number, width: number): string | undefined {
  if (height === 0 || width === 0) return 'The matrix is empty.';
  if (height === 1 || width === 1) {
    const degree = height * width - 1;
    return degree > MAX_DEGREE
      ? `A vector is a polynomial, and this one has degree ${degree}; the limit is ${MAX_DEGREE.toLocaleString('en')}.`
      : undefined;
  }
  if (height !== width) return `The matrix is ${height} × ${width}, not square.`;
  return height > MAX_DENSE_ORDER ? `The matrix has order ${height}; the limit is ${MAX_DENSE_ORDER}.` : undefined;
}

export const rowsOf = ({ height, width, at }: Grid): Rows =>
  Array.from({ length: height }, (_, i) => Array.from({ length: width }, (_, j) => at(i, j)));

/** Entries at the same place are added up. They are not asked for until one is needed. */
export function sparseGrid(height: number, width: number, entries: () => Iterable<[number, number, Scalar]>): Grid {
  const isBelow = (index: number, end: number): boolean => Number.isInteger(index) && index >= 0 && index < end;
  if (!isBelow(height, Infinity) || !isBelow(width, Infinity)) {
    throw new InputError(`A sparse matrix claims the size ${height} × ${width}.`);
  }
  const expand = (): Float64Array => {
    const parts = new Float64Array(2 * height * width);
    for (const [i, j, value] of entries()) {
      if (!isBelow(i, height) || !isBelow(j, width)) {
        throw new InputError(`The sparse matrix is ${height} × ${width}, and has no entry (${i + 1}, ${j + 1}).`);
      }
      const [re, im] = toComplex(value);
      parts[2 * (i * width + j)] += re;
      parts[2 * (i * width + j) + 1] += im;
    }
    return parts;
  };
  let parts: Float64Array | undefined;
  return {
    height,
    width,
    at(i, j) {
      parts ??= expand();
      return scalarOf(parts[2 * (i * width + j)], parts[2 * (i * width + j) + 1]);
    },
  };
}

/** A square grid is a matrix, and a single row or column is a polynomial's coefficients. */
export function matrixOrPolynomial(grid: Grid): Problem {
  const { height, width, at } = grid;
  const fault = faultOfSize(height, width);
  if (fault) throw new InputError(fault);
  if (height === width) return validateProblem({ kind: 'matrix', rows: rowsOf(grid) });
  const coefficients = Array.from({ length: height * width }, (_, k) => (height === 1 ? at(0, k) : at(k, 0)));
  return validateProblem({ kind: 'polynomial', coefficients });
}

/** The coefficients keep their order. A single one is taken for what it is alone. */
export function matrixPolynomial(count: number, coefficient: (k: number) => Grid): Problem {
  if (count === 0) throw new InputError('The array is empty.');
  const first = coefficient(0);
  if (count === 1) return matrixOrPolynomial(first);
  const size = first.height;
  if (size === 0) throw new InputError('Coefficient 1 is empty.');
  const order = (count - 1) * size;
  if (order > MAX_DENSE_ORDER) {
    throw new InputError(
      `The matrix polynomial has ${order} eigenvalues (size times degree); the limit is ${MAX_DENSE_ORDER}.`,
    );
  }
  const grids = Array.from({ length: count }, (_, k) => (k === 0 ? first : coefficient(k)));
  for (const [k, { height, width }] of grids.entries()) {
    const named = `Coefficient ${k + 1} is ${height} × ${width}`;
    if (height !== width) throw new InputError(`${named}, not square.`);
    if (height !== size) throw new InputError(`${named}, but coefficient 1 is ${size} × ${size}.`);
  }
  return validateProblem({ kind: 'matrix-polynomial', coefficients: grids.map(rowsOf) });
}
