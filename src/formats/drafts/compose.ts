import type { Rows } from '../../core/numeric/matrix.ts';
import { InputError } from '../../core/problems/input-error.ts';
import { parse, parseScalar } from '../parse.ts';
import type { Cells } from './cells.ts';
import { type Draft, type Fault, type Slot, slotsOf, visibleCells } from './draft.ts';
import { faultOfDiagonal, faultOfUnitary } from './unitarity.ts';

/** The message without what it says of the lines of a text that the user does not see. */
function causeOf(error: unknown): string {
  if (!(error instanceof InputError)) throw error;
  return error.message.replace(/^Line \d+, column \d+: |, and no line before gives it a value/g, '');
}

/** A grid always has the right shape, but text may not. */
function faultOfShape({ sheets }: Draft, { id, name, height, width }: Slot): Fault | undefined {
  const sheet = sheets[id];
  if (sheet?.text === undefined) return undefined;
  const { cells } = sheet;
  const needs = `${name} must be ${height} × ${width}, with a row to a line`;
  if (cells.length !== height) return { message: `${needs}, but the number of rows is ${cells.length}.` };
  const odd = cells.findIndex((row) => row.length !== width);
  return odd < 0 ? undefined : { message: `${needs}, but row ${odd + 1} has length ${cells[odd].length}.` };
}

function faultOfEntries({ id, name }: Slot, cells: Cells): Fault | undefined {
  const rows: Rows = cells.map(() => []);
  for (const [row, line] of cells.entries()) {
    for (const [column, cell] of line.entries()) {
      try {
        rows[row].push(parseScalar(cell));
      } catch (error) {
        return { message: `${name}, row ${row + 1}, column ${column + 1}: ${causeOf(error)}`, cell: { row, column } };
      }
    }
  }
  if (id === 'diagonal') return faultOfDiagonal(rows);
  return id === 'U' ? faultOfUnitary(rows) : undefined;
}

/** Entries stay as they were typed, but for spaces, which would part them. */
function assignment(name: string, cells: Cells): string {
  const rows = cells.map((row) => row.map((cell) => cell.replace(/\s/g, '')).join(' '));
  return `${name} = [${rows.join(cells[0].length === 1 ? '; ' : `;\n${' '.repeat(name.length + 4)}`)}]`;
}

/** The draft as text for the input box, or the first thing wrong with it. */
export function compose(draft: Draft): { text: string } | Fault {
  const matrices: [name: string, cells: Cells][] = [];
  for (const slot of slotsOf(draft)) {
    const cells = visibleCells(draft, slot).map((row) => row.map((cell) => cell.trim() || '0'));
    const fault = faultOfShape(draft, slot) ?? faultOfEntries(slot, cells);
    if (fault) return { ...fault, slot: slot.id };
    matrices.push([slot.name, cells]);
  }
  const isScalar = draft.kind === 'matrix-polynomial' && draft.size === 1;
  const text = isScalar
    ? assignment('p', [matrices.map(([, cells]) => cells[0][0]).reverse()])
    : matrices.map(([name, cells]) => assignment(name, cells)).join('\n');
  try {
    parse(text);
    return { text };
  } catch (error) {
    return { message: causeOf(error) };
  }
}
