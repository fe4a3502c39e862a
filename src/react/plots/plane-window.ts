import { extent, max } from 'd3-array';
import { type ScaleLinear, scaleLinear } from 'd3-scale';
import type { Complex } from '../../core/numeric/complex.ts';

/** A part of the complex plane, with equal aspect. Its scales take numbers in units of 10^exponent. */
export interface PlaneWindow {
  exponent: number;
  x: ScaleLinear<number, number>;
  y: ScaleLinear<number, number>;
}

export interface Box {
  left: number;
  right: number;
  top: number;
  bottom: number;
}

/** A shift further than this many spans from the eigenvalues is left outside, or it would squeeze them into a dot. */
const SHIFT_REACH = 1;
/** Relative to the largest number. Below it the ticks would need too many digits. */
const SMALLEST_SPAN = 0.02;
const PADDING = 1.18;

function boundsOf(points: Complex[]): { centre: Complex; spans: Complex } {
  const [[left = 0, right = 0], [bottom = 0, top = 0]] = [0, 1].map((part) => extent(points, (z) => z[part]));
  return { centre: [(left + right) / 2, (bottom + top) / 2], spans: [right - left, top - bottom] };
}

/** The power of ten in which an axis that reaches this far is labelled. */
export function unitExponent(largest: number): number {
  const decade = Math.max(-307, Math.floor(Math.log10(largest)));
  return decade < -1 || decade > 2 ? decade : 0;
}

/** Holds all the eigenvalues, and the shifts that are near them. */
export function planeWindow(eigenvalues: Complex[], shifts: Complex[], box: Box): PlaneWindow {
  const anchors = eigenvalues.length > 0 ? eigenvalues : shifts;
  const largest = max(anchors, ([re, im]) => Math.max(Math.abs(re), Math.abs(im))) || 1;
  const exponent = unitExponent(largest);
  const unit = 10 ** exponent;
  const inUnits = ([re, im]: Complex): Complex => [re / unit, im / unit];

  const core = boundsOf(anchors.map(inUnits));
  const reach = (0.5 + SHIFT_REACH) * Math.max(...core.spans);
  const near = shifts.map(inUnits).filter((z) => z.every((part, k) => Math.abs(part - core.centre[k]) <= reach));
  const { centre, spans } = boundsOf([...anchors.map(inUnits), ...near]);

  const [width, height] = [box.right - box.left, box.bottom - box.top];
  const least = ((reach > 0 ? SMALLEST_SPAN : 2) * (largest / unit)) / height;
  const perPixel = PADDING * Math.max(spans[0] / width, spans[1] / height, least);
  const around = (middle: number, pixels: number): number[] => [-0.5, 0.5].map((k) => middle + k * pixels * perPixel);
  return {
    exponent,
    x: scaleLinear(around(centre[0], width), [box.left, box.right]).clamp(true),
    y: scaleLinear(around(centre[1], height), [box.bottom, box.top]).clamp(true),
  };
}
