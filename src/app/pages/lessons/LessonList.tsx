import type { ReactNode } from 'react';
import type { Outline } from '../../../viewer/worker/lessons.ts';
import { EXERCISES_STOP } from './exercises/settings.ts';
import styles from './list.module.css';
import { Inline } from './shared/Prose.tsx';
import { forgetVisits, keyOf, useVisited } from './visited.ts';

interface LessonListProps {
  lessons: Outline[];
  onOpen(place: { lesson: string; stop: string }): void;
}

function progressOf(visited: boolean[]): string {
  const count = visited.filter(Boolean).length;
  if (count === 0) return `${visited.length} stops`;
  return count === visited.length ? `✓ all ${count} stops seen` : `${count} of ${visited.length} stops seen`;
}

/** A lesson opens at the first stop that has not been seen, or at its beginning if all have. */
export function LessonList({ lessons, onOpen }: LessonListProps): ReactNode {
  const { keys } = useVisited();
  return (
    <>
      <ol>
        {lessons.map(({ id, title, summary, stops }, k) => {
          const visited = stops.map((stop) => keys.includes(keyOf(id, stop.id)));
          const next = stops[visited.indexOf(false)] ?? stops[0];
          return (
            <li key={id}>
              <button type="button" className="card" onClick={() => onOpen({ lesson: id, stop: next.id })}>
                <span className="card-title">
                  {k + 1} · {progressOf(visited)}
                </span>
                <strong>{title}</strong>
                <span className="muted">
                  <Inline text={summary} />
                </span>
                <span className={styles.progress} aria-hidden="true">
                  {stops.map((stop, at) => (
                    <span key={stop.id} data-visited={visited[at]} />
                  ))}
                </span>
              </button>
              <button
                type="button"
                className={`link ${styles.exercises}`}
                aria-label={`Exercises of lesson ${k + 1}`}
                onClick={() => onOpen({ lesson: id, stop: EXERCISES_STOP })}
              >
                Exercises
              </button>
            </li>
          );
        })}
      </ol>
      {keys.length > 0 && (
        <p className="hint">
          Your progress is kept in this browser only.{' '}
          <button type="button" className="link" onClick={forgetVisits}>
            Forget it
          </button>
        </p>
      )}
    </>
  );
}
