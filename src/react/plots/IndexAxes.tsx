import { type ScaleLinear, scaleLinear } from 'd3-scale';
import { formatReal } from '../../core/numeric/format.ts';
import { formatCount } from '../../viewer/wording.ts';
import './plots.css';

export interface IndexScales {
  x: ScaleLinear<number, number>;
  y: ScaleLinear<number, number>;
}

const MARGIN = { top: 20, right: 8, bottom: 28, left: 46 };

/** Indices 1 to `count` across, and real values upwards. */
export const indexScales = (count: number, values: [number, number], width: number, height: number): IndexScales => ({
  x: scaleLinear([0.5, count + 0.5], [MARGIN.left, width - MARGIN.right]),
  y: scaleLinear(values, [height - MARGIN.bottom, MARGIN.top]),
});

interface IndexAxesProps extends IndexScales {
  xLabel: string;
  yLabel: string;
  /** Off where horizontal lines mean something else. */
  grid: boolean;
  xTick?(index: number): string;
  /** Undefined leaves the tick out. */
  yTick?(value: number): string | undefined;
}

export function IndexAxes({ x, y, xLabel, yLabel, grid, xTick = formatCount, yTick = formatReal }: IndexAxesProps) {
  const [[left, right], [bottom, top]] = [x.range(), y.range()];
  return (
    <g className="plot-axes">
      <rect x={left} y={top} width={right - left} height={bottom - top} rx={3} />
      {y
        .ticks((bottom - top) / 40)
        .filter((value) => yTick(value) !== undefined)
        .map((value) => (
          <g key={value} transform={`translate(0 ${y(value)})`}>
            <line
              x1={left - 3}
              x2={grid ? right : left}
              className={value === 0 || !grid ? 'plot-baseline' : undefined}
            />
            <text x={left - 6} dy="0.33em" textAnchor="end">
              {yTick(value)}
            </text>
          </g>
        ))}
      {x
        .ticks((right - left) / 50)
        .filter(Number.isInteger)
        .map((index) => (
          <text key={index} x={x(index)} y={bottom + 13} textAnchor="middle">
            {xTick(index)}
          </text>
        ))}
      <text x={0} y={9}>
        {yLabel}
      </text>
      <text x={(left + right) / 2} y={bottom + 25} textAnchor="middle">
        {xLabel}
      </text>
    </g>
  );
}
