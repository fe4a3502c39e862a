import { type ComponentType, memo, type ReactNode } from 'react';
import type { RunSpec } from '../../formats/run-spec.ts';
import { asRun, type FrameHeader, type RunSummary } from '../../viewer/worker/types.ts';
import { useShown, useShownRun } from '../hooks/viewer.tsx';

export interface WholeRun {
  spec: RunSpec;
  run: RunSummary;
}

export interface ShownRun extends WholeRun {
  frame: FrameHeader;
}

/** Feeds a panel the run of the viewer in context. A factorization has no sweeps or eigenvalues, and gets no panel. */
export function withRun<Props extends ShownRun>(Inner: ComponentType<Props>) {
  return memo(function WithRun(own: Omit<Props, keyof ShownRun>): ReactNode {
    const { spec, run: trace, frame } = useShown();
    const run = asRun(trace);
    return run && <Inner {...({ ...own, spec, run, frame } as Props)} />;
  });
}

/** The same for a panel that needs no frame, and so is not rendered at each step. */
export function withWholeRun(Inner: ComponentType<WholeRun>) {
  return memo(function WithWholeRun(): ReactNode {
    const { spec, run: trace } = useShownRun();
    const run = asRun(trace);
    return run && <Inner spec={spec} run={run} />;
  });
}
