import * as v from 'valibot';
import { expect, test } from 'vitest';
import { rotationsOf } from '../../../src/core/sandbox/board.ts';
import { boardOfPieces } from '../../../src/core/sandbox/building.ts';
import { puzzleFrom, whyNoPuzzle } from '../../../src/core/sandbox/made-puzzle.ts';
import { PUZZLES } from '../../../src/core/sandbox/puzzles.ts';
import { movesOf, progressOf, solutionOf } from '../../../src/core/sandbox/solving.ts';
import { decodeLink, encodePageLink } from '../../../src/formats/link.ts';
import { SANDBOX_STATE } from '../../../src/formats/sandbox-state.ts';
import { generator } from '../../support/random.ts';

const after = (start, plan) => solutionOf({ start: () => start, plan }).boards.at(-1);
const made = (start, steps) => ({ title: 'Mine', task: '', start, steps });

test.each(['qr', 'qh'])('taking back the first similarity of the %s puzzle undoes it, by either rotation', (id) => {
  const puzzle = PUZZLES[id];
  for (const side of ['left', 'right']) {
    const carried = after(puzzle.start(), [{ id: side, side, kind: 'similarity' }]);
    expect(progressOf(puzzle, carried)).toBe('undone');
  }
  const tidied = after(puzzle.start(), [
    { id: 'left', side: 'left' },
    { id: 'right', side: 'left' },
  ]);
  expect([rotationsOf(tidied).length, progressOf(puzzle, tidied)]).toEqual([3, 'undone']);
});

test('the pattern of the goal with another matrix does not solve a puzzle', () => {
  const start = boardOfPieces(3, [{ rotation: 0 }, 'triangle', { rotation: 0 }]);
  const puzzle = puzzleFrom(made(start, [{ id: 'f2', side: 'left' }]));
  expect(progressOf(puzzle, after(start, [{ id: 'f2', side: 'left' }]))).toBe('solved');
  expect(progressOf(puzzle, after(start, [{ id: 'f2', side: 'right' }]))).toBe('lookalike');
});

test('a puzzle made of any legal moves survives its link, and is solved by its hints', () => {
  const random = generator(5);
  const kinds = new Set();
  for (let game = 0; game < 40; game++) {
    const start = boardOfPieces(4, ['ascending', 'phases', 'descending', 'triangle', { rotation: game % 3 }]);
    const steps = [];
    for (let turn = 0; turn < 7; turn++) {
      const board = after(start, steps);
      const targets = board.factors.flatMap(({ id }) => [{ id }, ...[1, 2, 3].map((i) => ({ id, entry: [i, i - 1] }))]);
      const legal = targets.flatMap((one) => movesOf(board, one).map(({ kind, side }) => ({ ...one, kind, side })));
      steps.push(random.pick(legal));
      kinds.add(steps.at(-1).kind);
    }
    if (whyNoPuzzle(made(start, steps))) continue;
    const link = encodePageLink({ page: 'sandbox', state: { board: start, puzzle: made(start, steps) } });
    const opened = v.parse(SANDBOX_STATE, decodeLink(link).state);
    const puzzle = puzzleFrom(opened.puzzle);
    let progress = progressOf(puzzle, opened.board);
    expect(progress).toBeTypeOf('object');
    for (let count = 0; typeof progress === 'object' && count < steps.length; count++)
      progress = progressOf(puzzle, progress.move.play().board);
    expect(progress, `game ${game}`).toBe('solved');
  }
  expect(kinds.size).toBe(7);
});

test('a puzzle with nothing to solve, an illegal move or a broken start is refused', () => {
  const start = boardOfPieces(3, ['triangle', { rotation: 0 }]);
  const pass = (side) => ({ id: 'f1', side, kind: 'pass' });
  const faults = [
    [made(start, []), 'at least one move'],
    [made(start, [pass('left'), pass('right')]), 'nothing to solve'],
    [made(start, [pass('right')]), 'not legal'],
    [made(start, [{ id: 'f0', entry: [7, 6], side: 'left', kind: 'eliminate' }]), 'not legal'],
    [made(boardOfPieces(13, ['triangle', { rotation: 0 }]), [pass('left')]), 'order 12 at most'],
  ];
  for (const [puzzle, reason] of faults) expect(whyNoPuzzle(puzzle)).toContain(reason);
  for (const puzzle of [...faults.map(([one]) => one), made({ ...start, size: 2 }, [pass('left')])])
    expect(v.safeParse(SANDBOX_STATE, { board: start, puzzle }).success).toBe(false);
});
