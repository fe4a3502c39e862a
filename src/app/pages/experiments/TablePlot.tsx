import type { ReactNode } from 'react';
import { isPrinted, readableCell } from '../../../experiments/presentation.ts';
import type { Cell } from '../../../formats/write-table.ts';
import { type Axis, linearAxis, logAxis, namesAxis, scaleOf } from '../../../react/plots/axis.ts';
import { type Look, SERIES, Series } from '../../../react/plots/marks.tsx';
import { Plot } from '../../../react/plots/Plot.tsx';
import type { Point } from '../../../react/plots/symbols.ts';
import { counted } from '../../../viewer/wording.ts';
import type { Facet } from './facets.ts';

const COLOURS = [...SERIES.map(({ colour }) => colour), 'var(--ink)'];

/** Markers come round again in a larger size, and the paper's figures are dashed. */
const lookOf = (header: string, k: number, joined: boolean): Look => ({
  colour: COLOURS[k % COLOURS.length],
  line: joined ? (isPrinted(header) ? 'dashed' : 'solid') : undefined,
  shape: SERIES[k % SERIES.length].shape,
  radius: k < SERIES.length ? 3 : 5,
});

const numberOf = (cell: Cell): number => (typeof cell === 'number' ? cell : Number.NaN);

const numberAxis = (label: string, cells: Cell[], scale?: string): Axis =>
  (scale === 'log' ? logAxis : linearAxis)(label, cells.map(numberOf));

export function TablePlot({ facet: { plot, rows, title, name } }: { facet: Facet }): ReactNode {
  const xs = rows.map(([cell]) => cell);
  const names = xs.some((cell) => typeof cell === 'string') ? [...new Set(xs.map(readableCell))] : undefined;
  const x = { ...(names ? namesAxis(plot.x, names) : numberAxis(plot.x, xs, plot.xScale)), grid: true };
  const ys = rows.flatMap((row) => row.slice(1));
  const y = numberAxis(name ? `${name}\n${plot.yLabel}` : plot.yLabel, ys, plot.yScale);
  const fits = (point: Point): boolean => [x, y].every((axis, k) => Number.isFinite(scaleOf(axis, [0, 1])(point[k])));
  const series = plot.y.map((header, k) => {
    const given = rows.filter((row) => row[k + 1] !== undefined);
    const points = given
      .map((row): Point => [names?.indexOf(readableCell(row[0])) ?? numberOf(row[0]), numberOf(row[k + 1])])
      .filter(fits)
      .sort(([a], [b]) => a - b);
    // A line would suggest a trend between names, or between trials at one x.
    const joined = !names && new Set(points.map(([across]) => across)).size === points.length;
    return { header, points, missing: given.length - points.length, look: lookOf(header, k, joined) };
  });
  const missing = series.reduce((sum, one) => sum + one.missing, 0);
  return (
    <Plot
      {...{ title, x, y }}
      table={() => [[plot.x, ...plot.y], ...rows]}
      height={200}
      legend={[
        ...series.map(({ header, points, look }) => points.length > 0 && { text: header, look }),
        missing > 0 && { text: `${counted(missing, 'value')} in the table cannot be drawn on these axes.` },
      ]}
    >
      {series.map(({ header, points, look }) => (
        <Series key={header} name={header} points={[points]} look={look} />
      ))}
    </Plot>
  );
}
