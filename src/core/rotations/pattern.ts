import type { Range } from '../numeric/matrix.ts';

/**
 * The order of the rotations in a chain, which has one for each upper row from `first` to `last`. Rotations that share no
 * row commute, so the order of each two neighbours fixes the product.
 *
 *   [              [        [
 *     [          [        [
 *       [      [            [
 *   ll         rr         rl
 */
export interface Pattern extends Range {
  /** In a descending chain each rotation stands left of the one below it. */
  direction: 'ascending' | 'descending';
  /** For a chain that bends. Letter k is `l` if rotation `first + k` stands left of the next, and `r` if right of it. */
  word?: string;
}

export const descending = (first: number, last: number): Pattern => ({ direction: 'descending', first, last });
export const ascending = (first: number, last: number): Pattern => ({ direction: 'ascending', first, last });

/** A chain of one rotation more than the word has letters. Its direction is the one in which it sets out. */
export function patternOf(first: number, word: string): Pattern {
  if (!/^[lr]*$/.test(word)) throw new RangeError(`A pattern is a word of the letters l and r, not "${word}".`);
  const straight = (word.startsWith('r') ? ascending : descending)(first, first + word.length);
  return /lr|rl/.test(word) ? { ...straight, word } : straight;
}

/** Whether the rotation on this row stands left of the one below it. */
export const standsLeft = ({ direction, first, word }: Pattern, row: number): boolean =>
  word === undefined ? direction === 'descending' : word[row - first] === 'l';

export const runParallel = (a: Pattern, b: Pattern): boolean => a.direction === b.direction && a.word === b.word;

/** The rows of the rotations, or of those within a range, as they stand in the product from left to right. */
export function rowsInOrder(pattern: Pattern, within: Range = pattern): number[] {
  const [first, last] = [Math.max(pattern.first, within.first), Math.min(pattern.last, within.last)];
  const before: number[] = [];
  const after: number[] = [];
  for (let row = first; row <= last; row++) (row === first || standsLeft(pattern, row - 1) ? after : before).push(row);
  return before.reverse().concat(after);
}
