import { startTransition, useEffect, useState } from 'react';
import { type Api, type Session, Stopped } from '../../viewer/backend.ts';
import { messageOf } from '../../viewer/wording.ts';
import { useBackend } from './viewer.tsx';

/** Gives one answer, or yields ever fuller ones. */
export type Task<T> = (api: Api) => Promise<T> | AsyncIterable<T>;

/** Empty while it is pending. */
export interface Answer<T> {
  value?: T;
  error?: string;
}

/** Hands on each answer of the work, until it ends, its session closes or `superseded` says so. */
export async function serve<T>(
  session: Session,
  work: Task<T>,
  onAnswer: (answer: Answer<T>) => void,
  superseded?: () => boolean,
): Promise<void> {
  const tell = (answer: Answer<T>): void => startTransition(() => onAnswer(answer));
  try {
    await session.call(async (api) => {
      const answers = work(api);
      for await (const value of Symbol.asyncIterator in answers ? answers : [answers]) {
        tell({ value });
        if (superseded?.()) return;
      }
    });
  } catch (error) {
    if (!(error instanceof Stopped)) tell({ error: messageOf(error) || 'The computation failed.' });
  }
}

/** Runs memoized work, which is cancelled when it is replaced or withdrawn. */
export function useTask<T>(work: Task<T> | undefined, heavy = false): Answer<T> {
  const backend = useBackend();
  const [latest, setLatest] = useState<{ work: Task<T>; answer: Answer<T> }>();
  useEffect(() => {
    if (!work) return undefined;
    const session = backend.open({ heavy });
    serve(session, work, (answer) => setLatest({ work, answer })).finally(session.close);
    return session.close;
  }, [backend, work, heavy]);
  return latest && latest.work === work ? latest.answer : {};
}
