import { max, range } from 'd3-array';
import { format } from 'd3-format';
import { type ScaleLinear, scaleLinear } from 'd3-scale';
import { line } from 'd3-shape';
import { memo, useMemo } from 'react';
import { convergenceTable } from '../../app/panels/export/plot-tables.ts';
import { type ConvergencePoint, convergenceCurves, type WorkUnit, workOf } from '../../core/analysis/convergence.ts';
import type { SweepSummary } from '../../core/run/history.ts';
import { powerOfTen } from '../../viewer/wording.ts';
import { Plot } from './Plot.tsx';
import { seeking } from './seeking.ts';
import { diamond, type Point, thin, triangle } from './symbols.ts';
import './plots.css';

export interface ConvergenceSeries {
  name: string;
  sweeps: SweepSummary[];
  colour: string;
  dash?: string;
}

interface ConvergencePlotProps {
  /** Memoized. The first lies on top. */
  series: ConvergenceSeries[];
  unit: WorkUnit;
  /** What the couplings are. */
  quantity: string;
  width: number;
  height: number;
  /** The work to mark. */
  cursor?: number;
  /** A stretch of work to shade. */
  band?: [number, number];
  onPick?(work: number): void;
}

const MARGIN = { top: 20, right: 8, bottom: 28, left: 46 };
/** Couplings below 10^FLOOR, zero included, are drawn there. */
const FLOOR = -16;
/** Pixels that a curve needs to be told from the next. */
const CURVE_PITCH = 5;

export const MARK_SHAPES = { exceptional: diamond, fallback: triangle };

/** A crowded plot draws only one curve in this many. */
export const curveStride = (curves: number, width: number): number =>
  Math.max(1, Math.ceil((curves * CURVE_PITCH) / Math.max(1, width - MARGIN.left - MARGIN.right)));

interface Scales {
  x: ScaleLinear<number, number>;
  /** Of the logarithm. */
  y: ScaleLinear<number, number>;
}

function scalesFor(series: ConvergenceSeries[], unit: WorkUnit, width: number, height: number): Scales {
  const work = max(series, ({ sweeps }) => workOf(sweeps, sweeps.length, unit)) || 1;
  const largest = max(series, ({ sweeps }) => max(sweeps, ({ before }) => before)) ?? 1;
  const top = Math.min(-FLOOR, Math.ceil(Math.log10(Math.max(1, 0.99 * largest))));
  return {
    x: scaleLinear([0, work], [MARGIN.left, width - MARGIN.right]),
    y: scaleLinear([FLOOR, top], [height - MARGIN.bottom, MARGIN.top]).clamp(true),
  };
}

const Curves = memo(function Curves(props: Scales & { series: ConvergenceSeries; unit: WorkUnit; width: number }) {
  const { series, unit, width, x, y } = props;
  const curves = convergenceCurves(series.sweeps, unit);
  const stride = curveStride(curves.length, width);
  const place = ({ work, coupling }: ConvergencePoint): Point => [x(work), y(Math.log10(coupling))];
  const path = curves
    .filter((_, k) => k % stride === 0)
    .map((curve) => line().digits(1)(thin(curve, place, 0.5).map(place)))
    .join('');
  const marks = Object.entries(MARK_SHAPES).flatMap(([mark, shape]) => {
    const marked = curves.flat().filter((point) => point.mark === mark);
    return thin(marked, place, 6).map((point) => shape(place(point), 3.5));
  });
  return (
    <g style={{ color: series.colour }} data-series={series.name}>
      <path className="plot-curve" d={path} strokeDasharray={series.dash} strokeWidth={curves.length > 16 ? 1 : 1.75} />
      <path className="plot-mark" d={marks.join('')} />
    </g>
  );
});

function Axes({ x, y, unit, quantity }: Scales & { unit: WorkUnit; quantity: string }) {
  const [left, right] = x.range();
  const bottom = y(FLOOR);
  return (
    <g className="plot-axes">
      <text x={0} y={9}>
        {quantity} / ‖A‖
      </text>
      {range(FLOOR, y.domain()[1] + 1, 4).map((exponent) => (
        <g key={exponent} transform={`translate(0 ${y(exponent)})`}>
          <line x1={left} x2={right} className={exponent === FLOOR ? 'plot-baseline' : undefined} />
          <text x={left - 5} dy="0.33em" textAnchor="end">
            {exponent === FLOOR && '≤'}
            {powerOfTen(exponent)}
          </text>
        </g>
      ))}
      {x
        .ticks((right - left) / 70)
        .filter(Number.isInteger)
        .map((work) => (
          <text key={work} x={x(work)} y={bottom + 13} textAnchor="middle">
            {format(work < 1e4 ? 'd' : '~s')(work)}
          </text>
        ))}
      <text x={(left + right) / 2} y={bottom + 25} textAnchor="middle">
        {unit === 'sweeps' ? 'Sweeps' : 'Rotations (similarities)'}
      </text>
    </g>
  );
}

/** How the last coupling of each active block falls, on a log scale, for any number of runs. */
export function ConvergencePlot({ series, unit, quantity, width, height, cursor, band, onPick }: ConvergencePlotProps) {
  const { x, y } = useMemo(() => scalesFor(series, unit, width, height), [series, unit, width, height]);
  const label = `Convergence of ${series.map(({ name }) => name).join(' and ')}, by ${unit}`;
  const total = x.domain()[1];

  const at = cursor ?? 0;
  const interaction = onPick && seeking(x, at, onPick, (direction) => onPick(at + direction * Math.ceil(total / 50)));
  return (
    <Plot
      title="Convergence"
      table={() => convergenceTable(series)}
      {...{ width, height }}
      aria-label={label}
      {...interaction}
    >
      {band && (
        <rect
          x={x(band[0])}
          width={x(band[1]) - x(band[0])}
          y={MARGIN.top}
          height={height - MARGIN.top - MARGIN.bottom}
          fill="var(--rival-wash)"
        />
      )}
      <Axes x={x} y={y} unit={unit} quantity={quantity} />
      {series.toReversed().map((one) => (
        <Curves key={one.colour} series={one} unit={unit} width={width} x={x} y={y} />
      ))}
      {cursor !== undefined && (
        <path
          className="plot-cursor"
          transform={`translate(${x(cursor)} 0)`}
          d={`M0 ${y(FLOOR)}V${MARGIN.top}l-3 -5h6l-3 5`}
        />
      )}
    </Plot>
  );
}
