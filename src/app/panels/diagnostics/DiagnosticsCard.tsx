import { useMemo } from 'react';
import { MAX_DENSE_ORDER } from '../../../core/problems/limits.ts';
import { useOnRequest } from '../../../react/parts/use-on-request.tsx';
import { type WholeRun, withWholeRun } from '../../../react/parts/with-run.tsx';
import { LinePlot } from '../../../react/plots/LinePlot.tsx';
import type { Api } from '../../../viewer/backend.ts';
import { formatCount } from '../../../viewer/wording.ts';
import { MAX_UNASKED_DIAGNOSTIC_ORDER } from '../../../viewer/worker/limits.ts';
import styles from './DiagnosticsCard.module.css';

/** What the method measures of itself, over the whole run. Most methods measure nothing, and have no card. */
export const DiagnosticsCard = withWholeRun(function DiagnosticsCard({ spec, run }: WholeRun) {
  const titles = run.diagnostics;
  // A diagnostic may form the dense matrix.
  const possible = titles.length > 0 && run.order <= MAX_DENSE_ORDER;
  const work = useMemo(() => (possible ? (api: Api) => api.analysis.diagnosticsOf(spec) : undefined), [spec, possible]);
  const { value, error, pending, unasked, button } = useOnRequest(work, run.order, MAX_UNASKED_DIAGNOSTIC_ORDER);
  if (titles.length === 0) return null;
  return (
    <section className={`card ${styles.card}`} aria-label="Diagnostics">
      <header>
        <h2 className="card-title">Diagnostics</h2>
        <span className="muted">
          {value && 'Click a plot to go to a step.'}
          {pending && 'Computing…'}
          {error && `The diagnostics could not be computed. ${error}`}
          {unasked && `${titles.join('. ')}. Reading them takes a second, slower run.`}
          {!possible && `${titles.join('. ')}. They are read up to order ${formatCount(MAX_DENSE_ORDER)}.`}
        </span>
        {button('Plot the diagnostics')}
      </header>
      {value?.map(({ title, scale, readings, taken }) => (
        <LinePlot
          key={title}
          {...{ readings, scale }}
          label={title}
          quantity={readings.length < taken ? `${title} (highs and lows of ${taken} readings)` : title}
          remark={readings.length < taken && `The highs and lows of ${formatCount(taken)} readings are drawn.`}
        />
      ))}
    </section>
  );
});
