import { lazy, type ReactNode, useCallback, useEffect, useMemo, useState } from 'react';
import * as v from 'valibot';
import { useTask } from '../../../react/hooks/use-task.ts';
import { useViewer } from '../../../react/hooks/viewer.tsx';
import type { Api } from '../../../viewer/backend.ts';
import type { Outline } from '../../../viewer/worker/lessons.ts';
import { Alert } from '../../ui/Alert.tsx';
import { isEmbedded, useEmbedRefusal } from '../../ui/embedding.ts';
import { useEmbeddable } from '../../ui/exportable.ts';
import { openPage, type PageProps, publishState, usePages } from '../../ui/navigation.ts';
import { EXERCISE_SETTINGS, EXERCISES_STOP } from './exercises/settings.ts';
import { LessonList } from './LessonList.tsx';
import styles from './list.module.css';
import { Reference } from './Reference.tsx';
import { type Progress, StopView } from './StopView.tsx';
import { Breadcrumb, Title } from './shared/Prose.tsx';
import { useClicker } from './shared/use-clicker.ts';
import { markVisited } from './visited.ts';

const Exercises = lazy(async () => ({ default: (await import('./exercises/Exercises.tsx')).Exercises }));
const PaperIndex = lazy(async () => ({ default: (await import('./papers/PaperIndex.tsx')).PaperIndex }));

const PAPER_INDEX = v.object({ papers: v.literal(true) });

const optionalFrom = (least: number) =>
  v.fallback(v.optional(v.pipe(v.number(), v.integer(), v.minValue(least))), undefined);
const PLACE = v.object({
  lesson: v.string(),
  stop: v.string(),
  step: optionalFrom(0),
  answer: optionalFrom(-1),
  exercises: v.fallback(v.optional(EXERCISE_SETTINGS), undefined),
});

type Place = v.InferOutput<typeof PLACE>;

const UNKNOWN_STOP = 'The link names a stop that no lesson has.';

const listLessons = (api: Api): Promise<Outline[]> => api.lessons.outlines();

/** Where a clicker goes from the list: on into the neighbouring lesson, or back to the stop that was left. */
function onwardFrom(lessons: Outline[], left: Place | undefined, by: 1 | -1): Place {
  const places = lessons.flatMap(({ id, stops }) => stops.map((stop) => ({ lesson: id, stop: stop.id })));
  const at = places.findIndex(({ lesson, stop }) => lesson === left?.lesson && stop === left.stop);
  if (at < 0) return places[0];
  const neighbour = places[at + by] ?? places[0];
  return neighbour.lesson === left?.lesson ? places[at] : neighbour;
}

interface ContentsProps {
  lessons: Outline[];
  /** The stop that was open last. */
  left?: Place;
  onOpen(place: Place): void;
}

function Contents({ lessons, left, onOpen }: ContentsProps): ReactNode {
  useClicker((by) => onOpen(onwardFrom(lessons, left, by)));
  return (
    <main className={styles.contents}>
      <Title>Lessons</Title>
      <p className="muted">
        Each drives a real run, and asks you to predict what comes next. You need to know only what an eigenvalue is.
      </p>
      <LessonList lessons={lessons} onOpen={onOpen} />
      <p>
        <button type="button" className="link" onClick={() => openPage('lessons', { papers: true })}>
          Beside the papers
        </button>{' '}
        is an index of the five papers, which opens a run at the step that each scheme or figure shows.
      </p>
      <Reference />
    </main>
  );
}

export function LessonsPage({ opened }: PageProps): ReactNode {
  const namesStop = v.is(PLACE, opened) && opened.stop !== EXERCISES_STOP;
  useEmbedRefusal(!namesStop && 'Of the lessons, only a stop can be embedded, and this link names none.');
  return v.is(PAPER_INDEX, opened) ? <PaperIndex /> : <Lessons opened={opened} />;
}

function Lessons({ opened }: PageProps): ReactNode {
  const { notify } = useViewer();
  const [place, setPlace] = useState(() => v.parse(v.fallback(v.optional(PLACE), undefined), opened));
  const [opening] = useState(() => usePages.getState().openings);
  useEffect(() => {
    // An effect that is still pending when Back is pressed must not undo it.
    if (usePages.getState().openings === opening) publishState('lessons', place);
  }, [place, opening]);

  const { value: lessons, error: unlisted } = useTask(listLessons);
  const lesson = lessons?.find(({ id }) => id === place?.lesson);
  const stop = lesson?.stops.find(({ id }) => id === place?.stop);
  const practised = place?.stop === EXERCISES_STOP ? lesson : undefined;
  const unknown = Boolean(lessons && place && !stop && !practised);
  useEmbedRefusal(unknown && UNKNOWN_STOP);
  useEffect(() => {
    if (!unknown) return;
    notify(UNKNOWN_STOP);
    setPlace(undefined);
  }, [unknown, notify]);

  const load = useMemo(() => {
    if (!lessons || !lesson || !stop) return undefined;
    const at = lesson.stops.indexOf(stop);
    return async (api: Api) => ({
      lesson,
      stop,
      at,
      content: await api.lessons.contentOf(lessons.indexOf(lesson), at),
    });
  }, [lessons, lesson, stop]);
  const { value, error = unlisted } = useTask(load);
  // A stop stays on the screen until the next is ready.
  const [loaded, setLoaded] = useState(value);
  if (value && value !== loaded) setLoaded(value);
  const isCurrent = loaded?.stop === stop;
  useEffect(() => {
    if (loaded) markVisited(loaded.lesson.id, loaded.stop.id);
  }, [loaded]);
  const onProgress = useCallback(
    (progress: Progress) => setPlace((old) => (old && isCurrent ? { ...old, ...progress } : old)),
    [isCurrent],
  );

  useEmbeddable(
    place &&
      stop && {
        subject: 'this stop',
        height: stop.panels?.length || loaded?.content.twin ? 680 : 520,
        start: (place.step ?? place.answer) === undefined ? undefined : () => ({ lesson: place.lesson, stop: stop.id }),
      },
  );

  const [left, setLeft] = useState(place);
  if (stop && place !== left) setLeft(place);

  const open = (next?: Place): void => {
    publishState('lessons', next, 'push');
    if (!next || next.stop === EXERCISES_STOP) setLoaded(undefined);
    setPlace(next);
    scrollTo(0, 0);
  };
  if (lessons && !place) return <Contents lessons={lessons} left={left} onOpen={open} />;
  if (lessons && place && practised) {
    return (
      <Exercises
        lessons={lessons}
        lesson={practised}
        settings={place.exercises}
        onSettings={(exercises) => setPlace({ ...place, exercises })}
        onLeave={(to) => open(to ? { lesson: place.lesson, stop: to } : undefined)}
      />
    );
  }
  if (!loaded || error) {
    return (
      <main className={styles.contents} aria-busy={!error}>
        {error && <Alert>The lesson could not be opened. {error}</Alert>}
      </main>
    );
  }
  const { id, title, stops } = loaded.lesson;
  const { at } = loaded;
  return (
    <StopView
      key={`${id} ${at}`}
      stop={loaded.stop}
      content={loaded.content}
      resumed={place}
      isLast={at === stops.length - 1}
      heading={
        !isEmbedded && (
          <Breadcrumb onLeave={open}>
            {title} · {at + 1} of {stops.length}
          </Breadcrumb>
        )
      }
      onProgress={onProgress}
      onMove={(by) =>
        isCurrent &&
        !isEmbedded &&
        open(at + by < 0 ? undefined : { lesson: id, stop: stops[at + by]?.id ?? EXERCISES_STOP })
      }
    />
  );
}
