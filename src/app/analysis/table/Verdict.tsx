import { memo, useMemo, useState } from 'react';
import { formatReal } from '../../../core/numeric/format.ts';
import { MAX_DENSE_ORDER } from '../../../core/problems/limits.ts';
import type { RunSpec } from '../../../formats/run-spec.ts';
import type { ErrorReport } from '../../worker/analysis.ts';
import type { RunSummary } from '../../worker/types.ts';
import { MAX_UNASKED_ERROR_ORDER } from '../limits.ts';
import { type Task, useWorkerTask } from '../use-worker-task.ts';
import { counted, formatCount } from '../wording.ts';
import { RivalOffer } from './RivalOffer.tsx';
import { RootErrors } from './RootErrors.tsx';
import type { RootMeasures } from './use-root-report.ts';
import './table.css';

interface VerdictProps {
  spec: RunSpec;
  run: RunSummary;
}

const STATUS = { converged: '✓ Converged in', stalled: '✕ Stalled after', breakdown: '✕ Broke down after' };

const list = new Intl.ListFormat('en-GB');

function BackwardError({ spec, run: { order, result } }: VerdictProps) {
  const [askedFor, setAskedFor] = useState<RunSpec>();
  const possible = result.eigenvalues.length > 0 && order <= MAX_DENSE_ORDER;
  const slow = order > MAX_UNASKED_ERROR_ORDER;
  const wanted = possible && (!slow || askedFor === spec);
  const task = useMemo(
    (): Task<ErrorReport> | undefined => (wanted ? (api) => api.backwardErrorOf(spec) : undefined),
    [spec, wanted],
  );
  const { value: report, error } = useWorkerTask(task);
  const pending = wanted && !report && !error;
  return (
    <>
      <p className="verdict-error">
        <span>Backward error</span>
        {report && <strong>{formatReal(report.error, 2)}</strong>}
        {pending && <span className="muted">computing…</span>}
        {(!possible || error) && <span className="muted">not computed</span>}
        {possible && slow && (pending || !wanted) && (
          <button type="button" onClick={() => setAskedFor(pending ? undefined : spec)}>
            {pending ? 'Cancel' : 'Compute'}
          </button>
        )}
      </p>
      <p className="verdict-formula">
        ‖tril(<i>P</i>
        <sup>H</sup>
        <i>AP</i>) − diag(<i>λ</i>)‖<sub>F</sub> / ‖<i>A</i>‖<sub>F</sub>
      </p>
      <p className="verdict-notes muted">
        P is the product of the run’s similarities. A 2 × 2 block that is left as final is compared whole with the run’s
        own, in place of its two λ.
        {result.refined && ' This measures the sweeps, before refinement.'}
        {report?.preparation[0] && ` A is the matrix after ${list.format(report.preparation).toLowerCase()}.`}
        {possible &&
          result.eigenvalues.length < order &&
          ' Blocks that have not split are left out, so it vouches only for the eigenvalues listed.'}
        {order > MAX_DENSE_ORDER &&
          ` It needs dense matrices, whose order is limited to ${formatCount(MAX_DENSE_ORDER)}.`}
        {error && ` ${error}`}
      </p>
    </>
  );
}

/** How the run ended, and how far it can be trusted. */
export const Verdict = memo(function Verdict({ spec, run, roots }: VerdictProps & { roots: RootMeasures | undefined }) {
  const { status, message, remark, sweeps, eigenvalues, refined } = run.result;
  return (
    <section className="verdict">
      <h2 className="card-title">Eigenvalues</h2>
      <p>
        <strong data-status={status}>
          {STATUS[status]} {counted(sweeps, 'sweep')}.
        </strong>{' '}
        {eigenvalues.length < run.order && `Found ${formatCount(eigenvalues.length)} of ${formatCount(run.order)}. `}
        {message}
        {refined && 'The roots were then refined by Aberth’s iteration, in double-double.'}
        {run.rescuedRows.length > 0 && ` The sweeps had given up on ${formatCount(run.rescuedRows.length)} of them.`}
      </p>
      <RivalOffer run={run} />
      {remark && (
        <p data-testid="remark">
          <strong>Note.</strong> {remark}
        </p>
      )}
      {roots && <RootErrors {...roots} />}
      <BackwardError spec={spec} run={run} />
      <p className="muted">An ill-conditioned eigenvalue can be far off even when the backward error is small.</p>
    </section>
  );
});
