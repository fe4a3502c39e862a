import { type ComponentType, lazy, type ReactNode, useState } from 'react';
import { openInSandbox } from '../../state/runs.ts';
import { useChase } from '../../state/store.ts';
import { Boundary } from '../../ui/Boundary.tsx';
import styles from './DebuggerTabs.module.css';

const TOOLS: Record<string, ComponentType> = {
  Breakpoints: lazy(async () => ({ default: (await import('./breakpoints/Breakpoints.tsx')).Breakpoints })),
  Monitors: lazy(async () => ({ default: (await import('./monitors/Monitors.tsx')).Monitors })),
  Intervene: lazy(async () => ({ default: (await import('./intervene/Intervene.tsx')).Intervene })),
  'Check my code': lazy(async () => ({ default: (await import('./check/CheckMyCode.tsx')).CheckMyCode })),
};

/** A link that carries a branch or breakpoints opens on them. */
function firstTool(): string | undefined {
  const { shown, breakpoints } = useChase.getState();
  return shown?.spec.options.interventions?.length ? 'Intervene' : breakpoints ? 'Breakpoints' : undefined;
}

/** A tool stays mounted once it has been opened, so that it keeps what was typed or loaded. */
export function DebuggerTabs(): ReactNode {
  const [open, setOpen] = useState(firstTool);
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
        <button type="button" onClick={openInSandbox}>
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
