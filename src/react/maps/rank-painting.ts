import { allowedRank, type Cell, type Side } from '../../core/analysis/corners.ts';
import type { RankStructure } from '../../core/trace/expression.ts';
import { tint } from '../plots/marks.tsx';
import { MAX_LABELLED_ORDER, type Painting, type Swatch } from './Cells.tsx';

const [LOST, RAISED, INTACT, INTACT_ZERO, NEUTRAL] = [0, 1, 2, 3, 4];
const SHADES = 24;

const PALETTE: Swatch[] = [
  { fill: 'var(--bad)', ink: 'var(--card)' },
  { fill: tint('--accent', 30), ink: 'var(--ink)', outline: 'var(--accent)' },
  { fill: tint('--good', 28), ink: 'color-mix(in srgb, var(--good) 70%, var(--ink))' },
  { fill: tint('--good', 10), ink: 'var(--good)' },
  ...Array.from({ length: SHADES + 1 }, (_, shade) => ({ fill: tint('--muted', 9 + 2 * shade), ink: 'var(--muted)' })),
];

/** Where cells are too small for digits, the neutral ones show their rank as a shade. */
export function paintRanks(
  ranks: Int32Array,
  size: number,
  side: Side,
  structure: RankStructure,
  lost: boolean,
): Painting & { raised: Cell[] } {
  const raised: Cell[] = [];
  const swatches = new Uint8Array(size * size).map((_, k) => {
    const cell = { row: Math.floor(k / size), column: k % size };
    const allowed = allowedRank(cell, side, structure);
    if (allowed === undefined) return NEUTRAL + (size > MAX_LABELLED_ORDER ? Math.ceil((SHADES * ranks[k]) / size) : 0);
    if (ranks[k] <= allowed) return ranks[k] === 0 ? INTACT_ZERO : INTACT;
    raised.push(cell);
    return lost ? LOST : RAISED;
  });
  return { size, palette: PALETTE, swatches, textAt: (cell) => String(ranks[cell]), raised };
}
