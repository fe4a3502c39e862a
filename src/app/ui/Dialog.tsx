import { type ReactNode, useId } from 'react';
import styles from './Dialog.module.css';

const showModal = (dialog: HTMLDialogElement | null): void => {
  if (dialog && !dialog.open) dialog.showModal();
};

/** A modal dialog that is open while it is mounted. */
export function Dialog({
  title,
  onClose,
  children,
}: {
  title: string;
  onClose(): void;
  children: ReactNode;
}): ReactNode {
  const id = useId();
  return (
    <dialog ref={showModal} className={`card ${styles.sheet}`} aria-labelledby={id} onClose={onClose}>
      <form method="dialog">
        <h2 id={id}>{title}</h2>
        <button type="submit">Close</button>
      </form>
      <div className={styles.body}>{children}</div>
    </dialog>
  );
}
