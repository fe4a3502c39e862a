/** A matrix as it was typed. It may be ragged, and may reach beyond what is shown. */
export type Cells = string[][];

/** Counted from 0. */
export interface CellPlace {
  row: number;
  column: number;
}

function splitLine(line: string): string[] {
  const delimiter = ['\t', ';', ','].find((mark) => line.includes(mark));
  if (delimiter)
    return line
      .replace(/[,;] *$/, '')
      .split(delimiter)
      .map((cell) => cell.trim());
  return line
    .trim()
    .replace(/ +/g, ' ')
    .replace(/ ?([-+−/]) /g, '$1')
    .split(' ');
}

/** Splits a spreadsheet's block, CSV, or a MATLAB or NumPy literal. It reads no numbers, so a mistake stays in its cell. */
export function splitBlock(text: string): Cells {
  let body = text.replace(/^\s*\w+ *=/, '').replace(/^\s*(?:np\.)?array\((.*)\)\s*$/s, '$1');
  if (/^\s*\[\s*\[/.test(body)) {
    body = body.replace(/\s+/g, ' ').replace(/\][ ,;]*\[/g, '\n');
    // NumPy prints a complex number as `1. +2.j`.
    if (!body.includes(',')) body = body.replace(/(?<=[\d.]) (?=[+-][\d.]+(?:e[+-]\d+)?j)/g, '');
  }
  if (body.includes('[') || !body.trim().includes('\n')) body = body.replace(/[[\]]/g, '').replaceAll(';', '\n');
  return body
    .split(/[\r\n]+/)
    .filter((line) => /\S|\t/.test(line))
    .map(splitLine);
}

export const joinBlock = (cells: Cells): string =>
  cells.map((row) => row.map((cell) => cell.trim() || '0').join(', ')).join('\n');

export const widthOf = (cells: Cells): number => cells.reduce((width, row) => Math.max(width, row.length), 0);

/** A copy of the cells, with the block written over them from this place on. */
export function overlay(cells: Cells, block: Cells, { row, column }: CellPlace): Cells {
  const result = Array.from({ length: Math.max(cells.length, row + block.length) }, (_, i) => cells[i]?.slice() ?? []);
  for (const [i, line] of block.entries()) {
    for (const [j, cell] of line.entries()) result[row + i][column + j] = cell;
  }
  return result;
}
