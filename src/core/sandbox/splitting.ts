import { abs, type Complex, conjugate, isZero, multiply, phase, toComplex } from '../numeric/complex.ts';
import { fromRows, type Range, type Rows, scaleColumn, scaleRow, toRows } from '../numeric/matrix.ts';
import { type Board, type Factor, type RotationFactor, rotationsOf } from './board.ts';

/** For each row but the last, the largest modulus of a sine on it. It is 0 where there is no rotation. */
export function sinesOf(board: Board): number[] {
  const sines = new Array<number>(board.size - 1).fill(0);
  for (const { row, s } of rotationsOf(board)) sines[row] = Math.max(sines[row], abs(s));
  return sines;
}

/** Each k for which nothing on the board couples the rows up to k with those below. */
export function splitsOf({ size, factors, addend }: Board): number[] {
  const coupled = new Array<boolean>(size - 1).fill(false);
  const couple = (rows: Rows): void => {
    for (const [i, row] of rows.entries()) {
      const first = row.findIndex((x) => !isZero(toComplex(x)));
      if (first >= 0) coupled.fill(true, first, i);
    }
  };
  for (const factor of factors) {
    if (factor.type === 'rotation') coupled[factor.row] = true;
    if (factor.type === 'matrix') couple(factor.rows);
  }
  if (addend) couple(addend);
  return [...coupled.keys()].filter((k) => !coupled[k]);
}

/** The lowest block of two or more rows that has not split. Undefined once the matrix is triangular. */
export function activeBlockOf(board: Board): Range | undefined {
  const ends = [-1, ...splitsOf(board), board.size - 1];
  return ends
    .slice(1)
    .map((last, k) => ({ first: ends[k] + 1, last }))
    .findLast(({ first, last }) => first < last);
}

/** Moves a diagonal of phases along these factors, which are listed in its direction of travel, into the first block. */
function absorbed(phases: Complex[], ahead: Factor[], rightward: boolean): Factor[] {
  const end = ahead.findIndex(({ type }) => type !== 'rotation');
  return ahead.map((factor, k) => {
    if (k > end) return factor;
    if (factor.type === 'rotation') {
      const turn = multiply(phases[factor.row + 1], conjugate(phases[factor.row]));
      return { ...factor, s: multiply(factor.s, rightward ? turn : conjugate(turn)) };
    }
    if (factor.type === 'diagonal') return { ...factor, entries: factor.entries.map((x, i) => multiply(x, phases[i])) };
    const a = fromRows(factor.rows);
    for (const [i, turn] of phases.entries()) (rightward ? scaleRow : scaleColumn)(a, i, turn);
    return { ...factor, rows: toRows(a) };
  });
}

/** Takes the sine for zero. Two phases are left, which go into a block, or into a new diagonal if there is none. */
export function withoutRotation(board: Board, { id, row, c }: RotationFactor): Board {
  const { size, factors } = board;
  const ones = Array.from({ length: size }, (): Complex => [1, 0]);
  const phases = ones.toSpliced(row, 2, phase(c), conjugate(phase(c)));
  const at = factors.findIndex((factor) => factor.id === id);
  const [before, after] = [factors.slice(0, at), factors.slice(at + 1)];
  const hasBlock = (part: Factor[]): boolean => part.some(({ type }) => type !== 'rotation');
  if (hasBlock(before) && !hasBlock(after))
    return { ...board, factors: [...absorbed(phases, before.toReversed(), false).toReversed(), ...after] };
  if (!hasBlock(after)) after.push({ type: 'diagonal', id, name: 'D', entries: ones });
  return { ...board, factors: [...before, ...absorbed(phases, after, true)] };
}
