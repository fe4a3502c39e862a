import { lazy, memo, type ReactNode, useMemo } from 'react';
import type { MethodId } from '../../../core/methods/options.ts';
import { Notes } from '../../../react/player/Notes.tsx';
import { Stage } from '../../../react/player/Stage.tsx';
import { useAfterPaint } from '../../../viewer/after-paint.ts';
import { seek } from '../../../viewer/playback.ts';
import { asRun, type FrameHeader } from '../../../viewer/worker/types.ts';
import { Sidebar } from '../../panels/controls/Sidebar.tsx';
import { DebuggerTabs } from '../../panels/debugger/DebuggerTabs.tsx';
import { type ChaseState, useChase } from '../../state/store.ts';
import { Boundary } from '../../ui/Boundary.tsx';
import { FirstVisitHint } from './FirstVisitHint.tsx';

// The plots and their libraries need not delay the first diagram.
const Analysis = lazy(async () => ({ default: (await import('./Analysis.tsx')).Analysis }));
const MapsOnly = lazy(async () => ({ default: (await import('../../shell/MapsOnly.tsx')).MapsOnly }));

function rivalOf({ rival, shown }: ChaseState): MethodId | undefined {
  const run = shown && asRun(shown.run);
  if (rival === 'none' || !run) return undefined;
  const { method, methods } = run;
  return [rival, method.reference].find(
    (id) => id !== method.id && methods.some((other) => other.id === id && !other.refusal),
  );
}

interface PlotsProps {
  shown: NonNullable<ChaseState['shown']>;
  frame: FrameHeader;
  rival: MethodId | undefined;
}

const Plots = memo(function Plots({ shown, frame, rival }: PlotsProps): ReactNode {
  const run = asRun(shown.run);
  return run ? (
    <Analysis spec={shown.spec} run={run} frame={frame} rival={rival} onSeek={seek} />
  ) : (
    <MapsOnly spec={shown.spec} order={shown.run.order} index={frame.index} />
  );
});

export function ChasePage(): ReactNode {
  const shown = useChase((state) => state.shown);
  const view = useChase((state) => state.view);
  const rival = useChase(rivalOf);
  const plotted = useAfterPaint(
    useMemo(() => shown && view && { shown, frame: view.frame, rival }, [shown, view, rival]),
  );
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
            {plotted && <Plots {...plotted} />}
          </Boundary>
        </div>
      )}
    </main>
  );
}
