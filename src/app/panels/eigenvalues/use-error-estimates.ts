import { useMemo, useState } from 'react';
import { MAX_ESTIMATED_ORDER } from '../../../core/problems/limits.ts';
import type { ErrorEstimate } from '../../../core/results/errors/estimate.ts';
import type { RunSpec } from '../../../formats/run-spec.ts';
import { type Outcome, type Task, useWorkerTask } from '../../../react/hooks/use-worker-task.ts';
import { MAX_UNASKED_ERROR_ORDER, MAX_UNASKED_ROOT_DEGREE } from '../../../viewer/limits.ts';
import type { RunSummary } from '../../../viewer/worker/types.ts';

export interface Estimates extends Outcome<ErrorEstimate[]> {
  polynomial: boolean;
  possible: boolean;
  wanted: boolean;
  /** Starts or cancels a computation that is too slow to start unasked. */
  toggle?(): void;
}

/** The error and the condition number of each of the run's eigenvalues. */
export function useErrorEstimates(spec: RunSpec, { polynomial, order, result }: RunSummary): Estimates {
  const [askedFor, setAskedFor] = useState<RunSpec>();
  const possible = polynomial || order <= MAX_ESTIMATED_ORDER;
  const slow = order > (polynomial ? MAX_UNASKED_ROOT_DEGREE : MAX_UNASKED_ERROR_ORDER);
  const wanted = possible && result.eigenvalues.length > 0 && (!slow || askedFor === spec);
  const task = useMemo(
    (): Task<ErrorEstimate[]> | undefined => (wanted ? (api) => api.errorsOf(spec, result.eigenvalues) : undefined),
    [spec, result, wanted],
  );
  const { value, error } = useWorkerTask(task);
  const toggle = possible && slow ? () => setAskedFor(wanted ? undefined : spec) : undefined;
  return { value, error, polynomial, possible, wanted, toggle };
}
