import { memo, type ReactNode, Suspense, useEffect, useMemo } from 'react';
import { useShown, useViewer, useViewerState, ViewerProvider, WhenShown } from '../../../react/hooks/viewer.tsx';
import { Analysis } from '../../panels/Analysis.tsx';
import { PANELS } from '../../panels/registry.ts';
import { Boundary } from '../../ui/Boundary.tsx';
import styles from './stop.module.css';
import { useFollower } from './use-follower.ts';

/** The panels that have no height of their own, and fill the box that they are given. */
const PICTURES = ['inside', 'spectrum', 'pseudospectra', 'diagnosis'];

export const hasPicture = (panels: string[] = []): boolean => panels.some((id) => PICTURES.includes(id));

/** Its children see the run one step later while it stands at the cue, and so show the move that is coming. */
function Ahead({ cuedAt, children }: { cuedAt: number; children: ReactNode }): ReactNode {
  const { spec, frame } = useShown();
  const { setSetting } = useViewer();
  const settings = useViewerState((state) => state.settings);
  const follower = useFollower(spec, frame.index === cuedAt ? cuedAt + 1 : frame.index);
  // The settings remain the stop's, since some of them act on its diagram.
  useEffect(() => follower.setDisplay({ settings }), [follower, settings]);
  const viewer = useMemo(() => ({ ...follower, setSetting }), [follower, setSetting]);
  return (
    <ViewerProvider viewer={viewer}>
      <WhenShown>{children}</WhenShown>
    </ViewerProvider>
  );
}

interface StopPanelsProps {
  panels: string[];
  /** The step at which the diagram points ahead, if there is one. */
  cuedAt?: number;
}

/** The panels of a stop. If there is a picture among them, each gets a box, and the boxes stand side by side. */
export const StopPanels = memo(function StopPanels({ panels, cuedAt }: StopPanelsProps): ReactNode {
  const { spec } = useShown();
  if (!hasPicture(panels)) return <Analysis panels={panels} />;
  const entries = panels.flatMap((wanted) => PANELS.filter(({ id }) => id === wanted));
  return (
    <div className={styles.pictures}>
      {entries.map(({ id, title, Component }) => (
        <div key={id} className={`card ${styles.picture}`} data-panel={id}>
          <Boundary name={`The panel “${title}”`} resetOn={spec}>
            <Suspense>
              {id === 'inside' && cuedAt !== undefined ? (
                <Ahead cuedAt={cuedAt}>
                  <Component />
                </Ahead>
              ) : (
                <Component />
              )}
            </Suspense>
          </Boundary>
        </div>
      ))}
    </div>
  );
});
