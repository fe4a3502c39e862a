import { expect, it } from 'vitest';
import { toRows } from '../../../src/core/numeric/matrix.ts';
import { driftOf, productOf, rotationsOf } from '../../../src/core/sandbox/board.ts';
import { boardOfPieces } from '../../../src/core/sandbox/building.ts';
import { veePuzzle } from '../../../src/core/sandbox/puzzles.ts';
import { NO_WORK, repeatedLower, sweptAgain, withMove, withSweepStarted } from '../../../src/core/sandbox/repeating.ts';
import { movesOf, progressOf } from '../../../src/core/sandbox/solving.ts';
import { activeBlockOf } from '../../../src/core/sandbox/splitting.ts';
import { solve } from '../../../src/index.ts';
import { dense, distance, inverse, moduli, multiply, qr, shifted, similar } from '../../support/dense.ts';
import { spectrumError } from '../../support/spectrum.ts';

/** Pushes a rotation to one side some times, as the arrow keys do. */
function pushed(start, id, side, times) {
  let now = start;
  for (let count = 0; count < times; count++) {
    const move = movesOf(now.board, { id }).find((legal) => legal.side === side);
    now = withMove(now, { id }, move);
  }
  return now;
}

const FIRST_ROUNDS = {
  qr: (opened, extra) => pushed(pushed(opened, 'left0', 'right', 1), 'right0', 'left', 3 + extra),
  qh: (opened, extra) => pushed(pushed(opened, 'right0', 'left', 2), 'left0', 'right', 3 + extra),
};

it.each([
  ['qr', 'descending', 5, 0],
  ['qh', 'ascending', 5, 0],
  ['qr', 'descending', 12, 1],
  ['qh', 'ascending', 12, 2],
])('one round of %s by hand becomes a sweep, and the sweep converges (%s, order %i)', (step, chain, size, extra) => {
  const board = boardOfPieces(size, [chain, 'triangle']);
  let now = FIRST_ROUNDS[step](withSweepStarted({ board, work: NO_WORK }, 2, step), extra);
  for (let row = 0; row < size && now.work.sweep; row++) now = repeatedLower(now);
  expect(now.work.sines).toHaveLength(2);
  const a = dense(board.reference);
  const { q } = qr(step === 'qr' ? shifted(a, 2) : multiply(shifted(a, 2), inverse(a)));
  expect(distance(moduli(dense(toRows(productOf(now.board)))), moduli(similar(a, q)))).toBeLessThan(1e-10);

  for (let sweep = 0; sweep < 6 * size && activeBlockOf(now.board); sweep++) now = sweptAgain(now, 'wilkinson');
  expect(rotationsOf(now.board)).toEqual([]);
  expect(driftOf(now.board)).toBeLessThan(1e-13);
  const found = toRows(productOf(now.board)).map((row, i) => row[i]);
  expect(spectrumError(found, solve({ kind: 'matrix', rows: board.reference }).eigenvalues)).toBeLessThan(1e-9);
});

it('moves that have not come down a row are not repeated', () => {
  const board = boardOfPieces(5, ['descending', 'triangle']);
  const opened = withSweepStarted({ board, work: NO_WORK }, 2, 'qr');
  for (const times of [0, 1, 2]) expect(repeatedLower(pushed(opened, 'right0', 'left', times))).toBeUndefined();
  expect(() => sweptAgain(opened, 1)).toThrow(/by hand first/);
});

it('a chain with no triangle converges, past the diagonal that its first deflation leaves', () => {
  const board = boardOfPieces(6, ['descending']);
  const opened = withSweepStarted({ board, work: NO_WORK }, 'wilkinson', 'qr');
  let now = pushed(pushed(opened, 'left0', 'right', 1), 'right0', 'left', 2);
  for (let row = 0; row < 6 && now.work.sweep; row++) now = repeatedLower(now);
  for (let sweep = 0; sweep < 36 && activeBlockOf(now.board); sweep++) now = sweptAgain(now, 'wilkinson');
  expect(now.board.factors.map(({ type }) => type)).toEqual(['diagonal']);
  expect(driftOf(now.board)).toBeLessThan(1e-13);
});

it('a move is repeated by the next rotation, which turns a ∧ into a ∨', () => {
  const puzzle = veePuzzle(6);
  let now = pushed(pushed({ board: puzzle.start(), work: NO_WORK }, 'f4', 'right', 1), 'f3', 'right', 1);
  for (let row = 0; row < 3; row++) now = repeatedLower(now);
  expect(progressOf(puzzle, now.board)).toBe('solved');
});
