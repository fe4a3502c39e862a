import { lazy, type ReactNode } from 'react';
import { useKeys } from '../../../react/hooks/use-keys.ts';
import { useViewer, useViewerState, WhenShown } from '../../../react/hooks/viewer.tsx';
import { Player } from '../../../react/player/Player.tsx';
import { Listing } from '../../panels/listing/Listing.tsx';
import { Boundary } from '../../ui/Boundary.tsx';
import { usePresenting } from '../../ui/kept.ts';
import styles from './chase.module.css';
import { FirstVisitHint } from './FirstVisitHint.tsx';

// These need not delay the first diagram.
const Sidebar = lazy(async () => ({ default: (await import('./Sidebar.tsx')).Sidebar }));
const DebuggerTabs = lazy(async () => ({
  default: (await import('../../panels/debugger/DebuggerTabs.tsx')).DebuggerTabs,
}));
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
  const idle = useViewerState((state) => state.progress === undefined);
  const [presenting] = usePresenting();
  // A slide clicker sends these keys. Outside a presentation they scroll.
  useKeys(presenting ? { PageDown: () => stepBy('operation', 1), PageUp: () => stepBy('operation', -1) } : {});
  return (
    <main className={styles.chase}>
      <Boundary name="The input">{(shown || idle) && <Sidebar />}</Boundary>
      {shown && (
        <div className={styles.workspace}>
          <FirstVisitHint />
          <Theatre />
          <div hidden={presenting}>
            <Boundary name="The debugger">
              <DebuggerTabs />
            </Boundary>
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
