import { scaleLinear } from 'd3-scale';
import { interpolateBlues } from 'd3-scale-chromatic';
import { abs, complexAt } from '../../core/numeric/complex.ts';
import type { Matrix } from '../../core/numeric/matrix.ts';
import type { Painting, Swatch } from './Cells.tsx';

export const DECADES = 16;
const LEVELS = 64;

const onDark = scaleLinear<string>([0, 0.55, 1], ['#27344a', '#2f6cb3', '#b5dafc']);

/** From tiny to large. The curve spends more of the colours on the top decades, where most entries lie. */
export const RAMP: string[] = Array.from({ length: LEVELS + 1 }, (_, level) => {
  const share = 0.4 * (level / LEVELS) + 0.6 * (level / LEVELS) ** 4;
  return `light-dark(${interpolateBlues(0.14 + 0.86 * share)}, ${onDark(share)})`;
});

const ZERO: Swatch = { fill: 'var(--card)', outline: 'var(--grid)', ink: 'var(--muted)' };
const PALETTE: Swatch[] = [ZERO, ...RAMP.map((fill) => ({ fill }))];

/** `top` is the power of ten at the upper end of the ramp. */
export function paintMagnitudes({ height: size, data }: Matrix): Painting & { top: number } {
  const logs = new Float64Array(size * size).map((_, cell) => Math.log10(abs(complexAt(data, cell))));
  const largest = logs.reduce((a, b) => Math.max(a, b));
  const top = Number.isFinite(largest) ? Math.ceil(largest - 1e-9) : 0;
  const swatches = new Uint8Array(size * size).map((_, cell) =>
    logs[cell] === Number.NEGATIVE_INFINITY
      ? 0
      : 1 + Math.round(LEVELS * Math.max(0, Math.min(1, 1 + (logs[cell] - top) / DECADES))),
  );
  return { size, palette: PALETTE, swatches, textAt: (cell) => (swatches[cell] === 0 ? '0' : ''), top };
}
