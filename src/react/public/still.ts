import { useState, useSyncExternalStore } from 'react';
import { orderOf } from '../../core/problems/problem.ts';
import { suppliesFor } from '../../core/run/driver.ts';
import { finishAndRefine } from '../../core/run/refinement.ts';
import { loadSource } from '../../formats/load-source.ts';
import type { RunSpec } from '../../formats/run-spec.ts';
import { isBulky, isLarge } from '../../viewer/backend.ts';
import { stepWithin } from '../../viewer/state.ts';
import { recordOwnFrames } from '../../viewer/worker/own-frames.ts';
import { recordProblem } from '../../viewer/worker/recordings.ts';
import type { View } from '../../viewer/worker/types.ts';
import { viewOf } from '../../viewer/worker/view.ts';
import type { ViewProps } from './props.ts';
import { preferencesOf } from './read-props.ts';
import { openingStep } from './use-run.ts';

/** The diagram at which a small run opens, computed at once. */
export function stillOf(spec: RunSpec, props: ViewProps): View | undefined {
  try {
    const { marks, range } = preferencesOf(props);
    const problem = isBulky(spec.source) ? undefined : loadSource(spec.source);
    if (!problem || isLarge(orderOf(problem))) return undefined;
    const { recording, summary } =
      recordOwnFrames(spec) ?? recordProblem(problem, spec, suppliesFor(spec.options), finishAndRefine);
    return viewOf(recording, stepWithin(openingStep(summary, props), summary.length, range), { marks });
  } catch {
    // The viewer meets the same fault in the browser, and explains it there.
    return undefined;
  }
}

const neverChanges = () => (): void => {};

/** The first diagram of a small run, if this is a server's render or its hydration. No effect runs on a server. */
export function useStill(spec: RunSpec | string, props: ViewProps): View | undefined {
  const prerendered = useSyncExternalStore(
    neverChanges,
    () => false,
    () => true,
  );
  const [still] = useState(() => (prerendered && typeof spec === 'object' ? stillOf(spec, props) : undefined));
  return still;
}
