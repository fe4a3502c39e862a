import { useEffect, useEffectEvent, useLayoutEffect, useState } from 'react';
import { useStore } from 'zustand';
import type { RunSpec } from '../../formats/run-spec.ts';
import type { Backend } from '../../viewer/backend.ts';
import { usualStepOf } from '../../viewer/state.ts';
import { createViewer, type Preferences, type Viewer } from '../../viewer/viewer.ts';
import type { TraceSummary } from '../../viewer/worker/types.ts';
import { useByValue } from '../parts/state.ts';
import type { ViewProps } from './props.ts';

/** Each is set when its own value changes, so that a new range does not undo the user's choice of marks. */
function usePreference(viewer: Viewer, name: keyof Preferences, preferences: Preferences | undefined): void {
  const kept = useByValue({ value: preferences?.[name], known: preferences !== undefined });
  useLayoutEffect(() => {
    if (!kept.known) return;
    viewer.setDisplay({ [name]: kept.value });
    viewer.moveTo(viewer.getState().step);
  }, [viewer, name, kept]);
}

/** Tells the owner of the steps that the user takes, and obeys the owner's step if there is one. */
function useSteps(viewer: Viewer, { step, onStepChange }: ViewProps): void {
  const controlled = step !== undefined;
  const report = useEffectEvent((at: number) => {
    const run = viewer.getState().shown?.run;
    const sweep = run ? run.sweeps.findLastIndex(({ frames }) => frames.first <= at) + 1 : 0;
    if (run) onStepChange?.(at, { length: run.length, sweep });
  });
  useLayoutEffect(() => (controlled ? viewer.handOver((at) => report(at)) : undefined), [viewer, controlled]);

  const shown = useStore(viewer, (state) => state.shown);
  const range = useStore(viewer, (state) => state.range);
  // biome-ignore lint/correctness/useExhaustiveDependencies: another range may admit a step that was out of reach
  useLayoutEffect(() => {
    if (shown && step !== undefined) viewer.moveTo(step);
  }, [viewer, step, shown, range]);

  useEffect(() => {
    if (shown) report(viewer.getState().step);
  }, [viewer, shown]);
  useLayoutEffect(() => {
    if (controlled) return undefined;
    return viewer.subscribe(
      (now, before) => now.shown === before.shown && now.step !== before.step && report(now.step),
    );
  }, [viewer, controlled]);
}

/** A viewer that follows the props. What is mistaken is left undefined, and the viewer then rests. */
export function useRun(
  backend: Backend,
  spec: RunSpec | undefined,
  preferences: Preferences | undefined,
  props: ViewProps,
  initial?: Preferences,
): Viewer {
  const [viewer] = useState(() => createViewer(backend, { ...initial, ...preferences }));
  const steps = preferences ? props : {};
  usePreference(viewer, 'range', preferences);
  usePreference(viewer, 'marks', preferences);
  usePreference(viewer, 'reference', preferences);
  usePreference(viewer, 'referenceOptions', preferences);
  useSteps(viewer, steps);
  const firstStep = useEffectEvent((run: TraceSummary) => openingStep(run, steps));
  useEffect(() => {
    if (spec) viewer.open(spec, { step: (run) => firstStep(run) });
    return viewer.dispose;
  }, [viewer, spec]);
  return viewer;
}

export const openingStep = (run: TraceSummary, { step, defaultStep, steps }: ViewProps): number =>
  step ?? defaultStep ?? steps?.[0] ?? usualStepOf(run);
