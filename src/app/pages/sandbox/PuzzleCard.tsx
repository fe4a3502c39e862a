import { type ReactNode, useMemo, useState } from 'react';
import { type Board, rotationsOf } from '../../../core/sandbox/board.ts';
import { PUZZLES, type Puzzle, progressOf } from '../../../core/sandbox/puzzles.ts';
import { rowPair } from '../../../core/trace/phrases.ts';
import { labelOf } from './board-view.ts';
import styles from './sandbox.module.css';
import type { Sandbox } from './use-sandbox.ts';

export function PuzzleCard({
  id,
  sandbox: {
    position: { board },
    select,
  },
}: {
  id: keyof typeof PUZZLES;
  sandbox: Sandbox;
}): ReactNode {
  const puzzle: Puzzle = PUZZLES[id];
  const progress = useMemo(() => progressOf(puzzle, board), [puzzle, board]);
  const [hintedAt, setHintedAt] = useState<Board>();
  const hint = (): void => {
    setHintedAt(board);
    if (typeof progress === 'object') select({ kind: 'rotation', id: progress.id });
  };
  const advice =
    typeof progress === 'object'
      ? `Take the coloured rotation on ${rowPair(rotationsOf(board).find((one) => one.id === progress.id)?.row ?? 0)}, and choose “${labelOf(progress.move)}”.`
      : 'The hints know only one way, and you have left it. Go on, or undo until a hint appears.';
  return (
    <section className={`card ${styles.stack}`} aria-label="Puzzle">
      <p>
        <strong>{puzzle.title}.</strong> {puzzle.task}
      </p>
      <p role="status">
        {progress === 'solved' ? (
          <strong className="good">✓ Solved. {puzzle.solved}</strong>
        ) : (
          <>
            <button type="button" onClick={hint}>
              Hint
            </button>{' '}
            {hintedAt === board && advice}
          </>
        )}
      </p>
    </section>
  );
}
