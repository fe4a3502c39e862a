import { type ReactNode, useEffect, useMemo } from 'react';
import { exercisesOf } from '../../../../lessons/exercises/registry.ts';
import type { Outline } from '../../../../viewer/worker/lessons.ts';
import { TextField, Toggle, wholeNumber } from '../../../ui/fields.tsx';
import { createKept } from '../../../ui/kept.ts';
import { Breadcrumb, Title } from '../shared/Prose.tsx';
import { useClicker } from '../shared/use-clicker.ts';
import { ExerciseCard, type Work } from './ExerciseCard.tsx';
import styles from './exercises.module.css';
import { PrintedSheet } from './PrintedSheet.tsx';
import { ACCURACY, type ExerciseSettings } from './settings.ts';

/** A new seed is short enough to write on a blackboard. */
const NEW_SEEDS = 9999;

/** By seed and exercise. It outlasts a look back at the lesson. */
const useWork = createKept<Record<string, Work>>({});
const useLastSeed = createKept(1);

function Marked({ lesson, seed }: { lesson: string; seed: number }): ReactNode {
  const exercises = useMemo(() => exercisesOf(lesson, seed), [lesson, seed]);
  const [done, setDone] = useWork();
  return exercises.map((exercise, k) => {
    const key = `${seed} ${exercise.id}`;
    return (
      <ExerciseCard
        key={key}
        exercise={exercise}
        number={k + 1}
        work={done[key] ?? {}}
        onWork={(work) => setDone((old) => ({ ...old, [key]: work }))}
      />
    );
  });
}

interface ExercisesProps {
  lessons: Outline[];
  lesson: Outline;
  /** Undefined on coming from a stop. */
  settings?: ExerciseSettings;
  onSettings(settings: ExerciseSettings): void;
  /** Goes to a stop of this lesson, or to the list of lessons. */
  onLeave(stop?: string): void;
}

export function Exercises({ lessons, lesson, settings, onSettings, onLeave }: ExercisesProps): ReactNode {
  const [lastSeed, setLastSeed] = useLastSeed();
  const { seed = lastSeed, sheet } = settings ?? {};
  useEffect(() => setLastSeed(seed), [seed, setLastSeed]);
  useEffect(() => {
    if (!settings) onSettings({ seed });
  }, [settings, seed, onSettings]);
  const move = (by: 1 | -1): void => onLeave(by > 0 ? undefined : lesson.stops.at(-1)?.id);
  useClicker((by) => {
    // A clicker first scrolls through what is out of sight.
    const hidden = by > 0 ? document.documentElement.scrollHeight - innerHeight - scrollY : scrollY;
    if (hidden > 1) scrollBy(0, by * 0.8 * innerHeight);
    else move(by);
  });
  const change = (changes: Partial<ExerciseSettings>): void => onSettings({ seed, sheet, ...changes });
  const anotherSeed = (): number => 1 + ((seed + Math.floor(Math.random() * (NEW_SEEDS - 1))) % NEW_SEEDS);
  return (
    <main className={styles.page}>
      <div className={styles.head}>
        <Breadcrumb onLeave={onLeave}>{lesson.title}</Breadcrumb>
        <Title>Exercises</Title>
        <p className="muted">
          {sheet
            ? 'The same seed always gives the same numbers, so a student who enters it can have the answers marked.'
            : `Work these out with paper and a calculator. ${ACCURACY} You can type forms such as 3/5, 1e-8 and sqrt(2).`}
        </p>
        <div className={styles.tools}>
          <TextField label="Seed" value={String(seed)} onCommit={(text) => change({ seed: wholeNumber(text, 0) })} />
          <button type="button" onClick={() => change({ seed: anotherSeed() })}>
            New numbers
          </button>
          <button
            type="button"
            onClick={() => change({ sheet: sheet ? undefined : { solutions: false, allLessons: false } })}
          >
            {sheet ? 'Close the sheet' : 'Sheet to print'}
          </button>
          {sheet && (
            <div className={styles.row}>
              <Toggle
                label="With solutions"
                value={sheet.solutions}
                onChange={(solutions) => change({ sheet: { ...sheet, solutions } })}
              />
              <Toggle
                label="All lessons"
                value={sheet.allLessons}
                onChange={(allLessons) => change({ sheet: { ...sheet, allLessons } })}
              />
              <button type="button" className="primary" onClick={() => print()}>
                Print
              </button>
            </div>
          )}
        </div>
      </div>
      {sheet ? (
        (sheet.allLessons ? lessons : [lesson]).map((one) => (
          <PrintedSheet key={one.id} lesson={one} seed={seed} solutions={sheet.solutions} />
        ))
      ) : (
        <Marked lesson={lesson.id} seed={seed} />
      )}
      <div className={styles.foot}>
        <button type="button" onClick={() => move(-1)}>
          Back
        </button>
        <button type="button" className="primary" onClick={() => move(1)}>
          Finish
        </button>
      </div>
    </main>
  );
}
