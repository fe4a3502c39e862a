import type { ReactNode } from 'react';
import { whyUnreachable } from '../../../../core/analysis/breakpoints.ts';
import { useChase } from '../../../state/store.ts';
import { Toggle } from '../../../ui/fields.tsx';
import { AddBreakpoint } from './AddBreakpoint.tsx';
import styles from './breakpoints.module.css';
import { readBreakpoints, storeBreakpoints } from './list.ts';
import { cancelSearch, runToBreakpoint, useSearch } from './search.ts';
import { describeBreakpoint } from './wording.ts';

function RunControls({ armed }: { armed: boolean }): ReactNode {
  const { progress, message } = useSearch();
  const hint = armed ? 'Playing pauses at a breakpoint too.' : 'Add or switch on a breakpoint to run to it.';
  return (
    <div className={styles.row}>
      <button type="button" disabled={!armed} title="Shift B" onClick={() => runToBreakpoint(-1)}>
        ← Run to the previous
      </button>
      <button type="button" disabled={!armed} title="B" onClick={() => runToBreakpoint(1)}>
        Run to the next →
      </button>
      {progress !== undefined && (
        <>
          <progress aria-label="Search for a breakpoint" value={progress || undefined} />
          <button type="button" onClick={cancelSearch}>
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
  const read = readBreakpoints(useChase((state) => state.breakpoints));
  const list = read ?? [];
  // A breakpoint outlives the run for which it was set.
  const run = useChase((state) => state.shown?.run);
  const refusals = list.flatMap((breakpoint) => (run && !breakpoint.off && whyUnreachable(breakpoint, run)) || []);
  return (
    <div className={styles.breakpoints}>
      <AddBreakpoint list={list} />
      {!read && (
        <p className="hint bad" role="alert">
          The breakpoints in this link could not be read, and are ignored.
        </p>
      )}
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
                  onChange={() => storeBreakpoints(list.with(k, off ? on : { ...on, off: true }))}
                />
                <button
                  type="button"
                  aria-label={`Remove ${label}`}
                  onClick={() => storeBreakpoints(list.toSpliced(k, 1))}
                >
                  ×
                </button>
              </li>
            );
          })}
        </ul>
      )}
      {refusals.map((refusal) => (
        <p key={refusal} className="hint bad">
          {refusal} That breakpoint cannot be hit.
        </p>
      ))}
      <RunControls armed={list.some(({ off }) => !off)} />
    </div>
  );
}
