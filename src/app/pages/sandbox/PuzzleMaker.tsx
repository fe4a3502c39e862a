import { type ReactNode, useMemo } from 'react';
import {
  MAX_PUZZLE_ORDER,
  MAX_TASK_LENGTH,
  MAX_TITLE_LENGTH,
  type MadePuzzle,
  whyNoPuzzle,
} from '../../../core/sandbox/made-puzzle.ts';
import { counted } from '../../../viewer/wording.ts';
import { BoardFigure } from '../../panels/workbench/BoardFigure.tsx';
import type { Sandbox } from '../../panels/workbench/history.ts';
import { TextInput } from '../../ui/fields.tsx';
import styles from './sandbox.module.css';

const FIELDS = [
  { name: 'title', label: 'Title (optional)', maxLength: MAX_TITLE_LENGTH },
  { name: 'task', label: 'Task (optional)', maxLength: MAX_TASK_LENGTH },
] as const;

export function PuzzleMaker({ draft, sandbox }: { draft: MadePuzzle; sandbox: Sandbox }): ReactNode {
  const { position, go, amend } = sandbox;
  const { start, steps } = draft;
  const objection = useMemo(() => whyNoPuzzle(draft), [draft]);
  return (
    <section className={`card ${styles.beside}`} aria-label="Make a puzzle">
      <div className={styles.stack}>
        <p>
          <strong>Make a puzzle.</strong> Build its start, and then make the moves that lead to its goal. They become
          the hints. Whatever you build after a move is a new start.
        </p>
        <div className={styles.pair}>
          {FIELDS.map(({ name, label, maxLength }) => (
            <TextInput
              key={name}
              label={label}
              maxLength={maxLength}
              value={draft[name]}
              onChange={(text) => amend({ draft: { ...draft, [name]: text } })}
            />
          ))}
        </div>
        <div className={styles.actions}>
          <button
            type="button"
            className="primary"
            disabled={objection !== undefined}
            onClick={() => go({ board: start, puzzle: draft })}
          >
            This is the goal
          </button>
          <button
            type="button"
            disabled={steps.length === 0}
            onClick={() => go({ board: position.board, draft: { ...draft, start: position.board, steps: [] } })}
          >
            Start from here
          </button>
        </div>
        <p className="hint" role="status">
          {objection ?? `You are ${counted(steps.length, 'move')} from the start.`}
        </p>
      </div>
      {start.size <= MAX_PUZZLE_ORDER && <BoardFigure board={start} caption="Start" />}
    </section>
  );
}
