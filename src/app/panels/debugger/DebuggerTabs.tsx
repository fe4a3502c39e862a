import { type ComponentType, lazy, type ReactNode, useState } from 'react';
import { useKeys } from '../../../react/hooks/use-keys.ts';
import { useViewer } from '../../../react/hooks/viewer.tsx';
import type { Viewer } from '../../../viewer/viewer.ts';
import { messageOf } from '../../../viewer/wording.ts';
import { Boundary } from '../../ui/Boundary.tsx';
import { openPage } from '../../ui/navigation.ts';
import { useBreakpointSearch } from './breakpoints/search.ts';
import styles from './DebuggerTabs.module.css';

const TOOLS: Record<string, ComponentType> = {
  Breakpoints: lazy(async () => ({ default: (await import('./breakpoints/Breakpoints.tsx')).Breakpoints })),
  Monitors: lazy(async () => ({ default: (await import('./monitors/Monitors.tsx')).Monitors })),
  Intervene: lazy(async () => ({ default: (await import('./intervene/Intervene.tsx')).Intervene })),
  'Check my code': lazy(async () => ({ default: (await import('./check/CheckMyCode.tsx')).CheckMyCode })),
};

/** A link that carries a branch or breakpoints opens on them. */
function firstTool(viewer: Viewer): string | undefined {
  const { shown, breakpoints } = viewer.getState();
  return shown?.spec.options.interventions?.length ? 'Intervene' : breakpoints ? 'Breakpoints' : undefined;
}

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

/** A tool stays mounted once it has been opened, so that it keeps what was typed or loaded. */
export function DebuggerTabs(): ReactNode {
  const viewer = useViewer();
  const { runTo } = useBreakpointSearch();
  useKeys({ b: ({ shiftKey }) => runTo(shiftKey ? -1 : 1) });
  const [open, setOpen] = useState(() => firstTool(viewer));
  const [used, setUsed] = useState<string[]>([]);
  if (open && !used.includes(open)) setUsed([...used, open]);
  return (
    <section className={`card ${styles.debugger}`} aria-label="Debugger">
      <div className={styles.tabs}>
        <h2 className="card-title">Debug</h2>
        {Object.keys(TOOLS).map((name) => (
          <button
            key={name}
            type="button"
            aria-expanded={name === open}
            onClick={() => setOpen(name === open ? undefined : name)}
          >
            {name}
          </button>
        ))}
        <button type="button" onClick={() => openInSandbox(viewer)}>
          Open in the sandbox ↗
        </button>
      </div>
      {Object.entries(TOOLS)
        .filter(([name]) => used.includes(name))
        .map(([name, Tool]) => (
          <div key={name} className={styles.tool} data-testid="tool" hidden={name !== open}>
            <Boundary name="This tool">
              <Tool />
            </Boundary>
          </div>
        ))}
    </section>
  );
}
