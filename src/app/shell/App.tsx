import { lazy, type ReactNode, Suspense } from 'react';
import type { MethodId } from '../../core/methods/options.ts';
import { Sidebar } from '../controls/Sidebar.tsx';
import { Notes } from '../stage/Notes.tsx';
import { Stage } from '../stage/Stage.tsx';
import { seek } from '../state/playback.ts';
import { type ChaseState, useChase } from '../state/store.ts';
import { Header } from './Header.tsx';
import { Messages } from './Messages.tsx';
import './shell.css';

// The plots and their libraries need not delay the first diagram.
const Analysis = lazy(async () => ({ default: (await import('../analysis/Analysis.tsx')).Analysis }));

function rivalOf({ rival, shown }: ChaseState): MethodId | undefined {
  if (rival === 'none' || !shown) return undefined;
  const { method, methods } = shown.run;
  return [rival, method.rival].find(
    (id) => id !== method.id && methods.some((other) => other.id === id && !other.refusal),
  );
}

export function App(): ReactNode {
  const shown = useChase((state) => state.shown);
  const view = useChase((state) => state.view);
  const rival = useChase(rivalOf);
  return (
    <>
      <Header />
      <main className="chase">
        <Sidebar run={shown?.run} rival={rival} />
        {shown && view && (
          <div className="workspace">
            <div className="theatre">
              <Stage run={shown.run} view={view} />
              <Notes run={shown.run} view={view} />
            </div>
            <Suspense>
              <Analysis spec={shown.spec} run={shown.run} frame={view.frame} rival={rival} onSeek={seek} />
            </Suspense>
          </div>
        )}
        <Messages />
      </main>
    </>
  );
}
