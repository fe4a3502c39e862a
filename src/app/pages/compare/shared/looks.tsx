import type { ReactNode } from 'react';
import { Sample } from '../../../../react/plots/legend.tsx';
import { SERIES, type Look as SeriesLook } from '../../../../react/plots/marks.tsx';
import styles from './plots.module.css';

/** How a run is told from the others. Dotted lines are kept for predictions, so runs differ by marker. */
export interface Look extends SeriesLook {
  letter: string;
}

export const LOOKS: Look[] = SERIES.map((look, k) => ({ ...look, line: 'solid', weight: 1.5, letter: 'ABCD'[k] }));

export function RunKey({ look, children }: { look: Look; children: ReactNode }): ReactNode {
  return (
    <span className={styles.key}>
      <svg width={20} height={12} aria-hidden="true">
        <Sample look={look} />
      </svg>
      {children}
    </span>
  );
}
