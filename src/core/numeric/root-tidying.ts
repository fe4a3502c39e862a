import { repulsion } from './aberth.ts';
import { abs, add, type Complex, conjugate, distance, divide, multiply, polar, scale, subtract } from './complex.ts';
import { evaluateAt, horner, type Polynomial } from './horner.ts';

export interface BoundedRoots {
  roots: Complex[];
  /** How far each may be from its true root. */
  bounds: number[];
}

function move({ roots, bounds }: BoundedRoots, k: number, to: Complex): void {
  bounds[k] += distance(roots[k], to);
  roots[k] = to;
}

/** The places of the roots in a disc. The real parts alone rule out most. */
function within(roots: Complex[], centre: Complex, radius: number): number[] {
  const re = centre[0];
  const places: number[] = [];
  for (let j = 0; j < roots.length; j++) {
    if (Math.abs(roots[j][0] - re) <= radius && distance(centre, roots[j]) <= radius) places.push(j);
  }
  return places;
}

const NODES = 32;

/** ∮ (z − centre) (p′/p − Σ 1/(z − x)) dz / 2πi: the sum of the errors of the approximations inside the circle. */
function sumOfErrors(p: Polynomial, roots: Complex[], centre: Complex, radius: number): Complex {
  let sum: Complex = [0, 0];
  for (let node = 0; node < NODES; node++) {
    const arm = polar(radius, (2 * Math.PI * (node + 0.5)) / NODES);
    const z = add(centre, arm);
    sum = add(sum, multiply(multiply(arm, divide(arm, z)), subtract(horner(p, z, true).logSlope, repulsion(z, roots))));
  }
  return scale(sum, 1 / NODES);
}

/**
 * The approximations of a multiple root stop anywhere in a cloud, but the mean of the true roots is well conditioned.
 * Where p vanishes at that mean too, they all move there.
 */
export function gatherMultipleRoots(p: Polynomial, found: BoundedRoots): void {
  const { roots, bounds } = found;
  const seen = new Set<number>();
  for (const [k, x] of roots.entries()) {
    if (seen.has(k)) continue;
    const cloud = within(roots, x, bounds[k]).filter((j) => distance(x, roots[j]) <= bounds[j] && !seen.has(j));
    if (cloud.length < 2) continue;
    for (const j of cloud) seen.add(j);
    let centre = cloud.reduce<Complex>((sum, j) => add(sum, scale(roots[j], 1 / cloud.length)), [0, 0]);
    const members = new Set(cloud);
    const room = roots.reduce(
      (least, y, j) => (members.has(j) ? least : Math.min(least, distance(centre, y))),
      4 * abs(centre),
    );
    const spread = cloud.reduce((most, j) => Math.max(most, distance(centre, roots[j])), 0);
    // Wide enough for p to be accurate on the circle, and no wider, since rounding errors grow with it.
    const radius = Math.min(room / 2, spread * 2 ** (2 + 56 / cloud.length));
    if (radius <= 2 * spread) continue;
    const trial = roots.slice();
    for (let round = 0; round < 2; round++) {
      centre = add(centre, scale(sumOfErrors(p, trial, centre, radius), 1 / cloud.length));
      for (const j of cloud) trial[j] = centre;
    }
    const { value, noise } = evaluateAt(p, centre);
    if (value <= noise) for (const j of cloud) move(found, j, centre);
  }
}

/** For a real polynomial: roots that are real, or conjugate, within their bounds become exactly so. */
export function restoreSymmetry(found: BoundedRoots): void {
  const { roots, bounds } = found;
  const settled = new Uint8Array(roots.length);
  for (let k = 0; k < roots.length; k++) {
    if (settled[k]) continue;
    const mirror = conjugate(roots[k]);
    let [partner, least] = [k, distance(mirror, roots[k])];
    for (let j = k + 1; j < roots.length && least > 0; j++) {
      if (Math.abs(roots[j][0] - mirror[0]) >= least) continue;
      const gap = distance(mirror, roots[j]);
      if (gap < least && !settled[j]) [partner, least] = [j, gap];
    }
    if (least > bounds[k] + bounds[partner]) continue;
    const mean = add(mirror, scale(subtract(roots[partner], mirror), 0.5));
    move(found, partner, partner === k ? [mean[0], 0] : mean);
    move(found, k, conjugate(roots[partner]));
    settled[partner] = 1;
  }
}

/** Drops a part so much smaller than the other that it is the iteration's own rounding error, and turns −0 into 0. */
export function withoutDust(x: Complex): Complex {
  const dust = 2 ** -80 * abs(x);
  return [Math.abs(x[0]) <= dust ? 0 : x[0], Math.abs(x[1]) <= dust ? 0 : x[1]];
}
