import type { ReactNode } from 'react';

function takeStrayFocus(heading: HTMLElement | null): void {
  if (document.activeElement === document.body) heading?.focus({ preventScroll: true });
}

/** The button that led here is gone, so the focus goes on from the title, and a screen reader says it. */
export function Title({ children }: { children: ReactNode }): ReactNode {
  return (
    <h2 ref={takeStrayFocus} className="lesson-title" tabIndex={-1}>
      {children}
    </h2>
  );
}
