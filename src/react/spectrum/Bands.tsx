import { median, range } from 'd3-array';
import { contours } from 'd3-contour';
import { memo, type ReactNode } from 'react';
import { logGain, type StepFunction } from '../../core/analysis/spectrum/step-function.ts';
import { useArea } from '../plots/marks.tsx';

const BANDS_A_SIDE = 6;
const BAND_FACTOR = 1.5;
const FINEST_CELL = 3;
/** Cells times factors. A product over many sweeps gets a coarser grid. */
const MAX_WORK = 200_000;
const FEWEST_CELLS = 400;
const MOST_CELLS = 12_000;

export const SINKS = 'var(--accent)';
export const RISES = 'var(--second-accent)';

const degreeOf = (p: StepFunction): number => p.reduce((sum, { power }) => sum + Math.max(0, power), 0);

/** log₁₀ of the factor by which |p| changes from one band to the next. */
export const bandWidthOf = (p: StepFunction): number => Math.log10(BAND_FACTOR) * Math.max(1, degreeOf(p));

/** |p| over the area, in bands that deepen towards the shifts and the poles. */
export const Bands = memo(function Bands({ p }: { p: StepFunction }): ReactNode {
  const { x, y, width, height } = useArea();
  const cells = Math.max(FEWEST_CELLS, Math.min(MOST_CELLS, MAX_WORK / p.length));
  const cell = Math.max(FINEST_CELL, Math.sqrt((width * height) / cells));
  const [columns, rows] = [Math.ceil(width / cell) + 2, Math.ceil(height / cell) + 2];
  const [across, down] = [
    range(columns).map((j) => x.invert((j - 0.5) * cell)),
    range(rows).map((i) => y.invert((i - 0.5) * cell)),
  ];
  const gains = down.flatMap((im) => across.map((re) => logGain([re, im], p)));
  // With a pole for each shift, |p| is 1 far away. A polynomial has no such level, and only its ratios matter.
  const middle = Math.abs(p.reduce((sum, { power }) => sum + power, 0)) < 1e-9 ? 0 : (median(gains) ?? 0);
  const step = bandWidthOf(p);
  const trace = contours().size([columns, rows]).thresholds(range(0.5, BANDS_A_SIDE));
  const pixel = (at: number): string => ((at - 1) * cell).toFixed(1);
  const pathsOf = (sign: number): string[] =>
    trace(gains.map((gain) => (sign * (gain - middle)) / step || 0)).map(({ coordinates }) =>
      coordinates
        .flat()
        .map((ring) => `M${ring.map(([u, v]) => `${pixel(u)} ${pixel(v)}`).join('L')}Z`)
        .join(''),
    );
  return (
    // An inner SVG cuts off the cells that lie round the area.
    <svg {...{ width, height }} aria-hidden="true" data-testid="bands">
      {[SINKS, RISES].map((colour, side) => (
        <g key={colour} fill={colour} fillOpacity={0.1} fillRule="evenodd">
          {[...pathsOf(2 * side - 1).entries()].map(([k, d]) => (
            <path key={k} d={d} />
          ))}
        </g>
      ))}
    </svg>
  );
});
