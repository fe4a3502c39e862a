import { max } from 'd3-array';
import type { ReactNode } from 'react';
import type { BatchRow } from '../../../../core/analysis/batch.ts';
import type { Table } from '../../../../formats/write-table.ts';
import { Series, useArea } from '../../../../react/plots/marks.tsx';
import { Plot } from '../../../../react/plots/Plot.tsx';
import type { Point } from '../../../../react/plots/symbols.ts';
import { LOOKS } from '../shared/looks.tsx';

export const MEASURES = { sweeps: 'Sweeps per eigenvalue', rotations: 'Rotations', milliseconds: 'Time (ms)' };

export type Measure = keyof typeof MEASURES;

const QUARTILES = ['lower quartile', 'median', 'upper quartile'];

function Band({ outline, colour }: { outline: Point[]; colour: string }): ReactNode {
  const { x, y } = useArea();
  const points = outline.map(([size, value]) => [x(size), y(value)]).join(' ');
  return <polygon points={points} fill={colour} stroke={colour} strokeWidth={2} opacity={0.18} />;
}

/** Medians as a line, in a band from the lower to the upper quartile. `rows` is by run, then by size. */
export function BatchPlot({ names, rows, measure }: { names: string[]; rows: BatchRow[][]; measure: Measure }) {
  const top = 1.08 * (max(rows.flat(), (row) => row[measure]?.[2]) || 1);
  const largest = max(rows[0], ({ size }) => size) ?? 1;
  const trace = (run: BatchRow[], quartile: number): Point[] =>
    run.flatMap((row): Point[] => (row[measure] ? [[row.size, row[measure][quartile]]] : []));
  const table = (): Table => [
    ['Run', 'Size', 'Cases', 'Converged', ...QUARTILES.map((quartile) => `${MEASURES[measure]}: ${quartile}`)],
    ...rows.flatMap((run, k) =>
      run.map((row) => [names[k], row.size, row.cases, row.converged, ...QUARTILES.map((_, q) => row[measure]?.[q])]),
    ),
  ];
  return (
    <Plot
      title={`${MEASURES[measure]} against size`}
      table={table}
      x={{ label: 'Size', domain: [0, 1.05 * largest], kind: 'whole' }}
      y={{ label: MEASURES[measure], domain: [0, top], grid: true }}
      legend={names.map((name, k) => ({ name, text: '', look: LOOKS[k] }))}
    >
      {rows.map((run, k) => (
        <g key={LOOKS[k].letter}>
          <Band outline={[...trace(run, 0), ...trace(run, 2).toReversed()]} colour={LOOKS[k].colour} />
          <Series points={[trace(run, 1)]} look={LOOKS[k]} />
        </g>
      ))}
    </Plot>
  );
}
