import { type ClipboardEvent, type KeyboardEvent, type ReactNode, useRef } from 'react';
import { type CellPlace, type Cells, splitBlock } from '../../../formats/drafts/cells.ts';
import styles from './editors.module.css';

interface CellGridProps {
  /** Starts the label of each cell. */
  name: string;
  cells: Cells;
  invalid?: CellPlace;
  /** A typed cell is a block of one. A pasted block may reach beyond the grid. */
  onWrite(block: Cells, place: CellPlace): void;
}

/** Left and Right move the caret first, and leave the cell from its ends or when all of it is selected. */
function stepOf({
  key,
  currentTarget: input,
}: KeyboardEvent<HTMLInputElement>): [down: number, right: number] | undefined {
  const { selectionStart, selectionEnd, value } = input;
  const whole = selectionStart === 0 && selectionEnd === value.length;
  if (key === 'ArrowUp') return [-1, 0];
  if (key === 'ArrowDown' || key === 'Enter') return [1, 0];
  if (key === 'ArrowLeft' && (whole || selectionEnd === 0)) return [0, -1];
  if (key === 'ArrowRight' && (whole || selectionStart === value.length)) return [0, 1];
  return undefined;
}

/** As wide as the column's longest entry, within limits. */
function trackOf(cells: Cells, column: number): string {
  const longest = Math.max(...cells.map((row) => row[column].length));
  return `minmax(58px, ${Math.min(200, Math.max(76, 8 * longest + 14))}px)`;
}

export function CellGrid({ name, cells, invalid, onWrite }: CellGridProps): ReactNode {
  const grid = useRef<HTMLDivElement>(null);
  const width = cells[0].length;
  const move = (event: KeyboardEvent<HTMLInputElement>, { row, column }: CellPlace): void => {
    const step = event.shiftKey || event.altKey || event.ctrlKey || event.metaKey ? undefined : stepOf(event);
    if (!step) return;
    const [i, j] = [row + step[0], column + step[1]];
    const inside = cells[i]?.[j] !== undefined;
    // In the last row, Enter would send the form.
    if (inside || event.key === 'Enter') event.preventDefault();
    if (!inside) return;
    grid.current?.querySelectorAll('input')[i * width + j].focus();
  };
  const paste = (event: ClipboardEvent, place: CellPlace): void => {
    const block = splitBlock(event.clipboardData.getData('text'));
    if (block.flat().length < 2) return;
    event.preventDefault();
    onWrite(block, place);
  };
  const places = cells.flatMap((line, row) => line.map((_, column) => ({ row, column })));
  return (
    <div
      className={styles.grid}
      ref={grid}
      style={{ gridTemplateColumns: cells[0].map((_, j) => trackOf(cells, j)).join(' ') }}
    >
      {places.map(({ row, column }) => (
        <input
          key={`${row} ${column}`}
          type="text"
          aria-label={`${name}, row ${row + 1}, column ${column + 1}`}
          aria-invalid={invalid?.row === row && invalid.column === column}
          value={cells[row][column]}
          title={cells[row][column]}
          placeholder="0"
          spellCheck={false}
          autoComplete="off"
          autoCapitalize="off"
          onFocus={(event) => event.target.select()}
          onChange={(event) => onWrite([[event.target.value]], { row, column })}
          onKeyDown={(event) => move(event, { row, column })}
          onPaste={(event) => paste(event, { row, column })}
        />
      ))}
    </div>
  );
}
