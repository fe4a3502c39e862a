import { lazy, type ReactNode, useState } from 'react';
import { useKeys } from '../../../react/hooks/use-keys.ts';
import { useSetting, useViewer, useViewerState } from '../../../react/hooks/viewer.tsx';
import type { Viewer, ViewerState } from '../../../viewer/viewer.ts';
import { messageOf } from '../../../viewer/wording.ts';
import { NO_PAIR_IN_SANDBOX } from '../../../viewer/worker/limits.ts';
import { openPage } from '../../ui/navigation.ts';
import { type Tab, Tabs } from '../../ui/Tabs.tsx';
import { useBreakpointSearch } from './breakpoints/search.ts';
import styles from './DebuggerTabs.module.css';

const Breakpoints = lazy(async () => ({ default: (await import('./breakpoints/Breakpoints.tsx')).Breakpoints }));
const Monitors = lazy(async () => ({ default: (await import('./monitors/Monitors.tsx')).Monitors }));
const Intervene = lazy(async () => ({ default: (await import('./intervene/Intervene.tsx')).Intervene }));
const CheckMyCode = lazy(async () => ({ default: (await import('./check/CheckMyCode.tsx')).CheckMyCode }));

const TOOLS: Tab[] = [
  { id: 'breakpoints', title: 'Breakpoints', Content: Breakpoints, mount: 'kept' },
  { id: 'monitors', title: 'Monitors', Content: Monitors, mount: 'kept' },
  { id: 'intervene', title: 'Intervene', Content: Intervene, mount: 'kept' },
  { id: 'check', title: 'Check my code', Content: CheckMyCode, mount: 'kept' },
];
const IDS = TOOLS.map(({ id }) => id);

/** A link that carries a branch or breakpoints opens on them. */
export const toolOfLink = ({ shown, breakpoints }: ViewerState): string | undefined =>
  shown?.spec.options.interventions?.length ? 'intervene' : breakpoints ? 'breakpoints' : undefined;

async function openInSandbox(viewer: Viewer): Promise<void> {
  const { shown, step } = viewer.getState();
  if (!shown) return;
  const session = viewer.session();
  try {
    openPage('sandbox', { board: await session.call((api) => api.inspect.boardAt(shown.spec, step)) });
  } catch (error) {
    viewer.notify(messageOf(error));
  } finally {
    session.close();
  }
}

export function DebuggerTabs(): ReactNode {
  const viewer = useViewer();
  const pair = useViewerState((state) => state.shown?.run.pair);
  const { runTo } = useBreakpointSearch();
  useKeys({ b: ({ shiftKey }) => runTo(shiftKey ? -1 : 1) });
  const [first] = useState(() => toolOfLink(viewer.getState()) ?? IDS[0]);
  const [open, setOpen] = useSetting('tool', IDS, first);
  return (
    <section aria-label="Debugger">
      <Tabs label="Tools" tabs={TOOLS} open={open} onOpen={setOpen} minor />
      <p className={styles.sandbox}>
        {pair ? (
          <span className="hint">{NO_PAIR_IN_SANDBOX}</span>
        ) : (
          <button type="button" className="link" onClick={() => openInSandbox(viewer)}>
            Open in the sandbox ↗
          </button>
        )}
      </p>
    </section>
  );
}
