import type { ProblemOf } from '../../core/problems/problem.ts';

/** Example 1 of Vandebril, Van Barel and Mastronardi, "An implicit QR algorithm for symmetric semiseparable matrices". */
const LOWER = [
  [1.2738],
  [-5.7004e-1, 2.2236],
  [1.2664e-1, -4.9398e-1, 2.5026],
  [-1.6459e-4, 6.4202e-4, -3.2527e-3, 1e2],
  [1.5753e-12, -1.5858e-13, 1.5679e-12, 4.803e-8, 1e5],
];

export const FIVE_BY_FIVE: number[][] = LOWER.map((row, i) => LOWER.map((other, j) => row[j] ?? other[i]));

/** The Givens-vector form nearest column by column. The solver's own would refuse a matrix given to five digits. */
export function fitGivensVector(rows: number[][]): ProblemOf<'semiseparable'> {
  const last = rows.length - 1;
  const [c, s, v]: number[][] = [[], [], [rows[last][last]]];
  let direction = [1];
  for (let k = last - 1; k >= 0; k--) {
    const below = direction.reduce((sum, x, i) => sum + x * rows[k + 1 + i][k], 0);
    const length = Math.hypot(rows[k][k], below);
    c.unshift(rows[k][k] / length);
    s.unshift(below / length);
    v.unshift(length);
    direction = [c[0], ...direction.map((x) => s[0] * x)];
  }
  return { kind: 'semiseparable', c, s, v };
}
