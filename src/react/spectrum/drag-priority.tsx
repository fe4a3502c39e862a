import { type ReactNode, startTransition, useEffect, useMemo, useState } from 'react';
import { isSteered } from '../../viewer/steering.ts';
import { Showing, useShown, useShownRun, useViewerState } from '../hooks/viewer.tsx';
import { useLastDefined } from '../parts/state.ts';

// A drag asks for runs faster than the whole page can show them, so what is dragged comes first, and tables last.

/** Its children get a run made by dragging together with the diagram, without waiting for it to be painted. */
export function WithDrag({ children }: { children: ReactNode }): ReactNode {
  const painted = useShownRun();
  const { frame: paintedFrame } = useShown();
  const ahead = useViewerState(({ shown }) =>
    shown && shown.spec !== painted.spec && isSteered(shown.spec) ? shown : undefined,
  );
  const frame = useViewerState(({ view }) => ahead && view?.frame);
  return (
    <Showing shown={ahead ?? painted} frame={frame ?? paintedFrame}>
      {children}
    </Showing>
  );
}

const REST_MS = 400;

/** Its children get a run made by dragging only once the drag has come to rest. */
export function AfterDrag({ children }: { children: ReactNode }): ReactNode {
  const shown = useShownRun();
  const { frame } = useShown();
  const [rested, setRested] = useState(shown);
  const waits = shown !== rested && isSteered(shown.spec);
  const given = useLastDefined(useMemo(() => (waits ? undefined : { shown, frame }), [waits, shown, frame]));
  useEffect(() => {
    const timer = setTimeout(() => startTransition(() => setRested(shown)), REST_MS);
    return () => clearTimeout(timer);
  }, [shown]);
  return <Showing {...given}>{children}</Showing>;
}
