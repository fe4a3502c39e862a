import { type Remote, wrap } from 'comlink';
import { useEffect, useRef, useState } from 'react';
import { editSource } from '../../state/runs.ts';
import { inputOf, messageOf, useChase } from '../../state/store.ts';
import { type Draft, type Fault, FIRST_DRAFTS, type Kind } from './draft.ts';
import type { EditorApi } from './worker.ts';

function inWorker<T>(work: (api: Remote<EditorApi>) => Promise<T>): Promise<T> {
  const worker = new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' });
  return new Promise<T>((resolve, reject) => {
    worker.addEventListener('error', () => reject(new Error('The editor’s worker crashed.')));
    work(wrap<EditorApi>(worker)).then(resolve, reject);
  }).finally(() => worker.terminate());
}

interface Drafts {
  /** Undefined while the current problem is fetched. */
  draft: Draft | undefined;
  fault: Fault | undefined;
  choose(kind: Kind): void;
  /** What `edit` throws is shown as the fault. */
  change(edit: () => Draft): void;
  apply(): Promise<void>;
}

/** A draft for each tab. They outlast the dialog: only a new problem replaces the draft of its kind. */
export function useDrafts(open: boolean, onApplied: () => void): Drafts {
  const [drafts, setDrafts] = useState(FIRST_DRAFTS);
  const [kind, setKind] = useState<Kind>('matrix');
  const [fault, setFault] = useState<Fault>();
  const [loadedFrom, setLoadedFrom] = useState<string>();
  const source = useChase(({ wanted }) => wanted.source);
  const sourceKey = open ? JSON.stringify(source) : undefined;
  const loading = open && loadedFrom !== sourceKey;
  const current = useRef<Draft>(undefined);
  current.current = open ? drafts[kind] : undefined;

  useEffect(() => {
    if (!loading) return undefined;
    let wanted = true;
    inWorker<ReturnType<EditorApi['draftOfSource']>>((api) => api.draftOfSource(source))
      .catch((error) => new Error(messageOf(error)))
      .then((found) => {
        if (!wanted) return;
        setLoadedFrom(sourceKey);
        setFault(undefined);
        if (found instanceof Error) setFault({ message: `The current problem could not be loaded. ${found.message}` });
        else if (found === 'too large')
          setFault({ message: 'The current problem is too large for the editor, so this is another.' });
        else if (found) {
          setDrafts((old) => ({ ...old, [found.kind]: found }));
          setKind(found.kind);
        }
      });
    return () => {
      wanted = false;
    };
  }, [loading, source, sourceKey]);

  return {
    draft: loading ? undefined : drafts[kind],
    fault,
    choose(next) {
      setKind(next);
      setFault(undefined);
    },
    change(edit) {
      try {
        setDrafts({ ...drafts, [kind]: edit() });
        setFault(undefined);
      } catch (error) {
        setFault({ message: messageOf(error) });
      }
    },
    async apply() {
      const draft = drafts[kind];
      const outcome = await inWorker<{ text: string } | Fault>((api) => api.compose(draft)).catch(
        (error): Fault => ({ message: messageOf(error) }),
      );
      if (current.current !== draft) return;
      if ('message' in outcome) return setFault(outcome);
      setLoadedFrom(JSON.stringify(outcome));
      useChase.setState(inputOf(outcome));
      editSource(outcome);
      onApplied();
    },
  };
}
