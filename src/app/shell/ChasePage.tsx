import { lazy, type ReactNode } from 'react';
import type { MethodId } from '../../core/methods/options.ts';
import { Sidebar } from '../controls/Sidebar.tsx';
import { DebuggerTabs } from '../debugger/DebuggerTabs.tsx';
import { Notes } from '../stage/Notes.tsx';
import { Stage } from '../stage/Stage.tsx';
import { seek } from '../state/playback.ts';
import { type ChaseState, useChase } from '../state/store.ts';
import { asRun } from '../worker/types.ts';
import { Boundary } from './Boundary.tsx';
import { FirstVisitHint } from './FirstVisitHint.tsx';

// The plots and their libraries need not delay the first diagram.
const Analysis = lazy(async () => ({ default: (await import('../analysis/Analysis.tsx')).Analysis }));
const MapsOnly = lazy(async () => ({ default: (await import('./MapsOnly.tsx')).MapsOnly }));

function rivalOf({ rival, shown }: ChaseState): MethodId | undefined {
  const run = shown && asRun(shown.run);
  if (rival === 'none' || !run) return undefined;
  const { method, methods } = run;
  return [rival, method.rival].find(
    (id) => id !== method.id && methods.some((other) => other.id === id && !other.refusal),
  );
}

export function ChasePage(): ReactNode {
  const shown = useChase((state) => state.shown);
  const view = useChase((state) => state.view);
  const rival = useChase(rivalOf);
  const run = shown && asRun(shown.run);
  return (
    <main className="chase">
      <Sidebar run={shown?.run} rival={rival} />
      {shown && view && (
        <div className="workspace">
          <FirstVisitHint />
          <div className="theatre">
            <Boundary name="The diagram" resetOn={view}>
              <Stage run={shown.run} view={view} />
            </Boundary>
            <Boundary name="The listing" resetOn={view}>
              <Notes run={shown.run} view={view} />
            </Boundary>
          </div>
          <DebuggerTabs />
          <Boundary name="The plots" resetOn={shown}>
            {run ? (
              <Analysis spec={shown.spec} run={run} frame={view.frame} rival={rival} onSeek={seek} />
            ) : (
              <MapsOnly spec={shown.spec} order={shown.run.order} index={view.frame.index} />
            )}
          </Boundary>
        </div>
      )}
    </main>
  );
}
