import type { KeyboardEvent, ReactNode, SVGProps } from 'react';
import type { Block, Cell } from '../../core/analysis/corners.ts';
import type { Range } from '../../core/numeric/matrix.ts';
import { pairFrom } from '../../core/numeric/matrix.ts';
import { lengthOf, overlap, within } from '../../diagram/scene.ts';
import { selectedRowOf } from '../../viewer/viewer.ts';
import { useViewer, useViewerState } from '../hooks/viewer.tsx';
import { arrowStep } from '../plots/arrow-step.ts';
import type { Axis } from '../plots/axis.ts';
import { useArea } from '../plots/marks.tsx';
import { Plot, type PlotProps } from '../plots/Plot.tsx';
import type { Point } from '../plots/symbols.ts';
import { Cells, type Painting } from './Cells.tsx';
import styles from './maps.module.css';

interface GridProps extends Pick<PlotProps, 'title' | 'table' | 'legend' | 'legendWidth' | 'legendRows' | 'children'> {
  /** The label of the matrix mapped. */
  subject: string;
  painting: Painting;
  /** The rows and columns that the painting covers. */
  range: Range;
  stale: boolean;
  cell: Cell | undefined;
  onPoint(cell: Cell | undefined): void;
  outline?: Block;
}

const blockOf = ({ row, column }: Cell): Block => ({
  rows: { first: row, last: row },
  columns: { first: column, last: column },
});

/** A line around some cells, with a halo that sets it off from any colour. */
function Outline({ block: { rows, columns }, ...stroke }: { block: Block } & SVGProps<SVGRectElement>): ReactNode {
  const { x, y } = useArea();
  const [left, top] = [x(columns.first + 0.5), y(rows.first + 0.5)];
  const place = { x: left, y: top, width: x(columns.last + 1.5) - left, height: y(rows.last + 1.5) - top, rx: 2 };
  return (
    <g fill="none">
      {!stroke.strokeDasharray && <rect {...place} stroke="var(--card)" strokeWidth={4} />}
      <rect {...place} stroke="var(--ink)" strokeWidth={2} {...stroke} />
    </g>
  );
}

/** Where the selection lies on a map: a rotation's two rows and two columns, or one position. */
function SelectionMarks({ subject, range }: Pick<GridProps, 'subject' | 'range'>): ReactNode {
  const selection = useViewerState((state) => state.selection);
  const row = useViewerState(selectedRowOf);
  const pair = useViewerState((state) => state.shown?.run.pair);
  if (!selection || row === undefined) return null;
  if (selection.kind === 'rotation') {
    const rows = overlap(pairFrom(row), range);
    const band = { strokeWidth: 1.5, strokeDasharray: '4 3', 'data-testid': 'selected-band' };
    return (
      lengthOf(rows) > 0 && (
        <>
          <Outline block={{ rows, columns: range }} {...band} />
          <Outline block={{ rows: range, columns: rows }} {...band} />
        </>
      )
    );
  }
  // An entry of one matrix of a pair has no place on the map of the other.
  const here = selection.kind === 'cell' ? selection.label === subject : !pair || selection.block === subject;
  const inside = within(selection.row, range) && within(selection.column, range);
  return here && inside && <Outline block={blockOf(selection)} data-testid="selected-cell" />;
}

/** Numbered cells, at which the pointer or the arrow keys point. A click or Enter selects one. */
export function Grid(props: GridProps): ReactNode {
  const { subject, painting, range, stale, cell, onPoint, outline, children, legendRows = 3, ...plot } = props;
  const viewer = useViewer();
  const { first, last } = range;
  const numbers: Axis = { label: '', domain: [first + 0.5, last + 1.5], kind: 'whole', pitch: last < 10 ? 12 : 40 };
  const inside = (number: number): number => Math.max(first, Math.min(last, Math.round(number) - 1));
  const cellAt = ([column, row]: Point): Cell => ({ row: inside(row), column: inside(column) });
  const select = (chosen: Cell): void => viewer.select({ kind: 'cell', label: subject, ...chosen });

  function pointAt(point: Point): void {
    const next = cellAt(point);
    if (next.row !== cell?.row || next.column !== cell.column) onPoint(next);
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (event.key === 'Escape') onPoint(undefined);
    if (event.key === 'Enter' && cell) select(cell);
    const step = arrowStep(event);
    if (step) pointAt([(cell?.column ?? 0) + 1 + step[0], (cell?.row ?? 0) + 1 - step[1]]);
  }

  return (
    <div className={styles.grid} aria-busy={stale}>
      <Plot
        {...plot}
        legendRows={legendRows}
        form="matrix"
        height={180}
        x={numbers}
        y={{ ...numbers, domain: [last + 1.5, first + 0.5] }}
        onPoint={pointAt}
        onPick={(point) => select(cellAt(point))}
        surface={{
          role: 'application',
          'aria-label': `${plot.title}. The arrow keys move between cells, and Enter selects one.`,
          tabIndex: 0,
          onPointerLeave: (event) => event.pointerType === 'touch' || onPoint(undefined),
          onFocus: () => cell ?? pointAt([(first + last) / 2 + 1, (first + last) / 2 + 1]),
          onBlur: () => onPoint(undefined),
          onKeyDown,
        }}
      >
        <Cells painting={painting} />
        {children}
        <SelectionMarks subject={subject} range={range} />
        <g data-page-only>
          {outline && <Outline block={outline} />}
          {cell && <Outline block={blockOf(cell)} strokeWidth={1.25} />}
        </g>
      </Plot>
    </div>
  );
}
