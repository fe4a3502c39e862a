import { type ReactNode, useEffect, useState } from 'react';
import { keepFocus } from '../../react/player/Transport.tsx';

/** Large type, and no side panels. Page Down and Page Up, which a slide clicker sends, then step. */
export function PresentButton(): ReactNode {
  const [presenting, setPresenting] = useState(false);
  useEffect(() => {
    document.documentElement.classList.toggle('presenting', presenting);
    const leave = ({ key }: KeyboardEvent): void => {
      if (key === 'Escape') setPresenting(false);
    };
    addEventListener('keydown', leave);
    return () => {
      removeEventListener('keydown', leave);
      document.documentElement.classList.remove('presenting');
    };
  }, [presenting]);
  return (
    <button
      type="button"
      className="present"
      aria-pressed={presenting}
      title="Large type, driven by a slide clicker"
      onMouseDown={keepFocus}
      onClick={() => setPresenting(!presenting)}
    >
      {presenting ? 'Stop presenting' : 'Present'}
    </button>
  );
}
