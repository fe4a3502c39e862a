import { type ReactNode, useEffect, useState } from 'react';
import { useBackend } from '../../react/hooks/viewer.tsx';
import { receive } from './receive.ts';
import styles from './shell.module.css';

/** A file may be dropped anywhere that has no use of its own for it. */
export function DropZone(): ReactNode {
  const backend = useBackend();
  const [dropping, setDropping] = useState(false);
  useEffect(() => {
    const listening = new AbortController();
    const { signal } = listening;
    const hover = (event: DragEvent): void => {
      if (!event.dataTransfer?.types.includes('Files')) return;
      event.preventDefault();
      setDropping(true);
    };
    const drop = (event: DragEvent): void => {
      setDropping(false);
      const file = event.dataTransfer?.files[0];
      if (!file || event.defaultPrevented || (event.target instanceof HTMLInputElement && event.target.type === 'file'))
        return;
      event.preventDefault();
      receive(backend, file);
    };
    addEventListener('dragover', hover, { signal });
    addEventListener('dragleave', () => setDropping(false), { signal });
    addEventListener('drop', drop, { signal });
    return () => listening.abort();
  }, [backend]);
  return dropping && <p className={styles.dropZone}>Drop a matrix, a polynomial or a saved file</p>;
}
