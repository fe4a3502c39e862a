import type { ReactNode } from 'react';
import { useViewer } from '../../react/hooks/viewer.tsx';
import { setProcedure } from '../../viewer/changes.ts';
import type { UnsuitableMethod } from '../../viewer/worker/types.ts';
import styles from './shell.module.css';

/** Says why the chosen method does not take the problem, and offers some that do. */
export function UnsuitableMessage(props: UnsuitableMethod & { hasRun: boolean }): ReactNode {
  const { reason, suggested, hasRun } = props;
  const viewer = useViewer();
  return (
    <div className={`${styles.message} ${styles.failed} ${styles.refused}`} role="alert">
      <p>
        <strong>{reason}</strong> {hasRun && 'The last good run is still shown.'}{' '}
        {suggested.length > 0 ? 'These methods take the problem:' : 'No method takes the problem as it stands.'}
      </p>
      {suggested.map(({ id, title }, rank) => (
        <button
          key={id}
          type="button"
          className={rank === 0 ? 'primary' : undefined}
          onClick={() => setProcedure(viewer, { method: id })}
        >
          {title}
        </button>
      ))}
      {hasRun && (
        <button type="button" className="link" onClick={viewer.withdraw}>
          Undo the change
        </button>
      )}
    </div>
  );
}
