import type { ReactNode } from 'react';
import { useStore } from 'zustand';
import { whyUnreachable } from '../../../../core/analysis/breakpoints.ts';
import { useViewer, useViewerState } from '../../../../react/hooks/viewer.tsx';
import { Alert } from '../../../ui/Alert.tsx';
import { Toggle } from '../../../ui/fields.tsx';
import { AddBreakpoint } from './AddBreakpoint.tsx';
import styles from './breakpoints.module.css';
import { readBreakpoints, useBreakpointSearch } from './search.ts';
import { describeBreakpoint } from './wording.ts';

function RunControls({ armed }: { armed: boolean }): ReactNode {
  const { status, runTo, cancel } = useBreakpointSearch();
  const { progress, message } = useStore(status);
  const hint = armed ? 'Playing pauses at a breakpoint too.' : 'Add or switch on a breakpoint to run to it.';
  return (
    <div className={styles.row}>
      <button type="button" disabled={!armed} title="Shift B" onClick={() => runTo(-1)}>
        ← Run to the previous
      </button>
      <button type="button" disabled={!armed} title="B" onClick={() => runTo(1)}>
        Run to the next →
      </button>
      {progress !== undefined && (
        <>
          <progress aria-label="Search for a breakpoint" value={progress || undefined} />
          <button type="button" onClick={cancel}>
            Cancel the search
          </button>
        </>
      )}
      <span role="status" className={message ? undefined : 'muted'}>
        {progress === undefined && (message ?? hint)}
      </span>
    </div>
  );
}

export function Breakpoints(): ReactNode {
  const { setBreakpoints } = useViewer();
  const read = readBreakpoints(useViewerState((state) => state.breakpoints));
  const list = read ?? [];
  // A breakpoint outlives the run for which it was set.
  const run = useViewerState((state) => state.shown?.run);
  const reasons = list.flatMap((breakpoint) => (run && !breakpoint.off && whyUnreachable(breakpoint, run)) || []);
  return (
    <div className={styles.breakpoints}>
      <AddBreakpoint list={list} />
      {!read && <Alert className="hint">The breakpoints in this link could not be read, and are ignored.</Alert>}
      {list.length > 0 && (
        <ul className={styles.row} aria-label="Breakpoints">
          {list.map((breakpoint, k) => {
            const { off, ...on } = breakpoint;
            const label = describeBreakpoint(breakpoint);
            return (
              <li key={label}>
                <Toggle
                  label={label}
                  value={!off}
                  onChange={() => setBreakpoints(list.with(k, off ? on : { ...on, off: true }))}
                />
                <button
                  type="button"
                  aria-label={`Remove ${label}`}
                  onClick={() => setBreakpoints(list.toSpliced(k, 1))}
                >
                  ×
                </button>
              </li>
            );
          })}
        </ul>
      )}
      {reasons.map((reason) => (
        <p key={reason} className="hint bad">
          {reason} That breakpoint cannot be hit.
        </p>
      ))}
      <RunControls armed={list.some(({ off }) => !off)} />
    </div>
  );
}
