import { type ReactNode, useState } from 'react';
import { withStorage } from '../../state/draft.ts';
import { openPage } from '../../state/pages.ts';

const KEY = 'eigenchase-hint-dismissed';

export function FirstVisitHint(): ReactNode {
  const [dismissed, setDismissed] = useState(() => Boolean(withStorage(() => localStorage.getItem(KEY))));
  const dismiss = (): void => {
    withStorage(() => localStorage.setItem(KEY, 'yes'));
    setDismissed(true);
  };
  if (dismissed) return null;
  return (
    <aside className="first-visit" aria-label="Hint">
      <p>
        Each bracket is a rotation of two rows. Press Space to play, or → to step. New to this?{' '}
        <button type="button" className="link" onClick={() => openPage('lessons')}>
          Start with the lessons
        </button>
        .
      </p>
      <button type="button" className="link" onClick={dismiss}>
        Got it
      </button>
    </aside>
  );
}
