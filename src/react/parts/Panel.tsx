import type { ReactNode } from 'react';
import styles from './Panel.module.css';

interface PanelProps {
  title: string;
  /** The share of a row that it asks for. */
  size: 'square' | 'medium' | 'wide';
  control?: ReactNode;
  footer?: ReactNode;
  testId?: string;
  children: ReactNode;
}

/** A title above a plot, which takes the rest of the panel's room. */
export function Panel({ title, size, control, footer, testId, children }: PanelProps): ReactNode {
  return (
    <section className={`${styles.panel} ${styles[size]}`} data-testid={testId}>
      <header>
        <h2 className="card-title">{title}</h2>
        {control}
      </header>
      {children}
      {footer && <p className={styles.footer}>{footer}</p>}
    </section>
  );
}
