import { memo, useMemo } from 'react';
import { formatReal } from '../../../core/numeric/format.ts';
import { MAX_DENSE_ORDER } from '../../../core/problems/limits.ts';
import { countOf } from '../../../core/run/result.ts';
import type { RunSpec } from '../../../formats/run-spec.ts';
import { useViewer } from '../../../react/hooks/viewer.tsx';
import { PanelLink } from '../../../react/parts/PanelLink.tsx';
import { useOnRequest } from '../../../react/parts/use-on-request.tsx';
import type { Api } from '../../../viewer/backend.ts';
import { setProcedure } from '../../../viewer/changes.ts';
import { counted, formatCount } from '../../../viewer/wording.ts';
import { MAX_UNASKED_ERROR_ORDER, MAX_UNASKED_ROOT_DEGREE } from '../../../viewer/worker/limits.ts';
import type { RunSummary } from '../../../viewer/worker/types.ts';
import { StatusLine } from '../../ui/ResultCard.tsx';
import styles from './eigenvalues.module.css';

interface VerdictProps {
  spec: RunSpec;
  run: RunSummary;
}

const STATUS = { converged: '✓ Converged in', stalled: '✕ Stalled after', breakdown: '✕ Broke down after' };

/** What the figure means, for all the eigenvalues or only some. */
function meaningOf({ kind, order, result }: RunSummary): string {
  if (kind === 'matrix-polynomial')
    return 'Each eigenvalue listed is exact for a matrix polynomial that differs this much from yours, relative to the norm of its coefficients.';
  if (kind === 'pencil')
    return 'Each finite eigenvalue listed is exact for a pencil whose A and B differ this much from yours, relative to their norms.';
  if (kind !== 'polynomial')
    return 'Each eigenvalue listed is exact for a matrix that differs this much from yours, relative to its norm.';
  return result.eigenvalues.length === order
    ? 'Multiplied out, the roots listed miss your coefficients by this much, relative to the largest one.'
    : 'Each root listed is exact if your coefficients change by this much, relative to the largest one.';
}

function BackwardError({ spec, run }: VerdictProps) {
  const { kind, order, result } = run;
  const tooLarge = kind === 'semiseparable' && order > MAX_DENSE_ORDER;
  const possible = result.eigenvalues.length > 0 && !tooLarge;
  const work = useMemo(
    () => (possible ? (api: Api) => api.analysis.backwardErrorOf(spec, result.eigenvalues) : undefined),
    [spec, result, possible],
  );
  const limit = kind === 'polynomial' ? MAX_UNASKED_ROOT_DEGREE : MAX_UNASKED_ERROR_ORDER;
  const { value, error, pending, button } = useOnRequest(work, order, limit);
  return (
    <>
      <StatusLine>
        <span>Backward error</span>
        {value !== undefined && <strong>{Number.isFinite(value) ? formatReal(value, 2) : 'beyond measure'}</strong>}
        {pending && <span className="muted">computing…</span>}
        {(!possible || error) && <span className="muted">not computed</span>}
        {button('Compute')}
      </StatusLine>
      <p className={styles.meaning}>
        {possible && meaningOf(run)}
        {tooLarge && `It needs a dense matrix, whose order is limited to ${formatCount(MAX_DENSE_ORDER)}.`}
        {error && ` ${error}`}
      </p>
    </>
  );
}

/** After a breakdown: the same problem under a method that may do better, if that takes it. */
function ReferenceOffer({ run: { kind, pair, method, methods, result } }: { run: RunSummary }) {
  const viewer = useViewer();
  // The usual references divide by the leading coefficient, which is the likeliest cause.
  const wanted = kind === 'matrix-polynomial' && !pair ? 'qz' : method.reference;
  const reference = methods.find(({ id, whyUnsuitable }) => id === wanted && !whyUnsuitable);
  if (result.status !== 'breakdown' || result.singular || !reference) return null;
  return (
    <p>
      <button type="button" className={styles.offer} onClick={() => setProcedure(viewer, { method: reference.id })}>
        Run the same problem with {reference.title}
      </button>
    </p>
  );
}

/** How the run ended, and how far it can be trusted. */
export const Verdict = memo(function Verdict({ spec, run }: VerdictProps) {
  const { status, message, remark, sweeps, singular, refined, mergedRuns } = run.result;
  const found = countOf(run.result);
  return (
    <div data-testid="verdict">
      <p>
        <strong className={styles.status} data-status={status}>
          {singular ? '✕ No eigenvalues.' : `${STATUS[status]} ${counted(sweeps, 'sweep')}.`}
        </strong>{' '}
        {found < run.order && !singular && `Found ${formatCount(found)} of ${formatCount(run.order)}. `}
        {message}
        {refined &&
          (run.polynomial
            ? 'The roots were then refined against the coefficients, with about 31 digits.'
            : 'The matrix is triangular once its rows and columns are reordered, so the values were then replaced by its diagonal entries.')}
        {mergedRuns &&
          `No one scale suits all the eigenvalues, so they are the best of ${mergedRuns} runs. The diagram shows the first.`}
        {run.rescuedRows.length > 0 && ` The sweeps had given up on ${formatCount(run.rescuedRows.length)} of them.`}
      </p>
      {status === 'stalled' && (
        <p>
          <PanelLink to="diagnosis">Find out why</PanelLink>
        </p>
      )}
      <ReferenceOffer run={run} />
      {remark && (
        <p data-testid="remark">
          <strong>Note.</strong> {remark}
        </p>
      )}
      {!singular && <BackwardError spec={spec} run={run} />}
    </div>
  );
});
