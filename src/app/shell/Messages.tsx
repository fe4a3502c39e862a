import { lazy, type ReactNode, useEffect, useState } from 'react';
import { useViewer, useViewerState } from '../../react/hooks/viewer.tsx';
import { Boundary } from '../ui/Boundary.tsx';
import { usePages } from '../ui/navigation.ts';
import styles from './shell.module.css';

const UnsuitableMessage = lazy(async () => ({ default: (await import('./UnsuitableMessage.tsx')).UnsuitableMessage }));

/** A quick run should not flash a progress bar, nor pay for laying one out. */
const PATIENCE_MS = 400;

function Working({ progress }: { progress: number }): ReactNode {
  const { cancel } = useViewer();
  const [due, setDue] = useState(false);
  useEffect(() => {
    const timer = setTimeout(() => setDue(true), PATIENCE_MS);
    return () => clearTimeout(timer);
  }, []);
  if (!due) return null;
  return (
    <div className={styles.message}>
      <label>
        Computing <progress value={progress} />
      </label>
      <button type="button" onClick={cancel}>
        Cancel
      </button>
    </div>
  );
}

/** Floats over the page, so that nothing shifts when a message comes or goes. */
export function Messages(): ReactNode {
  const { dismissError, notify } = useViewer();
  const progress = useViewerState((state) => state.progress);
  const error = useViewerState((state) => state.error);
  const unsuitable = useViewerState((state) => state.unsuitable);
  const onChase = usePages(({ page }) => page === 'chase');
  const notice = useViewerState((state) => state.notice);
  const hasRun = useViewerState((state) => state.shown !== undefined);
  return (
    <div className={styles.messages}>
      {progress !== undefined && <Working progress={progress} />}
      <Boundary name="This message">
        {unsuitable && onChase && <UnsuitableMessage {...unsuitable} hasRun={hasRun} />}
      </Boundary>
      {error && !unsuitable && (
        <div className={`${styles.message} ${styles.failed}`} role="alert">
          <p>
            {error} {hasRun && 'The last good run is still shown.'}
          </p>
          <button type="button" onClick={dismissError}>
            Dismiss
          </button>
        </div>
      )}
      {notice && (
        <div className={styles.message} role="status">
          <p>{notice}</p>
          <button type="button" onClick={() => notify(undefined)}>
            Dismiss
          </button>
        </div>
      )}
    </div>
  );
}
