import { formatReal } from '../core/numeric/format.ts';
import type { Problem } from '../core/problems/problem.ts';
import type { Cell } from '../formats/write-table.ts';
import type { Experiment, ExperimentInfo, Settings } from './shared/experiment.ts';

export const SIZES: readonly Settings['size'][] = ['quick', 'full'];
export const DEFAULT_SEED = 1;
export const MAX_SEED = 999_999_999;

export const KIND_NAMES: Record<Problem['kind'], string> = {
  matrix: 'matrix',
  polynomial: 'polynomial',
  'matrix-polynomial': 'matrix polynomial',
  semiseparable: 'semiseparable matrix in Givens-vector form',
  'unitary-plus-low-rank': 'unitary-plus-low-rank matrix',
  pencil: 'pencil',
};

export const infoOf = ({ id, title, paper, summary, takes }: Experiment): ExperimentInfo => ({
  id,
  title,
  paper,
  summary,
  takes,
});

export const isPrinted = (header: string): boolean => header.startsWith('Printed');

/** Counts keep all their digits. Errors, whose exponent is what matters, keep three. */
export function readableCell(cell: Cell): string {
  if (typeof cell !== 'number') return cell ?? '–';
  if (Number.isInteger(cell) && Math.abs(cell) < 1e9) return String(cell).replace('-', '−');
  return formatReal(cell, Math.abs(cell) < 1e-3 || Math.abs(cell) >= 1e5 ? 3 : 5);
}

/** In the order of first appearance. */
export function groupsOf<Item, Key>(items: Item[], keyOf: (item: Item) => Key): [Key, Item[]][] {
  return [...new Set(items.map(keyOf))].map((key) => [key, items.filter((item) => Object.is(keyOf(item), key))]);
}

export const isNumericColumn = (rows: Cell[][], column: number): boolean =>
  rows.some((row) => typeof row[column] === 'number');
