import { type Context, createContext, type ReactNode, use, useEffect, useMemo, useState } from 'react';
import { useStore } from 'zustand';
import type { Backend } from '../../viewer/backend.ts';
import { createViewer, type Preferences, type Shown, type Viewer, type ViewerState } from '../../viewer/viewer.ts';
import type { FrameHeader } from '../../viewer/worker/types.ts';
import { useAfterPaint } from './use-after-paint.ts';

export interface ShownFrame extends Shown {
  frame: FrameHeader;
}

interface Showable {
  shown: Shown;
  frame: FrameHeader;
}

const ViewerContext = createContext<Viewer | undefined>(undefined);
const RunContext = createContext<Shown | undefined>(undefined);
const FrameContext = createContext<FrameHeader | undefined>(undefined);

export function ViewerProvider({ viewer, children }: { viewer: Viewer; children: ReactNode }): ReactNode {
  return (
    <ViewerContext value={viewer}>
      <Showing>{children}</Showing>
    </ViewerContext>
  );
}

export function useViewer(): Viewer {
  const viewer = use(ViewerContext);
  if (!viewer) throw new Error('This component must be inside a ViewerProvider.');
  return viewer;
}

export const useViewerState = <T,>(selector: (state: ViewerState) => T): T => useStore(useViewer(), selector);

export const useBackend = (): Backend => useViewer().backend;

/** A viewer that lasts as long as the component, on the same backend as the one around it. */
export function useNewViewer(preferences?: Preferences): Viewer {
  const backend = useBackend();
  const [viewer] = useState(() => createViewer(backend, preferences));
  useEffect(() => viewer.dispose, [viewer]);
  return viewer;
}

/** Gives its children this run and frame, in place of the viewer's. */
export function Showing({ shown, frame, children }: Partial<Showable> & { children: ReactNode }): ReactNode {
  return (
    <RunContext value={shown}>
      <FrameContext value={frame}>{children}</FrameContext>
    </RunContext>
  );
}

/** Renders its children once there is a run. They get each frame after the diagram has painted it. */
export function WhenShown({ children }: { children: ReactNode }): ReactNode {
  const shown = useViewerState((state) => state.shown);
  const frame = useViewerState((state) => state.view?.frame);
  const painted = useAfterPaint(useMemo(() => shown && frame && { shown, frame }, [shown, frame]));
  return painted && <Showing {...painted}>{children}</Showing>;
}

function useGivenOrLive<T>(context: Context<T | undefined>, live: (state: ViewerState) => T | undefined): T {
  const given = use(context);
  const own = useViewerState((state) => (given ? undefined : live(state)));
  const value = given ?? own;
  if (!value) throw new Error('This component must be inside WhenShown.');
  return value;
}

/** The run that a panel is to show. A step does not render the panel again. */
export const useShownRun = (): Shown => useGivenOrLive(RunContext, (state) => state.shown);

/** The run and the frame that a panel is to show. */
export function useShown(): ShownFrame {
  const shown = useShownRun();
  const frame = useGivenOrLive(FrameContext, (state) => state.view?.frame);
  return useMemo(() => ({ ...shown, frame }), [shown, frame]);
}

/** Changes with the run of the panels around. Outside any panel it is undefined. */
export const useShownSpec = (): Shown['spec'] | undefined => use(RunContext)?.spec;

/** A choice of what a panel shows. The viewer keeps it, so it can go into a link. */
export function useSetting<Value extends string>(
  name: string,
  allowed: readonly Value[],
  fallback: Value,
): [value: Value, set: (value: Value) => void] {
  const { setSetting } = useViewer();
  const stored = useViewerState(({ settings }) => settings[name]);
  return [allowed.find((value) => value === stored) ?? fallback, (value) => setSetting(name, value)];
}
