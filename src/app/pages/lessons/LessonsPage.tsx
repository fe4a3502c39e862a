import { type ReactNode, useEffect, useState } from 'react';
import * as v from 'valibot';
import type { StopContent, StopSetting } from '../../../lessons/lesson.ts';
import { handleOf, Stopped, type WorkerHandle } from '../../../viewer/worker/spawn.ts';
import { messageOf, useChase } from '../../state/store.ts';
import { type PageProps, publishState } from '../../ui/navigation.ts';
import { Inline, Title } from './Prose.tsx';
import { Reference } from './Reference.tsx';
import { StopView } from './StopView.tsx';
import type { LessonApi, Outline } from './worker.ts';
import './lessons.css';

const PLACE = v.object({ lesson: v.string(), stop: v.string() });

type Place = v.InferOutput<typeof PLACE>;

function report(error: unknown): void {
  if (!(error instanceof Stopped)) useChase.setState({ error: `The lesson could not be opened. ${messageOf(error)}` });
}

function Contents({ lessons, onOpen }: { lessons: Outline[]; onOpen(place: Place): void }): ReactNode {
  return (
    <main className="lesson-contents">
      <Title>Lessons</Title>
      <p className="muted">
        Each drives a real run, and asks you to predict what comes next. You need to know only what an eigenvalue is.
      </p>
      <ol>
        {lessons.map(({ id, title, summary, stops }, k) => (
          <li key={id}>
            <button type="button" className="card" onClick={() => onOpen({ lesson: id, stop: stops[0].id })}>
              <span className="card-title">
                {k + 1} · {stops.length} stops
              </span>
              <strong>{title}</strong>
              <span className="muted">
                <Inline text={summary} />
              </span>
            </button>
          </li>
        ))}
      </ol>
      <Reference />
    </main>
  );
}

export function LessonsPage({ opened }: PageProps): ReactNode {
  const [library, setLibrary] = useState<{ worker: WorkerHandle<LessonApi>; lessons: Outline[] }>();
  const [place, setPlace] = useState(() => v.parse(v.fallback(v.nullable(PLACE), null), opened));
  const [loaded, setLoaded] = useState<{ lesson: Outline; stop: StopSetting; content: StopContent }>();
  useEffect(() => {
    const worker = handleOf<LessonApi>(new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' }));
    worker.call((api) => api.outlines()).then((lessons) => setLibrary({ worker, lessons }), report);
    return worker.stop;
  }, []);
  useEffect(() => {
    publishState('lessons', place ?? undefined);
    if (!library || !place) return;
    const { worker, lessons } = library;
    const lesson = lessons.find(({ id }) => id === place.lesson);
    const stop = lesson?.stops.find(({ id }) => id === place.stop);
    if (lesson && stop) {
      worker
        .call((api) => api.content(lessons.indexOf(lesson), lesson.stops.indexOf(stop)))
        .then((content) => setLoaded({ lesson, stop, content }), report);
    } else {
      useChase.setState({ notice: 'The link names a stop that no lesson has.' });
      setPlace(null);
    }
  }, [library, place]);

  if (!library) return <main className="lesson-contents" aria-busy="true" />;
  const open = (next: Place | null): void => {
    if (!next) setLoaded(undefined);
    setPlace(next);
    scrollTo(0, 0);
  };
  if (!place) return <Contents lessons={library.lessons} onOpen={open} />;
  if (!loaded) return <main className="lesson" aria-busy="true" />;
  const { lesson, stop, content } = loaded;
  const at = lesson.stops.indexOf(stop);
  return (
    <StopView
      key={`${lesson.id} ${stop.id}`}
      stop={stop}
      content={content}
      isLast={at === lesson.stops.length - 1}
      heading={
        <p className="hint" data-testid="lesson-place">
          <button type="button" className="link" onClick={() => open(null)}>
            Lessons
          </button>{' '}
          › {lesson.title} · {at + 1} of {lesson.stops.length}
        </p>
      }
      onMove={(by) => open(lesson.stops[at + by] ? { lesson: lesson.id, stop: lesson.stops[at + by].id } : null)}
    />
  );
}
