import { useMemo } from 'react';
import { Stretches } from '../../../react/diagnosis/Stretches.tsx';
import { summaryOf } from '../../../react/diagnosis/wording.ts';
import { PanelLink } from '../../../react/parts/PanelLink.tsx';
import { useOnRequest } from '../../../react/parts/use-on-request.tsx';
import { type WholeRun, withWholeRun } from '../../../react/parts/with-run.tsx';
import type { Api } from '../../../viewer/backend.ts';
import { MAX_DIAGNOSIS_ORDER, MAX_UNASKED_DIAGNOSIS_ORDER } from '../../../viewer/worker/limits.ts';
import { ResultCard, StatusLine } from '../../ui/ResultCard.tsx';

const SINGULAR = 'The problem is singular, so the run ended in its set-up and has no sweeps to diagnose.';

export const DiagnosisCard = withWholeRun(function DiagnosisCard({ spec, run }: WholeRun) {
  const possible = run.order <= MAX_DIAGNOSIS_ORDER;
  const work = useMemo(() => (possible ? (api: Api) => api.diagnosis.stretchesOf(spec) : undefined), [possible, spec]);
  const { value: stretches, error, pending, button } = useOnRequest(work, run.order, MAX_UNASKED_DIAGNOSIS_ORDER);
  const text = (
    <>
      {stretches && <p data-testid="diagnosis">{run.result.singular ? SINGULAR : summaryOf(stretches)}</p>}
      <p className="muted" hidden={stretches?.length === 0}>
        A stretch is a series of sweeps up to a split. Each is checked for eigenvalues equally far from the shift, a
        shift next to a pole, a real shift against a complex pair, and strong non-normality. Choose a bar to read about
        it.
      </p>
      <p>
        <PanelLink to="pseudospectra" enlarged>
          Show the pseudospectra
        </PanelLink>
      </p>
    </>
  );
  return (
    <ResultCard title="Why slow, or inaccurate?" text={text}>
      {stretches ? (
        stretches.length > 0 && <Stretches {...{ stretches, run }} />
      ) : (
        <StatusLine>
          <span className="muted">
            {!possible && `A run is diagnosed up to order ${MAX_DIAGNOSIS_ORDER}.`}
            {pending && 'Diagnosing…'}
            {error && `The run could not be diagnosed. ${error}`}
          </span>
          {button('Diagnose the run', 'Stop diagnosing')}
        </StatusLine>
      )}
    </ResultCard>
  );
});
