import { range } from 'd3-array';
import { type KeyboardEvent, type ReactNode, useMemo } from 'react';
import type { Complex } from '../../../../core/numeric/complex.ts';
import { formatScalar } from '../../../../core/numeric/format.ts';
import type { Table } from '../../../../formats/write-table.ts';
import { arrowStep } from '../../../../react/plots/arrow-step.ts';
import { scaleOf } from '../../../../react/plots/axis.ts';
import { type Keys, swatch } from '../../../../react/plots/legend.tsx';
import { type Look, Series, useArea } from '../../../../react/plots/marks.tsx';
import { Plot } from '../../../../react/plots/Plot.tsx';
import type { PlaneAxes } from '../../../../react/plots/plane-axes.ts';
import { type Pixels, Raster } from '../../../../react/plots/Raster.tsx';
import { circle } from '../../../../react/plots/symbols.ts';
import { MAP_LIMITS } from '../../../../viewer/worker/limits.ts';
import { colourOf, columnOf, DARKEST, GRID, type Painted, rowOf, shiftAt } from './shift-grid.ts';

interface ShiftMapPlotProps {
  name: string;
  view: PlaneAxes;
  eigenvalues: Complex[];
  cells: Painted[];
  cursor: number | undefined;
  onCursor(cell: number): void;
  onOpen(cell: number): void;
}

const CENTRE = (GRID * GRID + GRID) / 2;
// The map has the same colours in both themes, and so has what lies on it.
const [BLACK, WHITE] = ['#000', '#fff'];
const CURSOR: Look = { colour: WHITE, fill: BLACK, shape: circle, radius: 4, weight: 2 };

const within = (index: number): number => Math.max(0, Math.min(GRID - 1, Math.floor(index)));
const cellAt = (column: number, row: number): number => within(row) * GRID + within(column);
const shadesOf = (eigenvalue?: number): string[] =>
  range(1, DARKEST + 1).map((sweeps) => colourOf(eigenvalue, sweeps).formatHex());

function pixelsOf(cells: Painted[], order: number): Pixels {
  const swatches = Uint16Array.from(cells, ({ landing }) =>
    landing ? landing.eigenvalue * DARKEST + Math.max(1, Math.min(DARKEST, landing.sweeps)) : 0,
  );
  return { size: GRID, palette: [BLACK, ...range(order).flatMap(shadesOf)].map((fill) => ({ fill })), swatches };
}

/** Lines between cells that lead to different eigenvalues, so that the regions do not rest on colour alone. */
function bordersOf(cells: Painted[]): string {
  const differ = (a: number, b: number): boolean => cells[a].landing?.eigenvalue !== cells[b].landing?.eigenvalue;
  const edges = cells.map((_, cell) => {
    const [x, y] = [columnOf(cell), rowOf(cell)];
    return (
      (x > 0 && differ(cell, cell - 1) ? `M${x} ${y}v1` : '') +
      (y > 0 && differ(cell, cell - GRID) ? `M${x} ${y}h1` : '')
    );
  });
  return edges.join('');
}

function Regions({ cells, eigenvalues }: Pick<ShiftMapPlotProps, 'cells' | 'eigenvalues'>): ReactNode {
  const { x, y } = useArea();
  const { length } = eigenvalues;
  const [pixels, borders] = useMemo(() => [pixelsOf(cells, length), bordersOf(cells)] as const, [cells, length]);
  const pitch = (x.ends[1] - x.ends[0]) / GRID;
  const transform = `translate(${x.ends[0]} ${y.ends[1]}) scale(${pitch})`;
  return (
    <>
      <Raster pixels={pixels} />
      <path d={borders} transform={transform} fill="none" stroke={BLACK} strokeWidth={0.6 / pitch} opacity={0.67} />
      {[...eigenvalues.entries()].map(([k, [re, im]]) => (
        <g key={k} transform={`translate(${x(re)} ${y(im)})`}>
          <circle r={7.5} fill={WHITE} stroke={BLACK} />
          <text y={3.5} fill={BLACK} textAnchor="middle">
            {k + 1}
          </text>
        </g>
      ))}
    </>
  );
}

const legendOf = (eigenvalues: Complex[]): Keys => [
  ...eigenvalues.map((value, k) => ({
    text: `${k + 1}: ${formatScalar(value, 3)}`,
    look: swatch(colourOf(k, 4).formatHex()),
  })),
  { ramp: shadesOf(), labels: ['1 sweep', `${DARKEST} or more`] },
  { text: `none found within ${MAP_LIMITS.sweeps} sweeps`, look: swatch(BLACK, 'var(--control)') },
];

/** The shifts tried so far. */
const tableOf = (view: PlaneAxes, cells: Painted[]): Table => [
  ['Shift: real part', 'Shift: imaginary part', 'Number of the eigenvalue found', 'Sweeps'],
  ...cells.flatMap(({ from, landing }, cell) =>
    from === cell ? [[...shiftAt(view, cell), landing && landing.eigenvalue + 1, landing?.sweeps]] : [],
  ),
];

export function ShiftMapPlot(props: ShiftMapPlotProps): ReactNode {
  const { name, view, eigenvalues, cells, cursor, onCursor, onOpen } = props;
  const cellOf = ([re, im]: Complex): number => cellAt(scaleOf(view.x, [0, GRID])(re), scaleOf(view.y, [GRID, 0])(im));
  const onKeyDown = (event: KeyboardEvent): void => {
    const [cell, step] = [cursor ?? CENTRE, arrowStep(event)];
    if (step) onCursor(cellAt(columnOf(cell) + step[0], rowOf(cell) - step[1]));
    else if (event.key === 'Enter') onOpen(cell);
  };
  return (
    <Plot
      title={`First shifts of ${name}`}
      table={() => tableOf(view, cells)}
      {...view}
      form="square"
      height={420}
      legend={legendOf(eigenvalues)}
      onPoint={(point) => onCursor(cellOf(point))}
      onPick={(point) => onOpen(cellOf(point))}
      surface={{
        role: 'application',
        'aria-label': `First shifts of ${name}. Arrow keys move, and Enter opens the run.`,
        tabIndex: 0,
        onFocus: () => onCursor(cursor ?? CENTRE),
        onKeyDown,
      }}
    >
      <Regions cells={cells} eigenvalues={eigenvalues} />
      <g data-page-only>{cursor !== undefined && <Series points={[[shiftAt(view, cursor)]]} look={CURSOR} />}</g>
    </Plot>
  );
}
