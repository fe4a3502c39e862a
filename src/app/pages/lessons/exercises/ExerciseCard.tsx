import { type ReactNode, useId, useMemo, useState } from 'react';
import { progressOf, solutionOf } from '../../../../core/sandbox/solving.ts';
import { mark, type Verdict } from '../../../../lessons/exercises/marking.ts';
import type { PosedExercise } from '../../../../lessons/exercises/registry.ts';
import type { MoveTask, NumberTask, Task } from '../../../../lessons/exercises/shared/exercise.ts';
import { BoardFigure } from '../../../panels/workbench/BoardFigure.tsx';
import { type History, sandboxOf } from '../../../panels/workbench/history.ts';
import { PuzzleStatus } from '../../../panels/workbench/PuzzleStatus.tsx';
import { Workbench } from '../../../panels/workbench/Workbench.tsx';
import { Form } from '../../../ui/fields.tsx';
import { Prose } from '../shared/Prose.tsx';
import styles from './exercises.module.css';

/** What a student has done on one exercise. */
export interface Work {
  typed?: string;
  /** Whether what is typed has been marked. */
  checked?: boolean;
  moves?: History;
}

interface WorkProps {
  work: Work;
  onWork(work: Work): void;
}

const VERDICTS: Record<Verdict, string> = {
  right: '✓ That is right.',
  sign: '✕ The size is right, but the sign is not.',
  close: '✕ That is close, but more than 1% off. Keep more digits on the way.',
  wrong: '✕ That is not it. Try again, or read the solution.',
  unreadable: 'Type one real number, such as 0.6, 3/5, 1e-8 or sqrt(2)/2.',
};

function NumberAnswer({ task, work, onWork }: WorkProps & { task: NumberTask }): ReactNode {
  const id = useId();
  const { typed = '', checked } = work;
  const verdict = checked ? mark(task, typed) : undefined;
  return (
    <Form className={styles.row} onSubmit={() => onWork({ typed, checked: true })}>
      <label htmlFor={id}>Your answer</label>
      <input
        id={id}
        type="text"
        value={typed}
        maxLength={100}
        autoComplete="off"
        autoCapitalize="off"
        spellCheck={false}
        aria-invalid={verdict !== undefined && verdict !== 'right'}
        onChange={({ target }) => onWork({ typed: target.value })}
      />
      <button type="submit">Check</button>
      <p role="status" className={verdict === 'right' ? 'good' : 'bad'}>
        {verdict && VERDICTS[verdict]}
      </p>
    </Form>
  );
}

function MoveAnswer({ task: { puzzle }, work, onWork }: WorkProps & { task: MoveTask }): ReactNode {
  const { boards } = useMemo(() => solutionOf(puzzle), [puzzle]);
  const start = useMemo(() => ({ history: [{ board: boards[0] }], place: 0 }), [boards]);
  const sandbox = sandboxOf(work.moves ?? start, (moves) => onWork({ moves }));
  return (
    <>
      <div className={styles.boards}>
        <Workbench sandbox={sandbox} marks="symbols" keys="focus" />
        <BoardFigure board={boards[boards.length - 1]} caption="Goal" />
      </div>
      <PuzzleStatus puzzle={puzzle} sandbox={sandbox} />
    </>
  );
}

function isSolved(exercise: PosedExercise, { typed = '', checked, moves }: Work): boolean {
  if ('answer' in exercise) return checked === true && mark(exercise, typed) === 'right';
  return moves !== undefined && progressOf(exercise.puzzle, moves.history[moves.place].board) === 'solved';
}

interface ExerciseCardProps extends WorkProps {
  exercise: PosedExercise;
  number: number;
}

export function ExerciseCard({ exercise, number, ...working }: ExerciseCardProps): ReactNode {
  const [asked, setAsked] = useState(false);
  const solved = isSolved(exercise, working.work);
  return (
    <section className={`card ${styles.exercise}`} aria-label={`Exercise ${number}`}>
      <h3>
        {number}. {exercise.title}
      </h3>
      <Prose text={exercise.prompt} />
      {'answer' in exercise ? (
        <NumberAnswer task={exercise} {...working} />
      ) : (
        <MoveAnswer task={exercise} {...working} />
      )}
      {!solved && (
        <p>
          <button type="button" className="link" aria-expanded={asked} onClick={() => setAsked(!asked)}>
            {asked ? 'Hide the solution' : 'Show the solution'}
          </button>
        </p>
      )}
      {(solved || asked) && <Solution task={exercise} />}
    </section>
  );
}

export function Solution({ task }: { task: Task }): ReactNode {
  return (
    <div className={styles.solution} data-testid="solution">
      <strong className="card-title">Solution</strong>
      <Prose text={task.solution} />
      {'moves' in task && (
        <ol>
          {task.moves.map((move) => (
            <li key={move}>{move}</li>
          ))}
        </ol>
      )}
    </div>
  );
}
