import { extent, max } from 'd3-array';
import type { Complex } from '../../core/numeric/complex.ts';
import { type Axis, unitExponent } from './axis.ts';

export interface PlaneAxes {
  x: Axis;
  y: Axis;
}

/** A shift further than this many spans from the eigenvalues is left outside, or it would squeeze them into a dot. */
const SHIFT_REACH = 1;
/** Relative to the largest number. Below it the ticks would need too many digits. */
const SMALLEST_SPAN = 0.02;
const PADDING = 1.18;

/** A rectangle of the complex plane, given in units of 10^exponent. */
export function planeAxes(centre: Complex, spans: Complex, exponent = 0): PlaneAxes {
  const [x, y] = ['Real part', 'Imaginary part'].map(
    (label, k): Axis => ({ label, domain: [centre[k] - spans[k] / 2, centre[k] + spans[k] / 2], exponent, grid: true }),
  );
  return { x, y };
}

function boundsOf(points: Complex[]): { centre: Complex; spans: Complex } {
  const [[left = 0, right = 0], [bottom = 0, top = 0]] = [0, 1].map((part) => extent(points, (z) => z[part]));
  return { centre: [(left + right) / 2, (bottom + top) / 2], spans: [right - left, top - bottom] };
}

/** Holds all the eigenvalues, and the shifts that are near them. */
export function axesAround(eigenvalues: Complex[], shifts: Complex[]): PlaneAxes {
  const anchors = eigenvalues.length > 0 ? eigenvalues : shifts;
  const largest = max(anchors, ([re, im]) => Math.max(Math.abs(re), Math.abs(im))) || 1;
  const exponent = unitExponent(largest);
  const unit = 10 ** exponent;
  const inUnits = ([re, im]: Complex): Complex => [re / unit, im / unit];

  const core = boundsOf(anchors.map(inUnits));
  const reach = (0.5 + SHIFT_REACH) * Math.max(...core.spans);
  const near = shifts.map(inUnits).filter((z) => z.every((part, k) => Math.abs(part - core.centre[k]) <= reach));
  const { centre, spans } = boundsOf([...anchors.map(inUnits), ...near]);
  const least = (reach > 0 ? SMALLEST_SPAN : 2) * (largest / unit);
  return planeAxes(centre, [PADDING * spans[0], PADDING * Math.max(spans[1], least)], exponent);
}
