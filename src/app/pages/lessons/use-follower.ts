import { useEffect, useEffectEvent } from 'react';
import { useStore } from 'zustand';
import type { RunSpec } from '../../../formats/run-spec.ts';
import { useNewViewer } from '../../../react/hooks/viewer.tsx';
import type { Preferences, Viewer } from '../../../viewer/viewer.ts';

/** A viewer of its own, which is kept at the given step of a run. */
export function useFollower(spec: RunSpec, step: number, preferences?: Preferences): Viewer {
  const viewer = useNewViewer(preferences);
  const open = useEffectEvent((wanted: RunSpec) => viewer.open(wanted, { step }));
  useEffect(() => void open(spec), [spec]);
  const shown = useStore(viewer, (state) => state.shown);
  useEffect(() => {
    if (shown) viewer.seek(step);
  }, [viewer, shown, step]);
  return viewer;
}
