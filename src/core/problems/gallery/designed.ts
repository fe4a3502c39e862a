import { type Complex, conjugate, isZero, multiply, phase, subtract, toScalar } from '../../numeric/complex.ts';
import { generateReflector, reflectRows } from '../../numeric/householder.ts';
import { adjoint, entry, frobeniusNorm, identity, type Matrix, product, sum, tabulate } from '../../numeric/matrix.ts';
import { type Random, seededRandom } from '../../numeric/random.ts';
import type { Problem } from '../problem.ts';
import { matrixOf } from './example.ts';
import { randomUnitary } from './random-unitary.ts';

/** The kinds of problem that can be given a spectrum, the freest first. */
export const FAMILIES = ['complex', 'real', 'symmetric', 'unitary', 'polynomial', 'real-polynomial'] as const;

export type Family = (typeof FAMILIES)[number];

export interface Design {
  points: Complex[];
  /** Henrici's departure from normality: the Frobenius norm of the Schur form above its diagonal. */
  departure: number;
  seed: number;
}

export const hasPairs = (family: Family): boolean => family === 'real' || family === 'real-polynomial';
export const hasDeparture = (family: Family): boolean => family === 'complex' || family === 'real';

/** The nearest eigenvalue that the family allows. */
export function constrain(point: Complex, family: Family): Complex {
  if (family === 'symmetric') return [point[0], 0];
  if (family === 'unitary') return isZero(point) ? [1, 0] : phase(point);
  return point;
}

/** The eigenvalues that each point stands for: in a real family, one off the axis brings its conjugate. */
const groupsOf = (points: Complex[], family: Family): Complex[][] =>
  points
    .map((point) => constrain(point, family))
    .map((z) => (hasPairs(family) && z[1] !== 0 ? [z, conjugate(z)] : [z]));

export const spectrumOf = (points: Complex[], family: Family): Complex[] => groupsOf(points, family).flat();

function randomOrthogonal(size: number, random: Random): Matrix {
  const q = identity(size);
  const v = new Float64Array(2 * size);
  for (let first = size - 2; first >= 0; first--) {
    const column = tabulate(size, 1, (i) => (i >= first ? random.normal() : 0));
    generateReflector(v, column, first, 0);
    reflectRows(q, v, first, first);
  }
  return q;
}

/** A conjugate pair is a normal 2 × 2 block, so all of the departure lies outside the blocks. */
function schurForm(groups: Complex[][], departure: number, real: boolean, random: Random): Matrix {
  const values = groups.flat();
  const owner = groups.flatMap((group, k) => group.map(() => k));
  const { length } = values;
  const normal = tabulate(length, length, (i, j) => {
    if (owner[i] !== owner[j]) return 0;
    return real ? values[i][i === j ? 0 : 1] : values[i];
  });
  const draw = real ? random.normal : random.complexNormal;
  const above = tabulate(length, length, (i, j) => (owner[i] < owner[j] ? draw() : 0));
  const factor = departure / (frobeniusNorm(above) || 1);
  return sum(normal, { ...above, data: above.data.map((x) => factor * x) });
}

function polynomialWith(roots: Complex[], real: boolean): Problem {
  let expanded: Complex[] = [[1, 0]];
  for (const root of roots) {
    const padded: Complex[] = [...expanded, [0, 0]];
    expanded = padded.map((x, k) => (k === 0 ? x : subtract(x, multiply(root, padded[k - 1]))));
  }
  return { kind: 'polynomial', coefficients: expanded.map(([re, im]) => toScalar(re, real ? 0 : im)) };
}

/** Q T Qᴴ for a seeded unitary Q, or the monic polynomial with these roots. */
export function designProblem({ points, departure, seed }: Design, family: Family): Problem {
  const groups = groupsOf(points, family);
  const real = hasPairs(family) || family === 'symmetric';
  if (family === 'polynomial' || family === 'real-polynomial') return polynomialWith(groups.flat(), real);
  const random = seededRandom(seed);
  const size = groups.flat().length;
  const q = (real ? randomOrthogonal : randomUnitary)(size, random);
  const a = product(product(q, schurForm(groups, hasDeparture(family) ? departure : 0, real, random)), adjoint(q));
  return matrixOf(size, (i, j) => {
    const [re, im] = family === 'symmetric' && i < j ? entry(a, j, i) : entry(a, i, j);
    return toScalar(re, real ? 0 : im);
  });
}
