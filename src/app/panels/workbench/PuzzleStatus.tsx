import { type ReactNode, useMemo, useState } from 'react';
import { type Board, rotationsOf } from '../../../core/sandbox/board.ts';
import { type Hint, type Puzzle, progressOf } from '../../../core/sandbox/solving.ts';
import { rowPair } from '../../../core/trace/phrases.ts';
import { labelOf } from './board-view.ts';
import { type Sandbox, selectionOf } from './history.ts';

const SETBACKS = {
  undone:
    '✕ Undone, not solved. You have taken the first similarity back, so this is the matrix from before the sweep, and nothing is gained. Press Undo, and chase the rotation down instead of carrying it back.',
  lookalike:
    '✕ Not solved. The pattern is that of the goal, but the matrix is another, because you used other similarities. Press Undo, and try another way.',
};

function adviceOf({ id, entry, move }: Hint, board: Board): string {
  const subject = entry
    ? `entry (${entry[0] + 1}, ${entry[1] + 1})`
    : `the coloured rotation on ${rowPair(rotationsOf(board).find((one) => one.id === id)?.row ?? 0)}`;
  return `Take ${subject}, and choose “${labelOf(move)}”.`;
}

/** Says whether the board solves the puzzle, and gives a hint when asked. */
export function PuzzleStatus({ puzzle, sandbox }: { puzzle: Puzzle; sandbox: Sandbox }): ReactNode {
  const { board } = sandbox.position;
  const progress = useMemo(() => progressOf(puzzle, board), [puzzle, board]);
  const [hintedAt, setHintedAt] = useState<Board>();
  const hint = (): void => {
    setHintedAt(board);
    if (typeof progress === 'object') sandbox.amend({ selection: selectionOf(progress) });
  };
  return (
    <p role="status">
      {progress === 'solved' ? (
        <strong className="good">✓ Solved. {puzzle.solved}</strong>
      ) : progress === 'undone' || progress === 'lookalike' ? (
        <span className="bad">{SETBACKS[progress]}</span>
      ) : (
        <>
          <button type="button" onClick={hint}>
            Hint
          </button>{' '}
          {hintedAt === board &&
            (progress === 'astray'
              ? 'The hints know only one way, and you have left it. Go on, or undo until a hint appears.'
              : adviceOf(progress, board))}
        </>
      )}
    </p>
  );
}
