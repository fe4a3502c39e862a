import { useMemo } from 'react';
import { MAX_ESTIMATED_ORDER } from '../../../core/problems/limits.ts';
import type { ErrorEstimate } from '../../../core/results/errors/estimate.ts';
import type { RunSpec } from '../../../formats/run-spec.ts';
import { type Requested, useOnRequest } from '../../../react/parts/use-on-request.tsx';
import type { Api } from '../../../viewer/backend.ts';
import { MAX_UNASKED_ERROR_ORDER, MAX_UNASKED_ROOT_DEGREE } from '../../../viewer/worker/limits.ts';
import type { RunSummary } from '../../../viewer/worker/types.ts';

export interface Estimates extends Requested<ErrorEstimate[]> {
  polynomial: boolean;
  pair: boolean;
  possible: boolean;
}

/** The error and the condition number of each of the run's eigenvalues. */
export function useErrorEstimates(spec: RunSpec, { polynomial, kind, order, result }: RunSummary): Estimates {
  const possible = result.eigenvalues.length > 0 && (polynomial || order <= MAX_ESTIMATED_ORDER);
  const work = useMemo(
    () => (possible ? (api: Api) => api.spectral.errorsOf(spec, result.eigenvalues) : undefined),
    [spec, result, possible],
  );
  const requested = useOnRequest(work, order, polynomial ? MAX_UNASKED_ROOT_DEGREE : MAX_UNASKED_ERROR_ORDER);
  return { ...requested, polynomial, pair: kind === 'pencil', possible };
}
