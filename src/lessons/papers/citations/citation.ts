import type { PaperId } from '../papers.ts';

/**
 * Where a move comes from. `adapted` departs from the place cited, and its note says how. `elsewhere` is known from
 * other literature, and `ours` is in no paper.
 */
export type Citation =
  | { origin: 'paper' | 'adapted'; paper: PaperId; place: string; note: string }
  | { origin: 'elsewhere' | 'ours'; note: string };

/** By the name of the move. */
export type Citations = Record<string, Citation>;

export const citing =
  (paper: PaperId, origin: 'paper' | 'adapted' = 'paper') =>
  (place: string, note: string): Citation => ({ origin, paper, place, note });

export const ours = (note: string): Citation => ({ origin: 'ours', note });

export const elsewhere = (note: string): Citation => ({ origin: 'elsewhere', note });

/** One citation for several moves, whose names are parted by spaces. */
export const each = (moves: string, citation: Citation): Citations =>
  Object.fromEntries(moves.split(' ').map((move) => [move, citation]));
