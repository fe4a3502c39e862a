import { type ReactNode, useEffect, useState } from 'react';
import { useBackend } from '../../react/hooks/viewer.tsx';
import { contentOf, receive, TEXT_FIELDS } from './receive.ts';
import styles from './shell.module.css';

const isTextField = (target: EventTarget | null): boolean => target instanceof Element && target.matches(TEXT_FIELDS);

/** A file, or text dragged from another window, may be dropped anywhere that has no use of its own for it. */
export function DropZone(): ReactNode {
  const backend = useBackend();
  const [dropping, setDropping] = useState(false);
  useEffect(() => {
    const listening = new AbortController();
    const { signal } = listening;
    // A link or a selection that slips under the pointer must not replace the problem.
    let beganHere = false;
    const offersText = ({ dataTransfer, target }: DragEvent): boolean =>
      Boolean(dataTransfer?.types.includes('text/plain')) &&
      !beganHere &&
      !isTextField(target) &&
      !document.querySelector('dialog[open]');
    const hover = (event: DragEvent): void => {
      if (!event.dataTransfer?.types.includes('Files') && !offersText(event)) return;
      event.preventDefault();
      setDropping(true);
    };
    const drop = (event: DragEvent): void => {
      setDropping(false);
      const { dataTransfer, target } = event;
      if (!dataTransfer || event.defaultPrevented || (target instanceof HTMLInputElement && target.type === 'file'))
        return;
      const text = offersText(event) ? dataTransfer.getData('text/plain') : '';
      const content = contentOf(text, dataTransfer.files[0]);
      if (!content) return;
      event.preventDefault();
      receive(backend, content);
    };
    const track = ({ type }: DragEvent): void => {
      beganHere = type === 'dragstart';
    };
    addEventListener('dragstart', track, { signal });
    addEventListener('dragend', track, { signal });
    addEventListener('dragover', hover, { signal });
    addEventListener('dragleave', () => setDropping(false), { signal });
    addEventListener('drop', drop, { signal });
    return () => listening.abort();
  }, [backend]);
  return dropping && <p className={styles.dropZone}>Drop a matrix, a polynomial or a saved file</p>;
}
