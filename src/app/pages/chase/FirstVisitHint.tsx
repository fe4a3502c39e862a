import { type ReactNode, useState } from 'react';
import { withStorage } from '../../ui/kept.ts';
import { openPage } from '../../ui/navigation.ts';
import styles from './chase.module.css';

const KEY = 'eigenchase-hint-dismissed';

export function FirstVisitHint(): ReactNode {
  const [dismissed, setDismissed] = useState(() => Boolean(withStorage(() => localStorage.getItem(KEY))));
  const dismiss = (): void => {
    withStorage(() => localStorage.setItem(KEY, 'yes'));
    setDismissed(true);
  };
  if (dismissed) return null;
  return (
    <aside className={styles.hint} aria-label="Hint">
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
