import type { ReactNode } from 'react';
import styles from './ResultCard.module.css';

interface ResultCardProps {
  title: string;
  /** What the result means. It stands beside the result, or above it in a narrow card. */
  text: ReactNode;
  children: ReactNode;
}

export function ResultCard({ title, text, children }: ResultCardProps): ReactNode {
  return (
    <section className={`card ${styles.card}`} aria-label={title}>
      <div className={styles.text}>
        <h2 className="card-title">{title}</h2>
        {text}
      </div>
      <div className={styles.result}>{children}</div>
    </section>
  );
}

/** A figure or a state, with the button that starts or cancels its computation. */
export function StatusLine({ children }: { children: ReactNode }): ReactNode {
  return <p className={styles.status}>{children}</p>;
}
