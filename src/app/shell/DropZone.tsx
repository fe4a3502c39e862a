import { type ReactNode, useRef, useState } from 'react';
import { useBackend } from '../../react/hooks/viewer.tsx';
import { useWindowEvent } from '../ui/use-window-event.ts';
import { contentOf, receive, TEXT_FIELDS } from './receive.ts';
import styles from './shell.module.css';

const isTextField = (target: EventTarget | null): boolean => target instanceof Element && target.matches(TEXT_FIELDS);

/** A file, or text dragged from another window, may be dropped anywhere that has no use of its own for it. */
export function DropZone(): ReactNode {
  const backend = useBackend();
  const [dropping, setDropping] = useState(false);
  // A link or a selection that slips under the pointer must not replace the problem.
  const beganHere = useRef(false);
  const offersText = ({ dataTransfer, target }: DragEvent): boolean =>
    Boolean(dataTransfer?.types.includes('text/plain')) &&
    !beganHere.current &&
    !isTextField(target) &&
    !document.querySelector('dialog[open]');
  useWindowEvent('dragover', (event) => {
    if (!event.dataTransfer?.types.includes('Files') && !offersText(event)) return;
    event.preventDefault();
    setDropping(true);
  });
  useWindowEvent('dragleave', () => setDropping(false));
  useWindowEvent('drop', (event) => {
    setDropping(false);
    const { dataTransfer, target } = event;
    if (!dataTransfer || event.defaultPrevented || (target instanceof HTMLInputElement && target.type === 'file'))
      return;
    const text = offersText(event) ? dataTransfer.getData('text/plain') : '';
    const content = contentOf(text, dataTransfer.files);
    if (!content) return;
    event.preventDefault();
    receive(backend, content);
  });
  const track = ({ type }: DragEvent): void => {
    beganHere.current = type === 'dragstart';
  };
  useWindowEvent('dragstart', track);
  useWindowEvent('dragend', track);
  return (
    dropping && (
      <p className={styles.dropZone}>Drop a matrix, a polynomial, the two files of a pencil or a saved file</p>
    )
  );
}
