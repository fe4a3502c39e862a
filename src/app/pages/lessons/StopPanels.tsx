import { memo, type ReactNode, Suspense } from 'react';
import { useShown } from '../../../react/hooks/viewer.tsx';
import { Analysis } from '../../panels/Analysis.tsx';
import { PANELS } from '../../panels/registry.ts';
import { Boundary } from '../../ui/Boundary.tsx';
import styles from './lessons.module.css';

/** The panels that have no height of their own, and fill the box that they are given. */
const PICTURES = ['inside', 'spectrum', 'pseudospectra', 'diagnosis'];

export const hasPicture = (panels: string[] = []): boolean => panels.some((id) => PICTURES.includes(id));

/** The panels of a stop. If there is a picture among them, each gets a box, and the boxes stand side by side. */
export const StopPanels = memo(function StopPanels({ panels }: { panels: string[] }): ReactNode {
  const { spec } = useShown();
  if (!hasPicture(panels)) return <Analysis panels={panels} />;
  const entries = panels.flatMap((wanted) => PANELS.filter(({ id }) => id === wanted));
  return (
    <div className={styles.pictures}>
      {entries.map(({ id, title, Component }) => (
        <div key={id} className={`card ${styles.picture}`} data-panel={id}>
          <Boundary name={`The panel “${title}”`} resetOn={spec}>
            <Suspense>
              <Component />
            </Suspense>
          </Boundary>
        </div>
      ))}
    </div>
  );
});
