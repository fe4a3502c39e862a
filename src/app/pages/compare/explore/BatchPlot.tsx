import { max } from 'd3-array';
import { scaleLinear } from 'd3-scale';
import type { BatchRow } from '../../../../core/analysis/batch.ts';
import type { Table } from '../../../../formats/write-table.ts';
import { useWidth } from '../../../../react/hooks/use-width.ts';
import { IndexAxes, indexScales } from '../../../../react/plots/IndexAxes.tsx';
import { Plot } from '../../../../react/plots/Plot.tsx';
import type { Point } from '../../../../react/plots/symbols.ts';
import { LOOKS } from '../looks.tsx';

export const MEASURES = { sweeps: 'Sweeps per eigenvalue', rotations: 'Rotations', milliseconds: 'Time (ms)' };

export type Measure = keyof typeof MEASURES;

const HEIGHT = 200;
const QUARTILES = ['lower quartile', 'median', 'upper quartile'];

/** Medians as a line, in a band from the lower to the upper quartile. `rows` is by run, then by size. */
export function BatchPlot({ names, rows, measure }: { names: string[]; rows: BatchRow[][]; measure: Measure }) {
  const [ref, width] = useWidth();
  const top = 1.08 * (max(rows.flat(), (row) => row[measure]?.[2]) || 1);
  const largest = max(rows[0], ({ size }) => size) ?? 1;
  const scales = indexScales(largest, [0, top], width, HEIGHT);
  const [x, y] = [scaleLinear([0, 1.05 * largest], scales.x.range()), scales.y];
  const trace = (run: BatchRow[], quartile: number): Point[] =>
    run.flatMap((row): Point[] => (row[measure] ? [[x(row.size), y(row[measure][quartile])]] : []));
  const table = (): Table => [
    ['Run', 'Size', 'Cases', 'Converged', ...QUARTILES.map((quartile) => `${MEASURES[measure]}: ${quartile}`)],
    ...rows.flatMap((run, k) =>
      run.map((row) => [names[k], row.size, row.cases, row.converged, ...QUARTILES.map((_, q) => row[measure]?.[q])]),
    ),
  ];
  return (
    <div ref={ref} className="plot-frame" style={{ height: HEIGHT }}>
      {width > 0 && (
        <Plot
          title={`${MEASURES[measure]} against size`}
          table={table}
          legend=".explore-legend"
          width={width}
          height={HEIGHT}
        >
          <IndexAxes x={x} y={y} xLabel="Size" yLabel={MEASURES[measure]} grid />
          {rows.map((run, k) => {
            const { colour, marker } = LOOKS[k];
            const [lower, median, upper] = [0, 1, 2].map((quartile) => trace(run, quartile));
            return (
              <g key={colour} style={{ color: colour }}>
                <polygon className="batch-band" points={[...lower, ...upper.toReversed()].join(' ')} />
                <polyline className="plot-curve" strokeWidth={1.5} points={median.join(' ')} />
                <path className="plot-mark" d={median.map((point) => marker(...point)).join('')} />
              </g>
            );
          })}
        </Plot>
      )}
    </div>
  );
}
