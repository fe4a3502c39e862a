import { balance } from '../../methods/shared/dense/balance.ts';
import { abs, add, type Complex, complexAt, conjugate, distance, EPS, scale } from '../../numeric/complex.ts';
import { leastSingularValueOf } from '../../numeric/least-singular-value.ts';
import {
  adjoint,
  entry,
  frobeniusNorm,
  ldexpMatrix,
  type Matrix,
  productWithTranspose,
  stackRows,
  tabulate,
  transpose,
} from '../../numeric/matrix.ts';
import { largestMagnitude, ldexp, ldexpComplex } from '../../numeric/scaling.ts';
import { mirrorImage, reversed, triangularEigenvector } from '../../numeric/triangular.ts';
import { quickSchurForm } from '../../run/decomposition.ts';
import type { Reference } from './estimate.ts';
import type { FormedMatrix } from './formed-matrix.ts';
import { measureResiduals } from './measured-residual.ts';

interface Eigenvectors {
  right: Float64Array;
  left: Float64Array;
  condition: number;
}

/** The unit vectors of entry k of T, with every gap between eigenvalues taken to be at least `leastPivot`. */
function eigenvectorsAt(t: Matrix, mirror: Matrix, k: number, leastPivot: number): Eigenvectors {
  const right = triangularEigenvector(t, k, { leastPivot });
  const left = reversed(triangularEigenvector(mirror, t.height - 1 - k, { leastPivot }));
  // Entry k is the only one in which both are nonzero.
  return { right, left, condition: 1 / (abs(complexAt(right, k)) * abs(complexAt(left, k))) };
}

const BISECTIONS = 7;

/**
 * The r for which r = δ κ(r), where κ(r) is the condition number when no gap counts as less than r. In a Jordan block
 * of order m it is δ^(1/m), where δ κ would be absurdly large.
 */
function softenedRadius(conditionAt: (r: number) => number, perturbation: number, most: number): number {
  let [low, high] = [perturbation, most];
  for (let step = 0; step < BISECTIONS && high > 2 * low; step++) {
    const middle = Math.sqrt(low * high);
    if (perturbation * conditionAt(middle) <= middle) high = middle;
    else low = middle;
  }
  return high;
}

/** For each disc, the distance from its centre to the far side of the chain of overlapping discs that it is part of. */
function clusterExtents(centres: Complex[], radii: number[]): number[] {
  const extents: number[] = [];
  const unvisited = new Set(centres.keys());
  for (const first of unvisited) {
    const cluster = [first];
    unvisited.delete(first);
    for (const k of cluster) {
      for (const j of unvisited) {
        if (distance(centres[k], centres[j]) > radii[k] + radii[j]) continue;
        unvisited.delete(j);
        cluster.push(j);
      }
    }
    for (const k of cluster) extents[k] = Math.max(...cluster.map((j) => distance(centres[k], centres[j]) + radii[j]));
  }
  return extents;
}

/** In radii of a disc. Within the margin of δ it makes no difference whether so small a cluster is searched. */
const SMALL_CLUSTER = 8;
// biome-ignore format: four directions
const COMPASS: Complex[] = [[0, 1], [0, -1], [1, 0], [-1, 0]];

/** For a matrix whose largest entry is near one. docs/accuracy.md explains the three estimates, of which the least holds. */
function referencesOfUnitMatrix(formed: FormedMatrix): Reference[] {
  const { a, uncertainty } = formed;
  const [order, norm] = [a.height, frobeniusNorm(a)];
  const perturbation = order * (10 * EPS * norm + frobeniusNorm(uncertainty));
  const diameter = 2 * (norm + perturbation);
  const schur = quickSchurForm(a);
  if (!schur)
    return Array.from({ length: order }, () => ({
      value: [0, 0],
      bound: diameter,
      condition: Number.POSITIVE_INFINITY,
    }));

  const { p, t } = schur;
  const mirror = mirrorImage(t);
  const values = Array.from({ length: order }, (_, k) => entry(t, k, k));
  const vectors = values.map((_, k) => eigenvectorsAt(t, mirror, k, perturbation));
  const rights = productWithTranspose(stackRows(vectors.map(({ right }) => right)), p);
  const lefts = productWithTranspose(stackRows(vectors.map(({ left }) => left)), p);
  const gaps = values.map((x, k) => Math.min(...values.map((y, j) => (j === k ? diameter : distance(x, y)))));
  const normwise = vectors.map(({ condition }) => Math.min(diameter, perturbation * condition));
  const radii = normwise.map((radius, k) =>
    radius <= gaps[k] ? radius : softenedRadius((r) => eigenvectorsAt(t, mirror, k, r).condition, perturbation, radius),
  );
  const extents = clusterExtents(
    values,
    radii.map((radius) => 2 * radius),
  );
  const flipped = { a: adjoint(a), uncertainty: transpose(uncertainty) };
  const ofRights = measureResiduals(formed, values, rights, lefts);
  const ofLefts = measureResiduals(flipped, values.map(conjugate), lefts, rights);
  const backwardError = Math.max(...[...ofRights, ...ofLefts].map(({ length }) => length));
  const leastSingularValue = leastSingularValueOf(t, 0.1);
  // Among very sensitive eigenvalues, the pseudospectrum can go on far beyond the disc that first order gives to one.
  const outgrowsDisc = (k: number): boolean =>
    extents[k] > SMALL_CLUSTER * normwise[k] &&
    COMPASS.some((way) => leastSingularValue(add(values[k], scale(way, 2 * normwise[k]))) <= perturbation);
  return values.map((value, k) => {
    const [{ condition }, right, left] = [vectors[k], ofRights[k], ofLefts[k]];
    const overGaps = (weight: (j: number) => number): number =>
      values.reduce((sum, y, j) => sum + weight(j) / (j === k ? gaps[k] : distance(value, y)), 0);
    // The norm of (zI − T)⁻¹ between this eigenvalue and the others. Well outside their discs, the radii bound it.
    const crowding = overGaps((j) => radii[j]);
    const resolvent = crowding < 0.5 ? crowding / perturbation : overGaps((j) => vectors[j].condition);
    const apart = gaps[k] > perturbation && resolvent * backwardError < 0.1;
    const firstOrder = crowding >= 1 && outgrowsDisc(k) ? diameter : normwise[k];
    const measured = condition * (1.5 * right.weighted + 4 * resolvent * right.length * left.length);
    return { value, bound: Math.min(firstOrder, extents[k], apart ? measured : diameter), condition };
  });
}

const largestOf = ({ a, uncertainty }: FormedMatrix): number =>
  Math.max(largestMagnitude(a.data), largestMagnitude(uncertainty.data));

function referencesOf({ a, uncertainty }: FormedMatrix, scaledBy: number): Reference[] {
  const largest = largestOf({ a, uncertainty });
  if (largest === 0) return Array.from({ length: a.height }, () => ({ value: [0, 0], bound: 0, condition: 1 }));
  const exponent = Math.round(Math.log2(largest));
  const shrunk = (b: Matrix): Matrix => ldexpMatrix(b, -exponent);
  return referencesOfUnitMatrix({ a: shrunk(a), uncertainty: shrunk(uncertainty) }).map((reference) => ({
    ...reference,
    value: ldexpComplex(reference.value, exponent + scaledBy),
    bound: ldexp(reference.bound, exponent + scaledBy) + 2 * Number.MIN_VALUE,
  }));
}

/** The eigenvalues of a Schur form of the balanced matrix, which has the same ones and is usually better conditioned. */
export function schurReferences(formed: FormedMatrix & { exponent: number }): Reference[] {
  // Balancing would round a tiny matrix, which no bound allows for. Enlarging it first is exact.
  const lift = Math.max(0, -Math.round(Math.log2(largestOf(formed) || 1)));
  const a = ldexpMatrix(formed.a, lift);
  const exponents = new Int32Array(a.height);
  balance(a, exponents);
  const uncertainty = tabulate(a.height, a.width, (i, j) =>
    ldexpComplex(entry(formed.uncertainty, i, j), lift + exponents[j] - exponents[i]),
  );
  return referencesOf({ a, uncertainty }, formed.exponent - lift);
}
