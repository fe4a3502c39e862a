import {
  add,
  type Complex,
  complexAt,
  conjugate,
  divide,
  multiply,
  negate,
  setComplexAt,
  subtract,
} from '../../numeric/complex.ts';
import { cosine, type Rotations, sine } from '../../rotations/rotations.ts';
import { factor } from './factor.ts';
import { type Iterate, plusLowRank } from './state.ts';
import { dot, reversedAdjoint, solveTriangle, triangleOf, triangleTimes } from './triangle.ts';

// The paper's Methods 1, 2 and 4. They find the last column x and the first row y of the next B, and keep t = 1.

type Update = (before: Iterate, after: Iterate, shift: Complex) => { x: Complex[]; y: Complex[] };

const unit = (size: number, place: number): Complex[] => Array.from({ length: size }, (_, i) => [+(i === place), 0]);

function timesQ(q: Rotations, vector: Complex[]): Complex[] {
  const x = vector.slice();
  for (let i = x.length - 2; i >= 0; i--) {
    const [c, s, pair] = [cosine(q, i), sine(q, i), [x[i], x[i + 1]]];
    [x[i], x[i + 1]] = [dot([c, negate(conjugate(s))], pair), dot([s, conjugate(c)], pair)];
  }
  return x;
}

function timesAdjointQ(q: Rotations, vector: Complex[]): Complex[] {
  const x = vector.slice();
  for (let i = 0; i < x.length - 1; i++) {
    const [c, s, pair] = [cosine(q, i), sine(q, i), [x[i], x[i + 1]]];
    [x[i], x[i + 1]] = [dot([conjugate(c), conjugate(s)], pair), dot([negate(s), c], pair)];
  }
  return x;
}

const rowTimesQ = (row: Complex[], q: Rotations): Complex[] => timesAdjointQ(q, row.map(conjugate)).map(conjugate);

/** Method 1: B = (R Q + μI) − U Vᴴ. */
const bySubtraction: Update = (before, after, shift) => {
  const { q, active: n } = after;
  const r = triangleOf(after, before);
  const entryOfB = (x: Complex, i: number, j: number): Complex =>
    subtract(i === j ? add(x, shift) : x, plusLowRank(after, [0, 0], i, j));
  const firstRow = triangleTimes(reversedAdjoint(r, n), unit(n, n - 1))
    .map(conjugate)
    .reverse();
  return {
    x: triangleTimes(r, timesQ(q, unit(n, n - 1))).map((x, i) => entryOfB(x, i, n - 1)),
    y: rowTimesQ(firstRow, q).map((y, j) => entryOfB(y, 0, j)),
  };
};

/** Method 2: Qᴴ B Q, where B = Q₀ R₀⁻ᴴ comes from a second factorization, without a shift. */
const bySolving: Update = (before, { q, active: n }) => {
  factor(before, [0, 0]);
  const r = triangleOf(before, before);
  const solved = solveTriangle(reversedAdjoint(r, n), timesQ(q, unit(n, n - 1)).reverse()).reverse();
  return {
    x: timesAdjointQ(q, timesQ(before.q, solved)),
    y: timesAdjointQ(q, solveTriangle(r, timesAdjointQ(before.q, timesQ(q, unit(n, 0))))).map(conjugate),
  };
};

/** Method 4: y from the first two rows of B, and x by substitution in Aᴴ x = eₙ. */
const bySubstitution: Update = (before, { a, b, u1, u2, v1, v2, q, active: n }) => {
  const entryOfB = (i: number, j: number): Complex =>
    i > j
      ? subtract(complexAt(before.b, j), plusLowRank(before, [0, 0], i, j))
      : multiply(complexAt(before.z, i), complexAt(before.w, j));
  const weights = [cosine(q, 0), sine(q, 0)].map(conjugate);
  const mixed = Array.from({ length: n }, (_, j) => dot(weights, [entryOfB(0, j), entryOfB(1, j)]));
  const y = rowTimesQ(mixed, q);
  const x = [y[n - 1]];
  let sums = unit(3, -1);
  for (let j = 0; j < n - 1; j++) {
    const above = dot([conjugate(y[j]), complexAt(v1, j), complexAt(v2, j)], sums);
    const known = add(above, multiply(conjugate(complexAt(a, j)), x[j]));
    x.push(divide(negate(known), conjugate(complexAt(b, j))));
    const row = [divide(x[j], y[n - 1]), complexAt(u1, j), complexAt(u2, j)];
    sums = row.map((part, k) => add(sums[k], multiply(conjugate(part), x[j])));
  }
  return { x, y };
};

const UPDATES = { 1: bySubtraction, 2: bySolving, 4: bySubstitution };

/** Sets z and w, the rest of the step being done. `before` is a copy from before the step, and is used up. */
export function updateUnscaled(method: keyof typeof UPDATES, before: Iterate, after: Iterate, shift: Complex): void {
  const { x, y } = UPDATES[method](before, after, shift);
  for (let i = 0; i < after.active; i++) {
    setComplexAt(after.z, i, divide(x[i], y[after.active - 1]));
    setComplexAt(after.w, i, y[i]);
  }
}
