import { type KeyboardEvent, type MouseEvent, useEffect, useRef } from 'react';
import type { Complex } from '../../../../core/numeric/complex.ts';
import type { Table } from '../../../../formats/write-table.ts';
import { useWidth } from '../../../../react/hooks/use-width.ts';
import { PlaneAxes } from '../../../../react/plots/PlaneAxes.tsx';
import type { PlaneWindow } from '../../../../react/plots/plane-window.ts';
import { usePlotExport } from '../../../panels/export/plot-registry.ts';
import { colourOf, columnOf, GRID, type Painted, rowOf, shiftAt } from './shift-grid.ts';
import { arrowStep, fitSquare, placeOf, pointerIn } from './square.ts';

interface ShiftMapPlotProps {
  name: string;
  view: PlaneWindow;
  eigenvalues: Complex[];
  cells: Painted[];
  cursor: number | undefined;
  onCursor(cell: number): void;
  onOpen(cell: number): void;
}

const CENTRE = (GRID * GRID + GRID) / 2;

const within = (index: number): number => Math.max(0, Math.min(GRID - 1, Math.floor(index)));
const cellAt = (column: number, row: number): number => within(row) * GRID + within(column);

function imageOf(cells: Painted[]): ImageData {
  const image = new ImageData(GRID, GRID);
  const colours = new Map<string, number[]>();
  cells.forEach(({ landing }, cell) => {
    const key = `${landing?.eigenvalue} ${landing?.sweeps}`;
    const { r, g, b } =
      landing && !colours.has(key) ? colourOf(landing.eigenvalue, landing.sweeps) : { r: 0, g: 0, b: 0 };
    const colour = colours.get(key) ?? [r, g, b, 255];
    colours.set(key, colour);
    image.data.set(colour, 4 * cell);
  });
  return image;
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

function Picture({ name, cells, cursor, onCursor, onOpen, side }: ShiftMapPlotProps & { side: number }) {
  const canvas = useRef<HTMLCanvasElement>(null);
  const pixels = GRID * Math.ceil((side * devicePixelRatio) / GRID);
  useEffect(() => {
    const context = canvas.current?.getContext('2d');
    if (!context) return;
    const small = new OffscreenCanvas(GRID, GRID);
    small.getContext('2d')?.putImageData(imageOf(cells), 0, 0);
    context.setTransform(pixels / GRID, 0, 0, pixels / GRID, 0, 0);
    context.imageSmoothingEnabled = false;
    context.drawImage(small, 0, 0);
    context.lineWidth = (0.6 * GRID) / side;
    context.strokeStyle = '#000a';
    context.stroke(new Path2D(bordersOf(cells)));
  }, [cells, pixels, side]);
  const cellOf = (event: MouseEvent): number => {
    const [x, y] = pointerIn(event.currentTarget, event);
    return cellAt((x * GRID) / side, (y * GRID) / side);
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const [cell, step] = [cursor ?? CENTRE, arrowStep(event)];
    if (step) onCursor(cellAt(columnOf(cell) + step[0], rowOf(cell) - step[1]));
    else if (event.key === 'Enter') onOpen(cell);
  };
  return (
    <canvas
      ref={canvas}
      width={pixels}
      height={pixels}
      style={{ width: side, height: side }}
      tabIndex={0}
      aria-label={`First shifts of ${name}. Arrow keys move, and Enter opens the run.`}
      onFocus={() => onCursor(cursor ?? CENTRE)}
      onPointerMove={(event) => onCursor(cellOf(event))}
      onClick={(event) => onOpen(cellOf(event))}
      onKeyDown={onKeyDown}
    />
  );
}

/** The shifts tried so far. */
const tableOf = ({ view, cells }: ShiftMapPlotProps): Table => [
  ['Shift: real part', 'Shift: imaginary part', 'Number of the eigenvalue found', 'Sweeps'],
  ...cells.flatMap(({ from, landing }, cell) =>
    from === cell ? [[...shiftAt(view, cell), landing && landing.eigenvalue + 1, landing?.sweeps]] : [],
  ),
];

export function ShiftMapPlot(props: ShiftMapPlotProps) {
  const { view, eigenvalues, cursor } = props;
  const [ref, width] = useWidth();
  const exported = usePlotExport(`First shifts of ${props.name}`, () => tableOf(props), '.explore-legend');
  const square = fitSquare(view, width || 300);
  const { side, height } = square;
  const [left, top] = [square.x.range()[0], square.y.range()[1]];
  return (
    <div ref={ref}>
      <div ref={exported} className="plot-frame shift-map" style={{ height }}>
        <svg className="plot" width={width} height={height} aria-hidden="true">
          <PlaneAxes {...square} />
        </svg>
        <div style={{ left, top }}>
          <Picture {...props} side={side} />
        </div>
        <svg className="plot" width={width} height={height} aria-hidden="true">
          {eigenvalues.map((value, k) => (
            // biome-ignore lint/suspicious/noArrayIndexKey: the place in the list is the eigenvalue's name
            <g key={k} className="map-mark" transform={`translate(${placeOf(square, value, 10 ** view.exponent)})`}>
              <circle r={7.5} />
              <text dy="0.35em">{k + 1}</text>
            </g>
          ))}
          {cursor !== undefined && (
            <circle
              className="map-cursor"
              cx={left + ((columnOf(cursor) + 0.5) * side) / GRID}
              cy={top + ((rowOf(cursor) + 0.5) * side) / GRID}
              r={4}
            />
          )}
        </svg>
      </div>
    </div>
  );
}
