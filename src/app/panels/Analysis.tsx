import type { ReactNode } from 'react';
import styles from './Analysis.module.css';
import { PANELS, type PanelEntry } from './registry.ts';

/** The panels with these ids, for the viewer in context. */
export function Analysis({ panels }: { panels: readonly string[] }): ReactNode {
  const drawnIn = (wanted: PanelEntry['place']): ReactNode[] =>
    PANELS.filter(({ id, place }) => place === wanted && panels.includes(id)).map(({ id, Component }) => (
      <Component key={id} />
    ));
  const row = drawnIn('row');
  return (
    <div className={styles.analysis}>
      {row.length > 0 && <div className={`card ${styles.plots}`}>{row}</div>}
      {drawnIn('card')}
    </div>
  );
}
