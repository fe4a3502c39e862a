import { isZero, toComplex } from '../core/numeric/complex.ts';
import type { Range } from '../core/numeric/matrix.ts';
import { type DiagonalNode, type Expression, type MatrixNode, nodesOf, type Region } from '../core/trace/expression.ts';
import { viewOf } from '../core/trace/matrix-node.ts';
import {
  type Box,
  indicesOf,
  lengthOf,
  overlap,
  type PlacedBlock,
  type PlacedEntry,
  type Scene,
  within,
} from './scene.ts';

type Grid = Pick<Scene, 'size' | 'window' | 'pitch' | 'full'>;

/** A dimension that runs along the whole problem follows the window. A short one, such as a rank, starts at the top. */
function shownPart(length: number, { size, window }: Grid): Range {
  return length === size ? window : { first: 0, last: Math.min(length, lengthOf(window)) - 1 };
}

function shownColumns(node: MatrixNode, grid: Grid): Range {
  const { first, last } = shownPart(viewOf(node).width, grid);
  return { first, last: Math.min(last, first + (node.maxColumns ?? Number.POSITIVE_INFINITY) - 1) };
}

export const columnsShown = (node: MatrixNode | DiagonalNode, grid: Grid): number =>
  node.type === 'diagonal' ? 1 : lengthOf(shownColumns(node, grid));

function covers({ rows, columns, shape }: Region, i: number, j: number): boolean {
  const belowDiagonal = i - rows.first - (j - columns.first);
  return (
    within(i, rows) &&
    within(j, columns) &&
    (shape === 'lower' ? belowDiagonal >= 0 : shape === 'block' || belowDiagonal <= 0)
  );
}

function placeMatrix(node: MatrixNode, id: string, left: number, grid: Grid): PlacedBlock {
  const view = viewOf(node);
  const [rows, columns] = [shownPart(view.height, grid), shownColumns(node, grid)];
  const boxOf = (partRows: Range, partColumns: Range): Box => ({
    left: left + (partColumns.first - columns.first) * grid.pitch,
    right: left + (partColumns.last + 1 - columns.first) * grid.pitch,
    top: partRows.first - rows.first - 0.5,
    bottom: partRows.last - rows.first + 0.5,
  });

  const compact = grid.full ? undefined : node.compact;
  const isRowChanged = (row: number, column: number): boolean =>
    within(row, node.changedRows) && column <= (compact?.[row].radius ?? column);
  const entries: PlacedEntry[] = [];
  for (const row of indicesOf(rows)) {
    for (const column of indicesOf(columns)) {
      const stored = compact?.[row];
      const value = stored ? toComplex(stored.values[column - stored.first] ?? 0) : view.entry(row, column);
      const pastExact = stored ? column - stored.first - stored.exact : -1;
      const isWeight = pastExact >= 0 && pastExact < (stored?.weights ?? view.width);
      const isBulge = node.bulges?.some(([i, j]) => i === row && j === column);
      if (isZero(value) && !isBulge) continue;
      entries.push({
        x: left + (column - columns.first + 0.5) * grid.pitch,
        y: row - rows.first,
        row,
        column,
        value,
        symbol: isBulge
          ? 'bulge'
          : isWeight
            ? 'weight'
            : node.regions?.some((region) => covers(region, row, column))
              ? 'low-rank'
              : 'plain',
        changed: isRowChanged(row, column) || within(column, node.changedColumns),
      });
    }
  }

  // A wash hugs the entries that are there, so that it does not reach into a triangle's empty half.
  const span = (indices: number[]): Range => ({ first: Math.min(...indices), last: Math.max(...indices) });
  const washes = [
    entries.filter(({ row, column }) => isRowChanged(row, column)),
    entries.filter(({ column }) => within(column, node.changedColumns)),
  ]
    .filter((part) => part.length > 0)
    .map((part) => boxOf(span(part.map(({ row }) => row)), span(part.map(({ column }) => column))));

  const regions = (node.regions ?? []).flatMap(({ label, shape, ...region }) => {
    const [partRows, partColumns] = [overlap(region.rows, rows), overlap(region.columns, columns)];
    const shown = label !== undefined && lengthOf(partRows) > 0 && lengthOf(partColumns) > 0;
    return shown ? [{ ...boxOf(partRows, partColumns), shape, label }] : [];
  });

  // Neighbouring rotations share a column, so they are drawn at two heights in turn.
  const columnRotations = indicesOf(rows).flatMap((row) =>
    [...new Set(compact?.[row].rotations)]
      .filter((column) => within(column, columns) && within(column + 1, columns))
      .map((column) => ({
        x: left + (column + 1 - columns.first) * grid.pitch,
        y: row - rows.first + 0.34 + 0.13 * (column % 2),
      })),
  );

  const continues = columns.last < view.width - 1;
  return {
    kind: 'matrix',
    id,
    name: node.name,
    ...boxOf(rows, columns),
    columns,
    entries,
    washes,
    regions,
    columnRotations,
    continues,
  };
}

function placeDiagonal(node: DiagonalNode, id: string, left: number, { window, pitch }: Grid): PlacedBlock {
  const entries = indicesOf(overlap(window, { first: 0, last: node.entries.length - 1 })).map(
    (row): PlacedEntry => ({
      x: left + pitch / 2,
      y: row - window.first,
      row,
      column: row,
      value: toComplex(node.entries[row]),
      symbol: 'plain',
      changed: node.changed?.includes(row) ?? false,
    }),
  );
  const box = { left, right: left + pitch, top: -0.5, bottom: lengthOf(window) - 0.5 };
  const washes = entries.filter(({ changed }) => changed).map(({ y }) => ({ ...box, top: y - 0.5, bottom: y + 0.5 }));
  return {
    kind: 'diagonal',
    id,
    name: node.name,
    ...box,
    columns: window,
    entries,
    washes,
    regions: [],
    columnRotations: [],
    continues: false,
  };
}

export const placeBlock = (node: MatrixNode | DiagonalNode, id: string, left: number, grid: Grid): PlacedBlock =>
  node.type === 'matrix' ? placeMatrix(node, id, left, grid) : placeDiagonal(node, id, left, grid);

/** The vectors of every compact form in the expression, side by side to the right of the formula. */
export function placeStrips(expression: Expression, scene: Scene): Scene['strips'] {
  const strips = nodesOf(expression).flatMap((node) => (node.type === 'matrix' && node.strips) || []);
  const pitch = scene.pitch === 1 ? 1.2 : Math.max(0.8, scene.pitch);
  return strips.map(({ name, values, changed }, i) => ({
    ...placeDiagonal({ type: 'diagonal', entries: values, changed }, `strip ${name}`, scene.width + 1 + i * pitch, {
      ...scene,
      pitch,
    }),
    kind: 'strip',
    name,
  }));
}
