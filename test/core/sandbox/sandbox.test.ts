import * as v from 'valibot';
import { describe, expect, test } from 'vitest';
import { METHODS } from '../../../src/core/methods/registry/index.ts';
import { boardFrom, driftOf, expressionOf, rotationsOf } from '../../../src/core/sandbox/board.ts';
import { angleOf, boardOfPieces, withAngle } from '../../../src/core/sandbox/building.ts';
import { eliminations, legalMoves } from '../../../src/core/sandbox/moves.ts';
import { PUZZLES } from '../../../src/core/sandbox/puzzles.ts';
import { progressOf, solutionOf } from '../../../src/core/sandbox/solving.ts';
import { SANDBOX_STATE } from '../../../src/formats/sandbox-state.ts';
import { record } from '../../../src/index.ts';
import { dense, distance, multiply, norm } from '../../support/dense.ts';
import { matrixOf, multiplyOut } from '../../support/frames.ts';
import { generator } from '../../support/random.ts';
import { matrix, SAMPLES } from '../../support/samples.ts';

const productOf = (board) => multiplyOut(expressionOf(board), board.size);
const traceOfSquare = (a) => multiply(a, a).reduce((sum, row, i) => sum + row[i][0], 0);

test('every legal move keeps the product, and a similarity its spectrum', () => {
  const random = generator(3);
  const kinds = new Set();
  for (let game = 0; game < 30; game++) {
    let board = boardOfPieces(4, ['ascending', 'phases', 'descending', 'descending', 'triangle', 'ascending']);
    for (let turn = 0; turn < 25; turn++) {
      const entries = board.factors.flatMap(({ id }) =>
        [1, 2, 3].flatMap((row) => eliminations(board, id, row, row - 1)),
      );
      const moves = [...rotationsOf(board).flatMap(({ id }) => legalMoves(board, id)), ...entries];
      if (moves.length === 0) break;
      const move = random.pick(moves);
      const [before, next] = [productOf(board), move.play().board];
      if (move.kind === 'similarity') expect(traceOfSquare(productOf(next))).toBeCloseTo(traceOfSquare(before), 10);
      else expect(distance(productOf(next), before), `${move.kind} ${move.side}`).toBeLessThan(1e-14 * norm(before));
      kinds.add(`${move.kind} ${move.side}`);
      board = next;
    }
    expect(driftOf(board)).toBeLessThan(1e-13);
  }
  expect(kinds.size).toBe(14);
});

describe.each(Object.entries(PUZZLES))('the puzzle %s', (id, puzzle) => {
  test('is solved by following its hints', () => {
    let [board, count] = [puzzle.start(), 0];
    for (
      let progress = progressOf(puzzle, board);
      typeof progress === 'object' && count < 20;
      progress = progressOf(puzzle, board), count++
    ) {
      board = progress.move.play().board;
    }
    expect([progressOf(puzzle, board), count]).toEqual(['solved', solutionOf(puzzle).moves.length]);
    expect(rotationsOf(board).map(({ row }) => row)).toEqual(
      { vee: [0, 1, 2, 1, 0], qr: [0, 1, 2], qh: [2, 1, 0] }[id],
    );
  });
});

test.each([
  ['qr', 'hessenberg-qr', 'descending'],
  ['qh', 'qh', 'ascending'],
])('the %s puzzle ends where one sweep of %s does', (id, method, chain) => {
  const run = record(matrix(boardOfPieces(4, [chain, 'triangle']).reference), {
    method,
    balance: false,
    shift: { fixed: 2 },
    maxSweeps: 1,
  });
  const moduli = (a) => dense(a.map((row) => row.map((x) => Math.hypot(...x))));
  expect(
    distance(moduli(productOf(solutionOf(PUZZLES[id]).boards.at(-1))), moduli(matrixOf(run.frame(run.length - 1)))),
  ).toBeLessThan(1e-12);
});

test.each(Object.values(METHODS))('frames of $id open as boards that fit in a link', ({ id, whyUnsuitable }) => {
  const problem = ['a symmetric matrix', 'a complex polynomial', 'a unitary matrix']
    .map((name) => SAMPLES[name])
    .find((sample) => !whyUnsuitable(sample, {}));
  const run = record(problem, { method: id, maxSweeps: 1 });
  for (let index = 0; index < run.length; index += 3) {
    const frame = run.frame(index);
    const { board } = v.parse(
      SANDBOX_STATE,
      JSON.parse(JSON.stringify({ board: boardFrom(frame.expression, frame.size) })),
    );
    expect(distance(productOf(board), matrixOf(frame))).toBeLessThan(1e-13 * norm(matrixOf(frame)));
  }
});

test.each([2, -0.5, 0, -3, Math.PI / 2])('the angle %d reads back as it was set, and keeps the phases', (angle) => {
  const [real] = rotationsOf(boardOfPieces(2, [{ rotation: 0 }]));
  const turned = withAngle(withAngle(real, -2), angle);
  expect([turned.c[0], turned.s[0]]).toEqual([Math.cos(angle), Math.sin(angle)].map((x) => expect.closeTo(x, 14)));
  expect(angleOf(turned)).toBeCloseTo(angle, 14);
  const complex = withAngle({ ...real, c: [-0.36, 0.48], s: [0.64, 0.48] }, angle);
  expect(angleOf(complex)).toBeCloseTo(angle, 14);
  expect(complex.s).toEqual([0.8, 0.6].map((x) => expect.closeTo(x * Math.sin(angle), 14)));
});
