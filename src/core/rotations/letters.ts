/** Whether a rotation stands left or right of the one below it. */
export type Letter = 'l' | 'r';

/**
 * An endless sequence of letters is written like a repeating decimal. In `rll(lr)` only the letters in brackets repeat,
 * and a word without brackets repeats as a whole.
 */
export const SEQUENCE = /^(?:[lr]+|[lr]*\([lr]+\))$/;

export const DEFAULT_PATTERN = 'lr';

function partsOf(sequence: string): [start: string, period: string] {
  const open = sequence.indexOf('(');
  return open < 0 ? ['', sequence] : [sequence.slice(0, open), sequence.slice(open + 1, -1)];
}

export function letterAt(sequence: string, index: number): Letter {
  const [start, period] = partsOf(sequence);
  return (start[index] ?? period[(index - start.length) % period.length]) as Letter;
}

export const lettersOf = (sequence: string, from: number, count: number): Letter[] =>
  Array.from({ length: count }, (_, k) => letterAt(sequence, from + k));

/** Whether the letter occurs at this index or after it. */
export function occursFrom(sequence: string, index: number, letter: Letter): boolean {
  const [start, period] = partsOf(sequence);
  return (start.slice(index) + period).includes(letter);
}

/** The sequence that differs in this one letter, with as few letters before the brackets as it needs. */
export function withFlipped(sequence: string, index: number): string {
  const [given, repeated] = partsOf(sequence);
  const start = lettersOf(sequence, 0, Math.max(given.length, index + 1));
  const period = lettersOf(sequence, start.length, repeated.length);
  start[index] = start[index] === 'l' ? 'r' : 'l';
  while (start.length > 0 && start.at(-1) === period.at(-1)) {
    period.pop();
    period.unshift(...start.splice(-1));
  }
  return start.length > 0 ? `${start.join('')}(${period.join('')})` : period.join('');
}
