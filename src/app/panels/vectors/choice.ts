import { useMemo } from 'react';
import { type Discovery, discoveriesOf } from '../../../core/analysis/discoveries.ts';
import { MAX_DENSE_ORDER } from '../../../core/problems/limits.ts';
import { useViewer, useViewerState } from '../../../react/hooks/viewer.tsx';
import { selectEigenvalue } from '../../../react/spectrum/select-eigenvalue.ts';
import { selectedRowOf } from '../../../viewer/viewer.ts';
import { formatCount } from '../../../viewer/wording.ts';
import type { RunSummary } from '../../../viewer/worker/types.ts';

/** Why the run can have no eigenvectors, if so. */
export function obstacleToVectors({ order, result }: RunSummary): string | undefined {
  if (order > MAX_DENSE_ORDER)
    return `Eigenvectors fill a dense matrix, whose order is limited to ${formatCount(MAX_DENSE_ORDER)}.`;
  if (result.singular) return 'A singular problem has no eigenvalues, and so no eigenvectors.';
  if (result.status !== 'converged') return 'Eigenvectors need a run that has converged.';
  return result.eigenvalues.length > 0
    ? undefined
    : 'Eigenvectors are given for finite eigenvalues, and here all are infinite.';
}

/** The eigenvalue whose vector is shown, as a place in `discoveries`: that of the selected row, or else the first. */
export function useChoice(run: RunSummary): { discoveries: Discovery[]; chosen: number; choose(place: number): void } {
  const viewer = useViewer();
  const discoveries = useMemo(() => discoveriesOf(run), [run]);
  const selectedRow = useViewerState(selectedRowOf);
  const chosen = Math.max(
    0,
    discoveries.findIndex(({ row }) => row === selectedRow),
  );
  return { discoveries, chosen, choose: (place) => selectEigenvalue(viewer, discoveries[place]) };
}
