import { createContext, type ReactNode, use, useEffect, useMemo, useState } from 'react';
import { useStore } from 'zustand';
import type { Backend } from '../../viewer/backend.ts';
import { createViewer, type Preferences, type Shown, type Viewer, type ViewerState } from '../../viewer/viewer.ts';
import type { FrameHeader } from '../../viewer/worker/types.ts';
import { useAfterPaint } from './use-after-paint.ts';

export interface ShownFrame extends Shown {
  frame: FrameHeader;
}

const ViewerContext = createContext<Viewer | undefined>(undefined);
export const PaintedContext = createContext<ShownFrame | undefined>(undefined);

export function ViewerProvider({ viewer, children }: { viewer: Viewer; children: ReactNode }): ReactNode {
  return (
    <ViewerContext value={viewer}>
      <PaintedContext value={undefined}>{children}</PaintedContext>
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

function useLiveFrame(wanted: boolean): ShownFrame | undefined {
  const shown = useViewerState((state) => (wanted ? state.shown : undefined));
  const frame = useViewerState((state) => (wanted ? state.view?.frame : undefined));
  return useMemo(() => shown && frame && { ...shown, frame }, [shown, frame]);
}

/** Renders its children once there is a run. They get each frame after the diagram has painted it. */
export function WhenShown({ children }: { children: ReactNode }): ReactNode {
  const painted = useAfterPaint(useLiveFrame(true));
  return painted && <PaintedContext value={painted}>{children}</PaintedContext>;
}

/** The run and the frame that a panel is to show. */
export function useShown(): ShownFrame {
  const painted = use(PaintedContext);
  const live = useLiveFrame(!painted);
  const shown = painted ?? live;
  if (!shown) throw new Error('This component must be inside WhenShown.');
  return shown;
}

/** Changes with the run of the panels around. Outside any panel it is undefined. */
export const useShownSpec = (): Shown['spec'] | undefined => use(PaintedContext)?.spec;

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
