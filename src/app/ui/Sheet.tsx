import { type ReactNode, useEffect, useRef } from 'react';
import styles from './Sheet.module.css';
import { useWindowEvent } from './use-window-event.ts';

interface SheetProps {
  title: string;
  open: boolean;
  /** A selector for the field that takes the focus. Default: the sheet itself. */
  focusOn?: string;
  onClose(): void;
  children: ReactNode;
}

/**
 * A card over the page, under the element that holds it and its buttons. The page stays live, so that a change shows its
 * effect at once. The content stays mounted while the sheet is closed, and so loses nothing.
 */
export function Sheet({ title, open, focusOn, onClose, children }: SheetProps): ReactNode {
  const sheet = useRef<HTMLElement>(null);
  const opener = useRef<Element>(null);
  const close = (): void => {
    const { activeElement, body } = document;
    if ((activeElement === body || sheet.current?.contains(activeElement)) && opener.current instanceof HTMLElement)
      opener.current.focus({ preventScroll: true });
    onClose();
  };
  useWindowEvent('keydown', ({ key }) => {
    if (open && key === 'Escape' && !document.querySelector('dialog[open]')) close();
  });
  // On the click rather than the press, so that a field has been left, and has given its value, by then.
  useWindowEvent('click', (event) => {
    const holder = sheet.current?.parentElement;
    const selecting = holder?.contains(document.activeElement) && document.activeElement?.matches('input, textarea');
    if (open && holder && !selecting && !event.composedPath().includes(holder)) onClose();
  });

  useEffect(() => {
    const element = sheet.current;
    if (!open || !element || element.contains(document.activeElement)) return;
    opener.current = document.activeElement;
    ((focusOn && element.querySelector<HTMLElement>(focusOn)) || element).focus();
  }, [open, focusOn]);

  return (
    <section ref={sheet} className={styles.sheet} aria-label={title} tabIndex={-1} hidden={!open}>
      <header>
        <h2>{title}</h2>
        <button type="button" onClick={close}>
          Done
        </button>
      </header>
      {children}
    </section>
  );
}
