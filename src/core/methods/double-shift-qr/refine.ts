import { abs, add, type Complex, divide, multiply, scale, subtract } from '../../numeric/complex.ts';
import type { Range } from '../../numeric/matrix.ts';
import { type RealMatrix, realEntry } from '../../numeric/real-matrix.ts';

const SECANT_STEPS = 60;

/** det(H − zI) for a small Hessenberg window, by expanding each leading minor along its last column. */
function characteristic(matrix: RealMatrix, { first, last }: Range, z: Complex): Complex {
  const minors: Complex[] = [[1, 0]];
  for (let k = first; k <= last; k++) {
    let minor = multiply(subtract([realEntry(matrix, k, k), 0], z), minors[k - first]);
    for (let i = k - 1, chain = 1; i >= first; i--) {
      chain *= -realEntry(matrix, i + 1, i);
      minor = add(minor, scale(minors[i - first], chain * realEntry(matrix, i, k)));
    }
    minors.push(minor);
  }
  return minors[last - first + 1];
}

/** The best estimate of one of the window's eigenvalues that secant steps from two guesses come upon. */
export function refineShift(matrix: RealMatrix, window: Range, guess: Complex, otherGuess: Complex): Complex {
  const sample = (z: Complex): { z: Complex; value: Complex } => ({ z, value: characteristic(matrix, window, z) });
  let [previous, current] = [sample(guess), sample(otherGuess)];
  let best = current;
  // Once converged, a step divides by zero; what follows is never the best.
  for (let step = 0; step < SECANT_STEPS; step++) {
    const share = divide(current.value, subtract(current.value, previous.value));
    [previous, current] = [current, sample(subtract(current.z, multiply(share, subtract(current.z, previous.z))))];
    if (abs(current.value) < abs(best.value)) best = current;
  }
  return best.z;
}
