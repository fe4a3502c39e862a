import { formatReal } from '../../../core/numeric/format.ts';
import { rotationsOf } from '../../../core/sandbox/board.ts';
import type { LegalMove } from '../../../core/sandbox/moves.ts';
import { type Puzzle, solutionOf } from '../../../core/sandbox/solving.ts';
import type { MoveTask } from './exercise.ts';

export const tex = String.raw;

/** A number in TeX. */
export const num = (x: number, digits = 4): string =>
  formatReal(x, digits)
    .replaceAll('−', '-')
    .replace(/e(.*)/, '\\times10^{$1}')
    .replace(/^1\\times/, '');

/** In parentheses if it is negative, to stand after an operator or under a power. */
export const term = (x: number): string => (x < 0 ? `(${num(x)})` : num(x));

export const times = (...factors: number[]): string => factors.map(term).join('\\cdot');

export const boxed = (x: number): string => tex`\boxed{${num(x, Number.isInteger(x) ? 8 : 4)}}`;

export const matrix = (rows: (number | string)[][]): string =>
  tex`\begin{pmatrix}${rows.map((row) => row.map((x) => (typeof x === 'number' ? num(x) : x)).join('&')).join('\\\\')}\end{pmatrix}`;

/** With the highest power first. */
export const polynomial = (coefficients: number[]): string =>
  coefficients
    .map((a, k) => {
      const power = coefficients.length - 1 - k;
      const size = Math.abs(a) === 1 && power > 0 ? '' : num(Math.abs(a));
      return a === 0 ? '' : `${a < 0 ? '-' : '+'}${size}${['', 'x'][power] ?? `x^${power}`}`;
    })
    .join('')
    .replace(/^\+/, '');

export const ROTATION = matrix([
  ['c', '-s'],
  ['s', 'c'],
]);

const MOVES: Record<LegalMove['kind'], string> = {
  fuse: 'Fuse it to the',
  turnover: 'Turn it over to the',
  pass: 'Pass it through to the',
  similarity: 'Carry it round from the',
  commute: 'Slide it to the',
  multiply: 'Multiply it in to the',
  eliminate: 'Take it out to the',
};

/** Its solution lists the moves of the puzzle's plan as they are played. */
export function moveTask(puzzle: Puzzle, idea: string): MoveTask {
  const { boards, moves } = solutionOf(puzzle);
  return {
    prompt: puzzle.task,
    puzzle,
    solution: `${idea} Each line gives the rows of the rotation that moves.`,
    moves: moves.map(({ id, move }, k) => {
      const row = rotationsOf(boards[k]).find((rotation) => rotation.id === id)?.row ?? 0;
      return `Rows ${row + 1}–${row + 2}: ${MOVES[move.kind]} ${move.side}.`;
    }),
  };
}
