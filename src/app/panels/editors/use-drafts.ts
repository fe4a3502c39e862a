import { useEffect, useRef, useState } from 'react';
import { type Draft, type Fault, FIRST_DRAFTS, type Kind, LIMITS } from '../../../formats/drafts/draft.ts';
import type { OwnSource, Source } from '../../../formats/run-spec.ts';
import { useBackend } from '../../../react/hooks/viewer.tsx';
import { callOnce, isBulky, isLarge } from '../../../viewer/backend.ts';
import { messageOf } from '../../../viewer/wording.ts';

export interface EditorProps {
  source: Source;
  onApply(edited: OwnSource): void;
}

interface Drafts {
  /** Undefined while the current problem is fetched, and if it cannot be edited. */
  draft: Draft | undefined;
  fault: Fault | undefined;
  choose(kind: Kind): void;
  /** What `edit` throws is shown as the fault. */
  change(edit: () => Draft): void;
  apply(): Promise<void>;
}

const TOO_LARGE = `The editor holds matrices up to size ${LIMITS.size} and polynomials up to degree ${LIMITS.degree}, and the current problem is larger.`;

/** A draft for each tab. They outlast the dialog: only a new problem replaces the draft of its kind. */
export function useDrafts(open: boolean, { source, onApply }: EditorProps): Drafts {
  const backend = useBackend();
  const [drafts, setDrafts] = useState(FIRST_DRAFTS);
  const [kind, setKind] = useState<Kind>();
  const [fault, setFault] = useState<Fault>();
  const [loadedFrom, setLoadedFrom] = useState<string>();
  const sourceKey = open ? JSON.stringify(source) : undefined;
  const loading = open && loadedFrom !== sourceKey;
  const current = useRef<Draft>(undefined);
  current.current = open && kind ? drafts[kind] : undefined;

  useEffect(() => {
    if (!loading) return undefined;
    let wanted = true;
    callOnce(backend, { heavy: isBulky(source) }, (api) => api.editors.draftOfSource(source))
      .catch((error) => new Error(messageOf(error)))
      .then((found) => {
        if (!wanted) return;
        setLoadedFrom(sourceKey);
        setFault(undefined);
        setKind(undefined);
        if (found instanceof Error) setFault({ message: `The current problem could not be loaded. ${found.message}` });
        else if (found === 'too large') setFault({ message: TOO_LARGE });
        else {
          setDrafts((old) => ({ ...old, [found.kind]: found }));
          setKind(found.kind);
        }
      });
    return () => {
      wanted = false;
    };
  }, [backend, loading, source, sourceKey]);

  return {
    draft: loading || !kind ? undefined : drafts[kind],
    fault,
    choose(next) {
      setKind(next);
      setFault(undefined);
    },
    change(edit) {
      if (!kind) return;
      try {
        setDrafts({ ...drafts, [kind]: edit() });
        setFault(undefined);
      } catch (error) {
        setFault({ message: messageOf(error) });
      }
    },
    async apply() {
      if (!kind) return;
      const draft = drafts[kind];
      const composed = await callOnce(backend, { heavy: isLarge(draft.size) }, (api) =>
        api.editors.compose(draft),
      ).catch((error): Fault => ({ message: messageOf(error) }));
      if (current.current !== draft) return;
      if ('message' in composed) return setFault(composed);
      setLoadedFrom(JSON.stringify(composed));
      onApply(composed);
    },
  };
}
