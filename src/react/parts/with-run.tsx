import type { ComponentType, ReactNode } from 'react';
import type { RunSpec } from '../../formats/run-spec.ts';
import { asRun, type FrameHeader, type RunSummary } from '../../viewer/worker/types.ts';
import { useShown } from '../hooks/viewer.tsx';

export interface ShownRun {
  spec: RunSpec;
  run: RunSummary;
  frame: FrameHeader;
}

/** Feeds a panel the run of the viewer in context. A factorization has no sweeps or eigenvalues, and gets no panel. */
export function withRun<Props extends ShownRun>(Inner: ComponentType<Props>) {
  return function WithRun(own: Omit<Props, keyof ShownRun>): ReactNode {
    const { spec, run: trace, frame } = useShown();
    const run = asRun(trace);
    return run && <Inner {...({ ...own, spec, run, frame } as Props)} />;
  };
}
