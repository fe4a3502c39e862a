import { memo, useMemo } from 'react';
import { formatScalar } from '../../../core/numeric/format.ts';
import { useOnRequest } from '../../../react/parts/use-on-request.tsx';
import { type WholeRun, withWholeRun } from '../../../react/parts/with-run.tsx';
import type { Api } from '../../../viewer/backend.ts';
import { MAX_UNASKED_VECTOR_ORDERS } from '../../../viewer/worker/limits.ts';
import { ResultCard, StatusLine } from '../../ui/ResultCard.tsx';
import { obstacleToVectors, useChoice } from './choice.ts';
import { VectorMeasures } from './VectorMeasures.tsx';
import { VectorPlot } from './VectorPlot.tsx';
import styles from './vectors.module.css';

const Eigenvectors = memo(function Eigenvectors({ spec, run }: Omit<WholeRun, 'frame'>) {
  const { discoveries, chosen, choose } = useChoice(run);
  const obstacle = obstacleToVectors(run);
  const work = useMemo(
    () => (obstacle ? undefined : (api: Api) => api.spectral.eigenvectorsOf(spec)),
    [spec, obstacle],
  );
  const limit = MAX_UNASKED_VECTOR_ORDERS[run.quickVectors ? 'quick' : 'slow'];
  const { value: report, error, pending, button } = useOnRequest(work, run.order, limit);
  const failure = obstacle ?? error;
  const text = report ? (
    <>
      <select
        className={styles.choice}
        aria-label="Eigenvalue whose vector is shown"
        value={chosen}
        onChange={(event) => choose(Number(event.target.value))}
      >
        {discoveries.map(({ row, value }, place) => (
          <option key={row} value={place}>
            Row {row + 1}: λ = {formatScalar(value, 6)}
          </option>
        ))}
      </select>
      <VectorMeasures report={report} index={chosen} />
    </>
  ) : failure !== undefined ? (
    <p className="muted">Not computed. {failure}</p>
  ) : (
    <StatusLine>
      <span className="muted">{pending ? 'Computing…' : 'Eigenvectors take a while at this order.'}</span>
      {button('Compute eigenvectors')}
    </StatusLine>
  );
  return (
    <ResultCard title="Eigenvectors" text={text}>
      {report && <VectorPlot vectors={report.vectors} index={chosen} />}
    </ResultCard>
  );
});

/** It is the same at every step. */
export const EigenvectorCard = withWholeRun(({ spec, run }: WholeRun) => <Eigenvectors spec={spec} run={run} />);
