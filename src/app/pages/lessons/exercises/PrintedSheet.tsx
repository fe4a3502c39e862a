import { type ReactNode, useMemo } from 'react';
import { type Puzzle, solutionOf } from '../../../../core/sandbox/solving.ts';
import { exercisesOf } from '../../../../lessons/exercises/registry.ts';
import type { Outline } from '../../../../viewer/worker/lessons.ts';
import { BoardFigure } from '../../../panels/workbench/BoardFigure.tsx';
import { Prose } from '../shared/Prose.tsx';
import { Solution } from './ExerciseCard.tsx';
import styles from './exercises.module.css';
import { ACCURACY } from './settings.ts';

function StartAndGoal({ puzzle }: { puzzle: Puzzle }): ReactNode {
  const { boards } = useMemo(() => solutionOf(puzzle), [puzzle]);
  return (
    <>
      <p>List your moves in order, each with the rows of the rotation that you move.</p>
      <div className={styles.row}>
        <BoardFigure board={boards[0]} caption="Start" />
        <BoardFigure board={boards[boards.length - 1]} caption="Goal" />
      </div>
    </>
  );
}

interface PrintedSheetProps {
  lesson: Outline;
  seed: number;
  solutions: boolean;
}

/** One lesson's exercises as they go on paper. */
export function PrintedSheet({ lesson, seed, solutions }: PrintedSheetProps): ReactNode {
  const exercises = useMemo(() => exercisesOf(lesson.id, seed), [lesson.id, seed]);
  return (
    <article className={`card ${styles.sheet}`} data-testid="sheet">
      <header>
        <h2>{lesson.title}</h2>
        <p className="muted">
          Eigenchase exercises{solutions && ' with solutions'}, seed {seed}. {ACCURACY}
        </p>
        {!solutions && <p className={styles.blank}>Name</p>}
      </header>
      {exercises.map((exercise, k) => (
        <section key={exercise.id} className={styles.exercise}>
          <h3>
            {k + 1}. {exercise.title}
          </h3>
          <Prose text={exercise.prompt} />
          {'puzzle' in exercise && <StartAndGoal puzzle={exercise.puzzle} />}
          {solutions ? (
            <Solution task={exercise} />
          ) : (
            <p className={'puzzle' in exercise ? styles.room : styles.blank}>
              {'puzzle' in exercise ? 'Moves' : 'Answer'}
            </p>
          )}
        </section>
      ))}
    </article>
  );
}
