import { line } from 'd3-shape';
import type { ReactNode } from 'react';
import { isPrinted } from '../../../experiments/presentation.ts';
import { useWidth } from '../../../react/hooks/use-width.ts';
import { Key } from '../../../react/plots/Key.tsx';
import { Plot } from '../../../react/plots/Plot.tsx';
import { circle, cross, diamond, type Point, thin, triangle } from '../../../react/plots/symbols.ts';
import { counted } from '../../../viewer/wording.ts';
import { LOOKS } from '../compare/looks.tsx';
import { CHARACTER_WIDTH, nameAxis, numberAxis, spaced, wrapped } from './axes.ts';
import type { Facet } from './facets.ts';

const MARKERS = [circle, diamond, triangle, cross];
const COLOURS = [...LOOKS.map(({ colour }) => colour), 'var(--ink)'];
const LINE_HEIGHT = 12;
const AREA_HEIGHT = 200;
/** Keeps marks off the frame. */
const INSET = 8;

/** Markers come round again in a larger size, and the paper's figures are dashed. */
const lookOf = (header: string, k: number) => ({
  colour: COLOURS[k % COLOURS.length],
  dash: isPrinted(header) ? '4 3' : undefined,
  marker: (point: Point) => MARKERS[k % MARKERS.length](point, k < MARKERS.length ? 3 : 5),
});

const widthOf = (text: string): number => text.length * CHARACTER_WIDTH;
const labelOf = (text: string, scale?: string): string => (scale === 'log' ? `${text} (log scale)` : text);

function layoutOf({ plot, rows, name }: Facet, width: number) {
  const heading = [...(name ? wrapped(name, width) : []), ...wrapped(labelOf(plot.yLabel, plot.yScale), width)];
  const top = heading.length * LINE_HEIGHT + 6;
  const bottom = top + AREA_HEIGHT;
  const y = numberAxis(
    rows.flatMap((row) => row.slice(1)),
    plot.yScale,
    [bottom - INSET, top + INSET],
    32,
  );
  const left = 10 + Math.max(24, ...y.ticks.map(({ text }) => widthOf(text)));
  const right = width - 14;
  const xs = rows.map(([cell]) => cell);
  const named = xs.some((cell) => typeof cell === 'string');
  const range: [number, number] = [left + INSET, right - INSET];
  const x = named ? nameAxis(xs, range) : numberAxis(xs, plot.xScale ?? 'linear', range, 60);
  const longest = Math.max(0, ...x.ticks.map(({ text }) => widthOf(text)));
  const upright = named && (longest + 6) * x.ticks.length > right - left;
  const footing = wrapped(labelOf(plot.x, named ? undefined : plot.xScale), right - left);
  const footingTop = bottom + 18 + (upright ? longest : LINE_HEIGHT);
  return { heading, footing, footingTop, top, bottom, left, right, x, y, named, upright };
}

function Drawing({ facet, width }: { facet: Facet; width: number }): ReactNode {
  const { plot, rows, title } = facet;
  const { heading, footing, footingTop, top, bottom, left, right, x, y, named, upright } = layoutOf(facet, width);
  const series = plot.y.map((header, k) => {
    const given = rows.filter((row) => row[k + 1] !== undefined);
    const points = given
      .map((row) => [x.place(row[0]), y.place(row[k + 1])])
      .filter((point): point is Point => !point.includes(undefined))
      .sort(([a], [b]) => a - b);
    // A line would suggest a trend between names, or between trials at one x.
    const joined = !named && new Set(points.map(([across]) => across)).size === points.length;
    return { header, points, joined, missing: given.length - points.length, ...lookOf(header, k) };
  });
  const missing = series.reduce((sum, one) => sum + one.missing, 0);
  return (
    <>
      <Plot
        title={title}
        table={() => [[plot.x, ...plot.y], ...rows]}
        width={width}
        height={footingTop + (footing.length - 1) * LINE_HEIGHT + 4}
      >
        <g className="plot-axes">
          <rect x={left} y={top} width={right - left} height={bottom - top} rx={3} />
          {heading.map((text, k) => (
            <text key={text} y={10 + k * LINE_HEIGHT}>
              {text}
            </text>
          ))}
          {spaced(y.ticks, () => LINE_HEIGHT).map(({ at, text }) => (
            <g key={at} transform={`translate(0 ${at})`}>
              <line x1={left - 3} x2={right} />
              <text x={left - 6} dy="0.33em" textAnchor="end">
                {text}
              </text>
            </g>
          ))}
          {spaced(x.ticks, (text) => (upright ? LINE_HEIGHT - 2 : widthOf(text) + 4)).map(({ at, text }) => (
            <g key={at} transform={`translate(${at} ${bottom})`}>
              <line y1={top - bottom} y2={3} />
              <text
                transform={upright ? 'translate(3 6) rotate(-90)' : 'translate(0 14)'}
                textAnchor={upright ? 'end' : 'middle'}
              >
                {text}
              </text>
            </g>
          ))}
          {footing.map((text, k) => (
            <text key={text} x={(left + right) / 2} y={footingTop + k * LINE_HEIGHT} textAnchor="middle">
              {text}
            </text>
          ))}
        </g>
        {series.map(({ header, points, joined, colour, dash, marker }) => (
          <g key={header} style={{ color: colour }}>
            {joined && <path className="plot-curve" strokeDasharray={dash} d={line().digits(1)(points) ?? ''} />}
            <path
              className="plot-mark"
              d={thin(points, (point) => point, 5)
                .map(marker)
                .join('')}
            />
          </g>
        ))}
      </Plot>
      <div className="analysis-legend muted">
        {series
          .filter(({ points }) => points.length > 0)
          .map(({ header, joined, colour, dash, marker }) => (
            <Key
              key={header}
              className="plot-mark"
              width={28}
              colour={colour}
              path={`${!joined ? '' : dash ? 'M0 6h3m2 0h3M20 6h3m2 0h3' : 'M0 6h28'}${marker([14, 6])}`}
            >
              {header}
            </Key>
          ))}
        {missing > 0 && <span>{counted(missing, 'value')} in the table cannot be drawn on these axes.</span>}
      </div>
    </>
  );
}

export function TablePlot({ facet }: { facet: Facet }): ReactNode {
  const [ref, width] = useWidth();
  return <section ref={ref}>{width > 0 && <Drawing facet={facet} width={width} />}</section>;
}
