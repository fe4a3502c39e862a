import { type CellPlace, type Cells, overlay, widthOf } from './cells.ts';

export type Kind = 'matrix' | 'pencil' | 'matrix-polynomial' | 'unitary-plus-low-rank';
export type Dimension = 'size' | 'degree' | 'rank';

export const LIMITS: Record<Dimension, number> = { size: 200, degree: 100, rank: 200 };

export interface Sheet {
  cells: Cells;
  /** What the cells were split from, while they are edited as text. */
  text?: string;
}

/** What is typed in one tab. Sheets keep the cells that a smaller size hides. */
export interface Draft extends Record<Dimension, number> {
  kind: Kind;
  diagonal: boolean;
  sheets: Record<string, Sheet | undefined>;
}

/** One matrix of a draft. */
export interface Slot {
  /** Its key among the sheets. */
  id: string;
  /** The variable that it is written to. */
  name: string;
  note: string;
  height: number;
  width: number;
  /** The dimension that its width follows. */
  across?: Dimension;
  /** What a cell holds until something is typed there. */
  initial(i: number, j: number): string;
}

export interface Fault {
  message: string;
  slot?: string;
  cell?: CellPlace;
  /** The nearest unitary matrix, if the slot is close to one. */
  repair?: Cells;
}

const zero = (): string => '0';
const identity = (i: number, j: number): string => (i === j ? '1' : '0');
const raised = (power: number): string =>
  power === 1 ? '' : `${power}`.replace(/\d/g, (digit) => '⁰¹²³⁴⁵⁶⁷⁸⁹'[Number(digit)]);

export function slotsOf({ kind, size, degree, rank, diagonal, sheets }: Draft): Slot[] {
  const square = (name: string, note: string, initial: Slot['initial']): Slot => ({
    id: name,
    name,
    note,
    height: size,
    width: size,
    across: 'size',
    initial,
  });
  if (kind === 'matrix') return [square('A', '', zero)];
  if (kind === 'pencil') return [square('A', '', zero), square('B', 'times λ', identity)];
  if (kind === 'matrix-polynomial') {
    return Array.from({ length: degree + 1 }, (_, power) =>
      square(
        `A${power}`,
        power === 0 ? 'constant term' : `times λ${raised(power)}`,
        power === degree ? identity : zero,
      ),
    );
  }
  const unitary: Slot = diagonal
    ? {
        id: 'diagonal',
        name: 'U',
        note: 'its diagonal',
        height: size,
        width: 1,
        initial: (i) => sheets.U?.cells[i]?.[i] ?? '1',
      }
    : square('U', 'unitary', (i, j) => (i === j ? (sheets.diagonal?.cells[i]?.[0] ?? '1') : '0'));
  return [unitary, ...['X', 'Y'].map((name): Slot => ({ ...square(name, '', zero), width: rank, across: 'rank' }))];
}

export const visibleCells = ({ sheets }: Draft, { id, height, width, initial }: Slot): Cells =>
  Array.from({ length: height }, (_, i) =>
    Array.from({ length: width }, (_, j) => sheets[id]?.cells[i]?.[j] ?? initial(i, j)),
  );

export const withSheet = (draft: Draft, id: string, sheet: Sheet): Draft => ({
  ...draft,
  sheets: { ...draft.sheets, [id]: sheet },
});

export function resized(draft: Draft, change: Partial<Record<Dimension, number>>): Draft {
  const next = { ...draft, ...change };
  if (next.size === draft.size && next.rank === draft.rank) return next;
  const sheets = Object.entries(draft.sheets).map(([id, sheet]) => [id, sheet && { cells: sheet.cells }]);
  return { ...next, sheets: Object.fromEntries(sheets) };
}

/** Writes a block into a matrix, which grows to hold it. */
export function withBlock(draft: Draft, slot: Slot, block: Cells, place: CellPlace): Draft {
  const isRowForColumn = !slot.across && block.length === 1;
  const upright = isRowForColumn ? block[0].map((cell) => [cell]) : block;
  const shown = overlay(draft.sheets[slot.id]?.cells ?? [], visibleCells(draft, slot), { row: 0, column: 0 });
  const needed = { size: Math.max(draft.size, place.row + upright.length), rank: draft.rank, degree: draft.degree };
  if (slot.across) needed[slot.across] = Math.max(needed[slot.across], place.column + widthOf(upright));
  if (!slot.across && widthOf(upright) > 1)
    throw new Error('The diagonal of U is one column. Choose a full U to paste a matrix.');
  if (needed.size > LIMITS.size || needed.rank > LIMITS.rank) {
    throw new Error(`The editor holds matrices up to size ${LIMITS.size}. Paste larger ones into the input box.`);
  }
  return resized(withSheet(draft, slot.id, { cells: overlay(shown, upright, place) }), needed);
}

const sheet = (text: string): Sheet => ({ cells: text.split('; ').map((row) => row.split(' ')) });
const SHAPE = { size: 3, degree: 2, rank: 1, diagonal: true };

/** Small problems to start from. */
export const FIRST_DRAFTS: Record<Kind, Draft> = {
  matrix: { ...SHAPE, kind: 'matrix', sheets: { A: sheet('2 1 0; 1 3 1; 4 1 5') } },
  pencil: {
    ...SHAPE,
    kind: 'pencil',
    sheets: { A: sheet('2 -1 0; -1 2 -1; 0 -1 2'), B: sheet('1 0 0; 0 0 0; 0 0 1') },
  },
  'matrix-polynomial': {
    ...SHAPE,
    kind: 'matrix-polynomial',
    size: 2,
    sheets: { A0: sheet('2 -1; -1 2'), A1: sheet('1/2 0; 0 1/4'), A2: sheet('1 0; 0 1') },
  },
  'unitary-plus-low-rank': {
    ...SHAPE,
    kind: 'unitary-plus-low-rank',
    sheets: { diagonal: sheet('1; i; -1'), X: sheet('1; 2; 3'), Y: sheet('1; 1/2; 1/3') },
  },
};
