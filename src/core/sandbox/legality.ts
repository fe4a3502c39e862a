import { rowPair } from '../trace/phrases.ts';
import type { Board, Factor, RotationFactor } from './board.ts';
import { type LegalMove, legalMoves, obstaclesOf, type Side } from './moves.ts';

const VERBS = {
  fuse: 'fuse',
  turnover: 'turn over',
  pass: 'pass through',
  similarity: 'go round by a similarity',
} satisfies Partial<Record<LegalMove['kind'], string>>;

export type ChaseMove = keyof typeof VERBS;

function nameOf(factor: Factor | undefined): string {
  if (!factor) return 'the end of the product';
  if (factor.type === 'rotation') return `a rotation on ${rowPair(factor.row)}`;
  const noun = factor.type === 'matrix' ? 'matrix' : 'diagonal matrix';
  return factor.name ? `the ${noun} ${factor.name}` : `a ${noun}`;
}

/** Says what an illegal move needs, what stands in its way instead, and what the rotation can do there. */
export function whyIllegal(board: Board, g: RotationFactor, kind: ChaseMove, side: Side): string {
  const [first, second] = obstaclesOf(board, g, side);
  const needs = {
    fuse: 'a rotation on the same rows',
    turnover: 'a rotation one row higher or lower, and then one on its own rows',
    pass: 'an upper triangular or diagonal matrix',
    similarity: 'a clear way to the end of the product',
  }[kind];
  const then = kind === 'turnover' && first?.type === 'rotation' && first.row !== g.row;
  const full = kind === 'pass' && first?.type === 'matrix';
  const meets = `${nameOf(first)}${then ? `, and then ${nameOf(second)}` : ''}${full ? ', which has entries below its diagonal' : ''}`;
  const legal = legalMoves(board, g.id).find((move) => move.side === side && move.kind in VERBS);
  const advice = legal ? ` In that direction it can ${VERBS[legal.kind as ChaseMove]}.` : '';
  return `The rotation on ${rowPair(g.row)} cannot ${VERBS[kind]} to the ${side}. That needs ${needs}, but it meets ${meets}.${advice}`;
}
