import { type Complex, distance } from '../../core/numeric/complex.ts';

export const PAPER = 'Bini, Daddi and Gemignani, 2004';

export const SMALLEST_FIRST = { method: 'companion-generators', shift: 'smallest-first', balance: false } as const;

/** The largest relative distance from a true root to the nearest found, or back. Undefined if some are missing. */
export function rootError(found: Complex[], roots: number[]): number | undefined {
  if (found.length !== roots.length) return undefined;
  const gaps = found.map((x) => roots.map((root) => distance(x, [root, 0]) / root));
  return Math.max(
    ...gaps.map((row) => Math.min(...row)),
    ...roots.map((_, k) => Math.min(...gaps.map((row) => row[k]))),
  );
}
