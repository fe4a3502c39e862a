import { type ReactNode, useMemo } from 'react';
import { type MadePuzzle, puzzleFrom } from '../../../core/sandbox/made-puzzle.ts';
import { PUZZLES, type PuzzleId } from '../../../core/sandbox/puzzles.ts';
import { solutionOf } from '../../../core/sandbox/solving.ts';
import { encodePageLink } from '../../../formats/link.ts';
import { useStateFor } from '../../../react/parts/state.ts';
import { BoardFigure } from '../../panels/workbench/BoardFigure.tsx';
import type { Sandbox } from '../../panels/workbench/history.ts';
import { PuzzleStatus } from '../../panels/workbench/PuzzleStatus.tsx';
import { isEmbedded } from '../../ui/embedding.ts';
import styles from './sandbox.module.css';

/** The link opens at the start, however far its sender has played. */
function PuzzleLink({ puzzle }: { puzzle: MadePuzzle }): ReactNode {
  const link = useMemo(
    () => new URL(encodePageLink({ page: 'sandbox', state: { board: puzzle.start, puzzle } }), location.href).href,
    [puzzle],
  );
  const [copied, setCopied] = useStateFor<boolean>(link);
  const copy = async (): Promise<void> => {
    try {
      await navigator.clipboard.writeText(link);
      setCopied(true);
    } catch {
      setCopied(false);
    }
  };
  return (
    <>
      <button type="button" onClick={copy}>
        {copied ? 'Copied' : 'Copy the puzzle’s link'}
      </button>
      {copied === false && (
        <p className="hint" role="alert">
          The browser refused the clipboard. Copy <a href={link}>this link</a> by hand.
        </p>
      )}
    </>
  );
}

export function PuzzleCard({ given, sandbox }: { given: PuzzleId | MadePuzzle; sandbox: Sandbox }): ReactNode {
  const puzzle = useMemo(() => (typeof given === 'string' ? PUZZLES[given] : puzzleFrom(given)), [given]);
  const { boards } = useMemo(() => solutionOf(puzzle), [puzzle]);
  return (
    <section className={`card ${styles.beside}`} aria-label="Puzzle">
      <div className={styles.stack}>
        <p>
          <strong>{puzzle.title.replace(/[^.?!]$/, '$&.')}</strong> {puzzle.task}
        </p>
        <PuzzleStatus puzzle={puzzle} sandbox={sandbox} />
        {typeof given === 'object' && (
          <div className={styles.actions}>
            <button type="button" onClick={() => sandbox.go({ board: given.start, puzzle: given })}>
              Start again
            </button>
            {!isEmbedded && <PuzzleLink puzzle={given} />}
          </div>
        )}
      </div>
      {typeof given === 'object' && <BoardFigure board={boards[boards.length - 1]} caption="Goal" />}
    </section>
  );
}
