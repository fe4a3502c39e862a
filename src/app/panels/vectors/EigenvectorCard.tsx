import { memo, useMemo, useState } from 'react';
import type { Discovery } from '../../../core/analysis/discoveries.ts';
import { formatScalar } from '../../../core/numeric/format.ts';
import { MAX_DENSE_ORDER } from '../../../core/problems/limits.ts';
import type { RunSpec } from '../../../formats/run-spec.ts';
import { type Task, useWorkerTask } from '../../../react/hooks/use-worker-task.ts';
import { MAX_UNASKED_VECTOR_ORDER } from '../../../viewer/limits.ts';
import { formatCount } from '../../../viewer/wording.ts';
import type { EigenvectorReport } from '../../../viewer/worker/spectral.ts';
import type { RunSummary } from '../../../viewer/worker/types.ts';
import { VectorMeasures } from './VectorMeasures.tsx';
import { VectorPlot } from './VectorPlot.tsx';
import './vectors.css';

interface EigenvectorCardProps {
  spec: RunSpec;
  run: RunSummary;
  discoveries: Discovery[];
  /** A place in `discoveries`. */
  chosen: number;
  onChoose(place: number): void;
}

/** Why the run can have no eigenvectors, if so. */
export function obstacleToVectors({ order, result }: RunSummary): string | undefined {
  if (order > MAX_DENSE_ORDER)
    return `They fill a dense matrix, whose order is limited to ${formatCount(MAX_DENSE_ORDER)}.`;
  return result.status === 'converged' ? undefined : 'They need a run that has converged.';
}

export const EigenvectorCard = memo(function EigenvectorCard(props: EigenvectorCardProps) {
  const { spec, run, discoveries, chosen, onChoose } = props;
  const [askedFor, setAskedFor] = useState<RunSpec>();
  const obstacle = obstacleToVectors(run);
  const slow = run.order > MAX_UNASKED_VECTOR_ORDER;
  const wanted = !obstacle && (!slow || askedFor === spec);
  const task = useMemo(
    (): Task<EigenvectorReport> | undefined => (wanted ? (api) => api.eigenvectorsOf(spec) : undefined),
    [spec, wanted],
  );
  const { value: report, error } = useWorkerTask(task);
  const failure = obstacle ?? error;
  return (
    <section className="card analysis-results" aria-label="Eigenvectors">
      <div className="verdict">
        <h2 className="card-title">Eigenvectors</h2>
        {failure !== undefined && <p className="muted">Not computed. {failure}</p>}
        {failure === undefined && !report && (
          <p className="verdict-error">
            <span className="muted">{wanted ? 'Computing…' : 'They take a while at this order.'}</span>
            {slow && (
              <button type="button" onClick={() => setAskedFor(wanted ? undefined : spec)}>
                {wanted ? 'Cancel' : 'Compute eigenvectors'}
              </button>
            )}
          </p>
        )}
        {report && (
          <>
            <select
              className="vector-choice"
              aria-label="Eigenvalue whose vector is shown"
              value={chosen}
              onChange={(event) => onChoose(Number(event.target.value))}
            >
              {discoveries.map(({ row, value }, place) => (
                <option key={row} value={place}>
                  Row {row + 1}: λ = {formatScalar(value, 6)}
                </option>
              ))}
            </select>
            <VectorMeasures report={report} index={chosen} />
          </>
        )}
      </div>
      {report && <VectorPlot vectors={report.vectors} index={chosen} />}
    </section>
  );
});
