import { useMemo, useState } from 'react';
import type { RunSpec } from '../../../formats/run-spec.ts';
import type { RootReport } from '../../worker/spectral.ts';
import type { RunSummary } from '../../worker/types.ts';
import { MAX_UNASKED_ROOT_DEGREE } from '../limits.ts';
import { type Outcome, type Task, useWorkerTask } from '../use-worker-task.ts';

export interface RootMeasures extends Outcome<RootReport> {
  wanted: boolean;
  /** Starts or cancels a computation that is too slow to start unasked. */
  toggle?(): void;
}

/** Undefined unless the run found roots of a polynomial. */
export function useRootReport(spec: RunSpec, { polynomial, order, result }: RunSummary): RootMeasures | undefined {
  const [askedFor, setAskedFor] = useState<RunSpec>();
  const possible = polynomial && result.eigenvalues.length > 0;
  const slow = order > MAX_UNASKED_ROOT_DEGREE;
  const wanted = possible && (!slow || askedFor === spec);
  const task = useMemo(
    (): Task<RootReport> | undefined => (wanted ? (api) => api.rootReportOf(spec, result.eigenvalues) : undefined),
    [spec, result, wanted],
  );
  const { value, error } = useWorkerTask(task);
  return useMemo(() => {
    const toggle = slow ? () => setAskedFor(wanted ? undefined : spec) : undefined;
    return possible ? { value, error, wanted, toggle } : undefined;
  }, [possible, slow, wanted, spec, value, error]);
}
