import { type ReactNode, useEffect } from 'react';
import { keepFocus } from '../../react/parts/keep-focus.ts';
import { usePresenting } from '../ui/kept.ts';
import { useWindowEvent } from '../ui/use-window-event.ts';
import styles from './shell.module.css';

/** Large type, and no side panels. Page Down and Page Up, which a slide clicker sends, then step. */
export function PresentButton(): ReactNode {
  const [presenting, setPresenting] = usePresenting();
  useEffect(() => {
    document.documentElement.classList.toggle('presenting', presenting);
    return () => document.documentElement.classList.remove('presenting');
  }, [presenting]);
  useWindowEvent('keydown', ({ key }) => key === 'Escape' && setPresenting(false));
  return (
    <button
      type="button"
      className={styles.present}
      aria-pressed={presenting}
      title="Large type, driven by a slide clicker"
      onMouseDown={keepFocus}
      onClick={() => setPresenting(!presenting)}
    >
      {presenting ? 'Stop presenting' : 'Present'}
    </button>
  );
}
