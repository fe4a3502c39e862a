import type { MouseEvent, ReactNode } from 'react';

interface RunButtonProps {
  busy: boolean;
  disabled?: boolean;
  onCancel(): void;
  children: ReactNode;
}

/** Submits its form, or cancels the work that is under way. It is one button, so that it keeps the focus. */
export function RunButton({ busy, disabled, onCancel, children }: RunButtonProps): ReactNode {
  const cancel = (event: MouseEvent): void => {
    // By the time that the click takes effect, this is a submit button again.
    event.preventDefault();
    onCancel();
  };
  return (
    <button
      type={busy ? 'button' : 'submit'}
      className="primary"
      disabled={disabled}
      onClick={busy ? cancel : undefined}
    >
      {busy ? 'Cancel' : children}
    </button>
  );
}
