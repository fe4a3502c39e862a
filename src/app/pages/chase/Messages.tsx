import type { ReactNode } from 'react';
import { cancelRun } from '../../state/runs.ts';
import { useChase } from '../../state/store.ts';

/** Floats over the page, so that nothing shifts when a message comes or goes. */
export function Messages(): ReactNode {
  const progress = useChase((state) => state.progress);
  const error = useChase((state) => state.error);
  const notice = useChase((state) => state.notice);
  const hasRun = useChase((state) => state.shown !== undefined);
  return (
    <div className="messages">
      {progress !== undefined && (
        <div className="message working">
          <label>
            Computing <progress value={progress} />
          </label>
          <button type="button" onClick={cancelRun}>
            Cancel
          </button>
        </div>
      )}
      {error && (
        <div className="message failed" role="alert">
          <p>
            {error} {hasRun && 'The last good run is still shown.'}
          </p>
          <button type="button" onClick={() => useChase.setState({ error: undefined })}>
            Dismiss
          </button>
        </div>
      )}
      {notice && (
        <div className="message" role="status">
          <p>{notice}</p>
          <button type="button" onClick={() => useChase.setState({ notice: undefined })}>
            Dismiss
          </button>
        </div>
      )}
    </div>
  );
}
