import { ticks } from 'd3-array';
import type { KeyboardEvent, PointerEvent, ReactNode } from 'react';
import { usePlotExport } from '../../app/panels/export/plot-registry.ts';
import { useChase } from '../../app/state/store.ts';
import type { Block, Cell } from '../../core/analysis/corners.ts';
import type { Range } from '../../core/numeric/matrix.ts';
import type { Table } from '../../formats/write-table.ts';
import { Cells, type Painting } from './Cells.tsx';
import { blockOf, placeOf } from './placing.ts';
import { SelectionMarks } from './SelectionMarks.tsx';

interface GridProps {
  label: string;
  /** The label of the matrix mapped. */
  subject: string;
  painting: Painting;
  /** The numbers behind the painting. */
  table(): Table;
  /** The rows and columns that the painting covers, if it has not one cell for each entry. */
  range?: Range;
  stale: boolean;
  cell: Cell | undefined;
  onPoint(cell: Cell | undefined): void;
  outline?: Block;
  /** Drawn over the cells. */
  children?: ReactNode;
}

const ARROWS: Record<string, [rows: number, columns: number] | undefined> = {
  ArrowUp: [-1, 0],
  ArrowDown: [1, 0],
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
};

/** Numbered cells, at which the pointer or the arrow keys point. A click or Enter selects one. */
export function Grid(props: GridProps) {
  const { label, subject, painting, table, range, stale, cell, onPoint, outline, children } = props;
  const ref = usePlotExport(label, table);
  const { first, last } = range ?? { first: 0, last: painting.size - 1 };
  const size = last - first + 1;
  const place = (block: Block) => placeOf(block, size, first);
  const select = () => cell && useChase.setState({ selection: { kind: 'cell', label: subject, ...cell } });
  // Long numbers need more room.
  const numbers = (
    last < 10 ? ticks(1, size, size) : [1, ...ticks((first > 0 ? 0.3 : 0.15) * size, size, first > 0 ? 2 : 4)]
  ).filter(Number.isInteger);

  function pointAt(row: number, column: number): void {
    const inside = (index: number): number => Math.max(first, Math.min(last, Math.floor(index)));
    const next = { row: inside(row), column: inside(column) };
    if (next.row !== cell?.row || next.column !== cell.column) onPoint(next);
  }

  function onPointer({ clientX, clientY, currentTarget }: PointerEvent): void {
    const { top, left, width } = currentTarget.getBoundingClientRect();
    pointAt(first + ((clientY - top) / width) * size, first + ((clientX - left) / width) * size);
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (event.key === 'Escape') onPoint(undefined);
    if (event.key === 'Enter') select();
    const step = ARROWS[event.key];
    if (!step) return;
    event.preventDefault();
    event.stopPropagation();
    pointAt((cell?.row ?? 0) + step[0], (cell?.column ?? 0) + step[1]);
  }

  return (
    <div ref={ref} className="heatmap" aria-busy={stale}>
      {(['top', 'left'] as const).map((along) => (
        <div key={along} className={`heatmap-numbers heatmap-numbers-${along}`} aria-hidden="true">
          {numbers.map((number) => (
            <span key={number} style={{ [along]: `${(100 * (number - 0.5)) / size}%` }}>
              {first + number}
            </span>
          ))}
        </div>
      ))}
      <div
        className="heatmap-cells"
        role="application"
        aria-label={`${label}. The arrow keys move between cells, and Enter selects one.`}
        // biome-ignore lint/a11y/noNoninteractiveTabindex: an application takes the focus and handles its own keys
        tabIndex={0}
        onPointerDown={onPointer}
        onClick={select}
        onPointerMove={onPointer}
        onPointerLeave={(event) => event.pointerType === 'touch' || onPoint(undefined)}
        onFocus={() => cell ?? pointAt(first + size / 2, first + size / 2)}
        onBlur={() => onPoint(undefined)}
        onKeyDown={onKeyDown}
      >
        <Cells painting={painting} />
        {children}
        <SelectionMarks subject={subject} range={{ first, last }} />
        {outline && <div className="heatmap-outline" style={place(outline)} />}
        {cell && <div className="heatmap-pointer" style={place(blockOf(cell))} />}
      </div>
    </div>
  );
}
