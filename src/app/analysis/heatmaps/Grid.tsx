import { ticks } from 'd3-array';
import type { CSSProperties, KeyboardEvent, PointerEvent, ReactNode } from 'react';
import type { Block, Cell } from '../../../core/analysis/corners.ts';
import { Cells, type Painting } from './Cells.tsx';

interface GridProps {
  label: string;
  painting: Painting;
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

export const blockOf = ({ row, column }: Cell): Block => ({
  rows: { first: row, last: row },
  columns: { first: column, last: column },
});

export function placeOf({ rows, columns }: Block, size: number): CSSProperties {
  const share = (cells: number): string => `${(100 * cells) / size}%`;
  return {
    top: share(rows.first),
    left: share(columns.first),
    height: share(rows.last - rows.first + 1),
    width: share(columns.last - columns.first + 1),
  };
}

/** Numbered cells, one of which the pointer or the arrow keys pick. */
export function Grid({ label, painting, stale, cell, onPoint, outline, children }: GridProps) {
  const { size } = painting;
  const numbers = size <= 10 ? ticks(1, size, size).filter(Number.isInteger) : [1, ...ticks(0.15 * size, size, 4)];

  function pointAt(row: number, column: number): void {
    const inside = (index: number): number => Math.max(0, Math.min(size - 1, Math.floor(index)));
    const next = { row: inside(row), column: inside(column) };
    if (next.row !== cell?.row || next.column !== cell.column) onPoint(next);
  }

  function onPointer({ clientX, clientY, currentTarget }: PointerEvent): void {
    const { top, left, width } = currentTarget.getBoundingClientRect();
    pointAt(((clientY - top) / width) * size, ((clientX - left) / width) * size);
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (event.key === 'Escape') onPoint(undefined);
    const step = ARROWS[event.key];
    if (!step) return;
    event.preventDefault();
    event.stopPropagation();
    pointAt((cell?.row ?? 0) + step[0], (cell?.column ?? 0) + step[1]);
  }

  return (
    <div className="heatmap" aria-busy={stale}>
      {(['top', 'left'] as const).map((along) => (
        <div key={along} className={`heatmap-numbers heatmap-numbers-${along}`} aria-hidden="true">
          {numbers.map((number) => (
            <span key={number} style={{ [along]: `${(100 * (number - 0.5)) / size}%` }}>
              {number}
            </span>
          ))}
        </div>
      ))}
      <div
        className="heatmap-cells"
        role="application"
        aria-label={`${label}. The arrow keys move between cells.`}
        // biome-ignore lint/a11y/noNoninteractiveTabindex: an application takes the focus and handles its own keys
        tabIndex={0}
        onPointerDown={onPointer}
        onPointerMove={onPointer}
        onPointerLeave={(event) => event.pointerType === 'touch' || onPoint(undefined)}
        onFocus={() => cell ?? pointAt(size / 2, size / 2)}
        onBlur={() => onPoint(undefined)}
        onKeyDown={onKeyDown}
      >
        <Cells painting={painting} />
        {children}
        {outline && <div className="heatmap-outline" style={placeOf(outline, size)} />}
        {cell && <div className="heatmap-pointer" style={placeOf(blockOf(cell), size)} />}
      </div>
    </div>
  );
}
