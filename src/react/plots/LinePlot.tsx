import { extent } from 'd3-array';
import { format } from 'd3-format';
import { line } from 'd3-shape';
import { useMemo } from 'react';
import type { PlotOffer } from '../../app/panels/export/plot-registry.ts';
import { readingsTable } from '../../app/panels/export/plot-tables.ts';
import type { Reading } from '../../core/analysis/diagnostic-series.ts';
import { formatReal } from '../../core/numeric/format.ts';
import { powerOfTen } from '../../viewer/wording.ts';
import { IndexAxes, indexScales } from './IndexAxes.tsx';
import { Plot } from './Plot.tsx';
import { seeking } from './seeking.ts';
import { circle, type Point } from './symbols.ts';

export interface LinePlotProps {
  /** Memoized, finite, and in the order of their frames. */
  readings: Reading[];
  scale: 'linear' | 'log';
  /** Of the vertical axis. */
  label: string;
  /** How it is exported, where the label and the readings do not say enough. */
  offer?: Partial<PlotOffer>;
  /** The number of frames in the run. */
  length: number;
  /** The frame to mark. */
  frame: number;
  width: number;
  height: number;
  onSeek(frame: number): void;
}

/** Pixels that a dot needs to be told from the next. */
const DOT_PITCH = 6;

/** On a log scale heights are exponents, and zeros lie on a floor below all else. */
function verticalAxis(readings: Reading[], scale: LinePlotProps['scale']) {
  const values = readings.map(({ value }) => value);
  if (scale === 'linear') {
    const [low = 0, high = 0] = extent([0, ...values]);
    const whole = values.every(Number.isInteger);
    return {
      domain: [low, high > low ? high + (high - low) / 20 : 1] as [number, number],
      heightOf: (value: number) => value,
      yTick: (tick: number) => (whole && !Number.isInteger(tick) ? undefined : formatReal(tick)),
    };
  }
  const [low = 0, high = 0] = extent(values.filter((value) => value > 0).map(Math.log10));
  const zeros = values.some((value) => value <= 0);
  const floor = Math.floor(low) - (zeros ? 1 : 0);
  return {
    domain: [floor, Math.max(floor + 2, Math.ceil(high))] as [number, number],
    heightOf: (value: number) => (value > 0 ? Math.log10(value) : floor),
    yTick: (tick: number) => (!Number.isInteger(tick) ? undefined : zeros && tick === floor ? '0' : powerOfTen(tick)),
  };
}

/** One quantity against the steps of a run. A click goes to a step, and an arrow key to the next reading. */
export function LinePlot({ readings, scale, label, offer, length, frame, width, height, onSeek }: LinePlotProps) {
  const { scales, yTick, curve, dots } = useMemo(() => {
    const { domain, heightOf, yTick } = verticalAxis(readings, scale);
    const scales = indexScales(length, domain, width, height);
    const points = readings.map(({ frame, value }): Point => [scales.x(frame + 1), scales.y(heightOf(value))]);
    const dots = points.length * DOT_PITCH < width ? points.map((point) => circle(point, 2)).join('') : '';
    return { scales, yTick, curve: line().digits(1)(points) ?? '', dots };
  }, [readings, scale, length, width, height]);
  const [bottom, top] = scales.y.range();
  const neighbour = (direction: number): Reading | undefined =>
    direction > 0 ? readings.find((one) => one.frame > frame) : readings.findLast((one) => one.frame < frame);
  const interaction = seeking(
    scales.x,
    frame + 1,
    (step) => onSeek(Math.max(0, Math.min(length - 1, Math.round(step) - 1))),
    (direction) => onSeek(neighbour(direction)?.frame ?? frame),
  );
  return (
    <Plot
      className="plot line-plot"
      title={label}
      table={() => readingsTable(label, readings)}
      aria-label={`${label}, by step`}
      {...{ width, height, ...offer, ...interaction }}
    >
      <IndexAxes
        {...scales}
        xLabel="Step"
        yLabel={scale === 'log' ? `${label} (log scale)` : label}
        xTick={format(length < 1e4 ? 'd' : '~s')}
        yTick={yTick}
        grid
      />
      <path className="plot-curve" d={curve} />
      <path className="plot-mark" d={dots} />
      <path className="plot-cursor" d={`M${scales.x(frame + 1)} ${bottom}V${top}l-3 -5h6l-3 5`} />
    </Plot>
  );
}
