import type { ReactNode } from 'react';
import { MathText } from '../../player/MathText.tsx';
import styles from './parts.module.css';
import { TONES, type Tone } from './tones.ts';

/** The numbers beside a picture. */
export function Aside({ children }: { children: ReactNode }): ReactNode {
  return <div className={styles.aside}>{children}</div>;
}

export function Reading({ name, tone, children }: { name: string; tone?: Tone; children: ReactNode }): ReactNode {
  return (
    <p className={styles.reading}>
      <b style={{ color: TONES[tone ?? 'muted'] }}>
        <MathText text={name} />:
      </b>{' '}
      <span>{children}</span>
    </p>
  );
}

export function Hint({ children }: { children: ReactNode }): ReactNode {
  return <p className={styles.hint}>{children}</p>;
}
