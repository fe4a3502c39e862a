import { lazy, type ReactNode } from 'react';
import { useKeys } from '../../../react/hooks/use-keys.ts';
import { useViewer, useViewerState, WhenShown } from '../../../react/hooks/viewer.tsx';
import { Player } from '../../../react/player/Player.tsx';
import { DebuggerTabs } from '../../panels/debugger/DebuggerTabs.tsx';
import { Listing } from '../../panels/listing/Listing.tsx';
import { Boundary } from '../../ui/Boundary.tsx';
import { usePresenting } from '../../ui/kept.ts';
import styles from './chase.module.css';
import { FirstVisitHint } from './FirstVisitHint.tsx';
import { Sidebar } from './Sidebar.tsx';

// The plots and their libraries need not delay the first diagram.
const Analysis = lazy(async () => ({ default: (await import('../../panels/Analysis.tsx')).Analysis }));

function Theatre(): ReactNode {
  const view = useViewerState((state) => state.view);
  return (
    <div className={styles.theatre}>
      <Boundary name="The diagram" resetOn={view}>
        <Player keys="page" />
      </Boundary>
      <Boundary name="The listing" resetOn={view}>
        <Listing />
      </Boundary>
    </div>
  );
}

export function ChasePage(): ReactNode {
  const { stepBy } = useViewer();
  const shown = useViewerState((state) => state.shown);
  const [presenting] = usePresenting();
  // A slide clicker sends these keys. Outside a presentation they scroll.
  useKeys(presenting ? { PageDown: () => stepBy('operation', 1), PageUp: () => stepBy('operation', -1) } : {});
  return (
    <main className={styles.chase}>
      <Sidebar />
      {shown && (
        <div className={styles.workspace}>
          <FirstVisitHint />
          <Theatre />
          <div hidden={presenting}>
            <DebuggerTabs />
          </div>
          <Boundary name="The plots" resetOn={shown}>
            <WhenShown>
              <Analysis />
            </WhenShown>
          </Boundary>
        </div>
      )}
    </main>
  );
}
