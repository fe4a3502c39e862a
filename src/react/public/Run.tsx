import { createContext, type ReactNode, useMemo } from 'react';
import { useStore } from 'zustand';
import type { RunSpec } from '../../formats/run-spec.ts';
import type { Backend } from '../../viewer/backend.ts';
import type { Preferences } from '../../viewer/viewer.ts';
import type { View } from '../../viewer/worker/types.ts';
import { ViewerProvider } from '../hooks/viewer.tsx';
import { PairedMaps } from '../maps/HeatmapPanels.tsx';
import { Mistake } from './Box.tsx';
import type { Theme, ViewProps } from './props.ts';
import { orMistake, preferencesOf } from './read-props.ts';
import { useRun } from './use-run.ts';

/** What the components of a run share, besides its viewer. */
interface Surroundings {
  theme?: Theme;
  still?: View;
  /** The viewer may still hold an earlier run, which is not the one that the props describe. */
  failed: boolean;
}

export const RunContext = createContext<Surroundings | undefined>(undefined);

interface Props extends ViewProps {
  /** A new object is a new run. A string is the mistake to show instead. */
  spec: RunSpec | string;
  /** These two are read once. */
  backend: Backend;
  initial?: Preferences;
  /** The diagram to show until the viewer has one. */
  still?: View;
  children?: ReactNode;
}

/** Owns a viewer of the spec, and gives it to the components inside. All it draws itself is a mistake. */
export function Run({ spec, backend, initial, still, children, ...props }: Props): ReactNode {
  const read = orMistake(() => preferencesOf(props));
  const goodSpec = typeof spec === 'object' ? spec : undefined;
  const preferences = typeof read === 'object' ? read : undefined;
  const viewer = useRun(backend, goodSpec, preferences, props, initial);
  const error = useStore(viewer, (state) => state.error);
  const refused = useStore(viewer, ({ wanted, shown }) => wanted === spec && shown?.spec !== spec);
  const mistake = [spec, read, error].find((value) => typeof value === 'string');
  const failed = !goodSpec || !preferences || (refused && error !== undefined);
  const { theme } = props;
  const surroundings = useMemo(() => ({ theme, still, failed }), [theme, still, failed]);
  return (
    <ViewerProvider viewer={viewer}>
      <RunContext value={surroundings}>
        {mistake && <Mistake theme={theme}>{mistake}</Mistake>}
        <PairedMaps>{children}</PairedMaps>
      </RunContext>
    </ViewerProvider>
  );
}
