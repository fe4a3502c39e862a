import { polar } from '../../../src/core/numeric/complex.ts';
import { type Matrix, product, tabulate } from '../../../src/core/numeric/matrix.ts';
import { seededRandom } from '../../../src/core/numeric/random.ts';

/** A Fourier matrix with random phases on its rows. */
export function unitary(size: number, seed: number): Matrix {
  const random = seededRandom(seed);
  const phases = Array.from({ length: size }, random.uniform);
  return tabulate(size, size, (i, j) => polar(size ** -0.5, 2 * Math.PI * (phases[i] + ((i * j) % size) / size)));
}

export function withSingularValues(height: number, width: number, values: number[]): Matrix {
  const diagonal = tabulate(height, width, (i, j) => (i === j ? (values[i] ?? 0) : 0));
  return product(product(unitary(height, 1), diagonal), unitary(width, 2));
}
