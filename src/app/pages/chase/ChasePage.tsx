import { lazy, memo, type ReactNode, useCallback } from 'react';
import { useKeys } from '../../../react/hooks/use-keys.ts';
import { useViewer, useViewerState, WhenShown } from '../../../react/hooks/viewer.tsx';
import { ShowPanelContext } from '../../../react/parts/PanelLink.tsx';
import { Player } from '../../../react/player/Player.tsx';
import { Boundary } from '../../ui/Boundary.tsx';
import { usePresenting } from '../../ui/kept.ts';
import styles from './chase.module.css';

// These need not delay the first diagram.
const RunLine = lazy(async () => ({ default: (await import('./RunLine.tsx')).RunLine }));
const SideCard = lazy(async () => ({ default: (await import('./SideCard.tsx')).SideCard }));
const PanelSlots = lazy(async () => ({ default: (await import('./PanelSlots.tsx')).PanelSlots }));
const Results = lazy(async () => ({ default: (await import('./PanelSlots.tsx')).Results }));

const Stage = memo(function Stage(): ReactNode {
  const view = useViewerState((state) => state.view);
  return (
    <div className={styles.stage}>
      <Boundary name="The diagram" resetOn={view}>
        <Player keys="page" />
      </Boundary>
    </div>
  );
});

export function ChasePage(): ReactNode {
  const viewer = useViewer();
  const { stepBy } = viewer;
  const showPanel = useCallback(
    async (id: string, enlarged: boolean) => (await import('./show-panel.ts')).showPanel(viewer, id, enlarged),
    [viewer],
  );
  const shown = useViewerState((state) => state.shown);
  const started = useViewerState((state) => state.shown !== undefined || state.progress === undefined);
  const [presenting] = usePresenting();
  // A slide clicker sends these keys. Outside a presentation they scroll.
  useKeys(presenting ? { PageDown: () => stepBy('operation', 1), PageUp: () => stepBy('operation', -1) } : {});
  return (
    <ShowPanelContext value={showPanel}>
      <main className={styles.chase}>
        <div className={styles.screen}>
          <div className={styles.top}>
            <Boundary name="The input">{started && <RunLine />}</Boundary>
          </div>
          {shown && (
            <div className={styles.workspace}>
              <Stage />
              <div className={styles.side}>
                <Boundary name="The side card" resetOn={shown}>
                  <SideCard />
                </Boundary>
              </div>
              <Boundary name="The plots" resetOn={shown}>
                <WhenShown>
                  <PanelSlots />
                </WhenShown>
              </Boundary>
            </div>
          )}
        </div>
        <div className={styles.results}>
          <Boundary name="The results" resetOn={shown}>
            <WhenShown>
              <Results />
            </WhenShown>
          </Boundary>
        </div>
      </main>
    </ShowPanelContext>
  );
}
