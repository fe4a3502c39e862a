import { scaleLinear } from 'd3-scale';
import { type ReactNode, useMemo } from 'react';
import { DECADES } from '../../../react/maps/magnitude-painting.ts';
import { IndexAxes, indexScales } from '../../../react/plots/IndexAxes.tsx';
import { Plot } from '../../../react/plots/Plot.tsx';
import { formatCount } from '../../../viewer/wording.ts';
import { normTable } from './norm-table.ts';
import type { MeasuredRun } from './use-runs.ts';

const HEIGHT = 190;

/** The fill of a norm that has fallen by this many powers of ten. */
export const shade = (decades: number): string =>
  `color-mix(in oklab, var(--ink) ${92 - (80 * decades) / DECADES}%, var(--card))`;

/** Each sample reaches halfway to its neighbours. */
const edgesOf = (centres: number[]): number[] => [
  ...centres.map((centre, i) => (centre + (centres[i - 1] ?? centre - 1)) / 2),
  (centres.at(-1) ?? 0) + 0.5,
];

interface NormMapProps {
  run: MeasuredRun;
  /** The sweeps of the longest run. */
  end: number;
  /** The sweep to mark. */
  sweep: number;
  width: number;
}

export function NormMap({ run, end, sweep, width }: NormMapProps): ReactNode {
  const { norms, name, look } = run;
  const { x, y, paths } = useMemo(() => {
    const { positions, plotted } = norms;
    const [counts, measured] = [norms.counts.slice(0, plotted), norms.measured.slice(0, plotted)];
    const { x: frame, y } = indexScales(1, [(positions.at(-1) ?? 0) + 1.5, 0.5], width, HEIGHT);
    const x = scaleLinear([-0.5, end + 0.5], frame.range());
    const [xs, ys] = [edgesOf(counts).map(x), edgesOf(positions).map((k) => y(k + 1))];
    const paths = new Map<number, string>();
    measured.forEach((row, s) => {
      row.forEach((exponent, i) => {
        if (Number.isNaN(exponent)) return;
        const decades = Math.max(0, Math.min(DECADES, Math.round(-exponent)));
        paths.set(decades, `${paths.get(decades) ?? ''}M${xs[s]} ${ys[i]}H${xs[s + 1]}V${ys[i + 1]}H${xs[s]}z`);
      });
    });
    return { x, y, paths };
  }, [norms, end, width]);
  const [bottom, top] = y.range();
  return (
    <Plot
      title={`Block norms of ${name}, by row and sweep`}
      table={() => normTable([run])}
      legend=".compare-keys.muted"
      width={width}
      height={HEIGHT}
    >
      {[...paths].map(([decades, path]) => (
        <path key={decades} d={path} style={{ fill: shade(decades) }} shapeRendering="crispEdges" />
      ))}
      <IndexAxes
        x={x}
        y={y}
        xLabel="sweeps"
        yLabel="The block below row"
        yTick={(row) => (Number.isInteger(row) ? formatCount(row) : undefined)}
        grid={false}
      />
      <path
        d={`M${x(sweep)} ${bottom}V${top}l-3 -5h6l-3 5`}
        style={{ fill: look.colour, stroke: look.colour }}
        strokeWidth={1.5}
      />
    </Plot>
  );
}
