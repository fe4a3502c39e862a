import { useMemo } from 'react';
import { shiftsOf } from '../../core/analysis/spectrum/step-function.ts';
import { staysPencil } from '../../core/analysis/stays-pencil.ts';
import type { Api } from '../../viewer/backend.ts';
import { MAX_DIAGNOSIS_ORDER, MAX_UNASKED_DIAGNOSIS_ORDER } from '../../viewer/worker/limits.ts';
import { useSetting } from '../hooks/viewer.tsx';
import { Panel } from '../parts/Panel.tsx';
import { Switch } from '../parts/Switch.tsx';
import { useOnRequest } from '../parts/use-on-request.tsx';
import { type ShownRun, withRun } from '../parts/with-run.tsx';
import { PseudospectraPlot } from './PseudospectraPlot.tsx';
import styles from './pseudospectra.module.css';

const SCALINGS = ['given', 'balanced'] as const;

export const PseudospectraPanel = withRun(function PseudospectraPanel({ spec: { source }, run, frame }: ShownRun) {
  const [scaling, setScaling] = useSetting('scaling', SCALINGS, 'given');
  // The user gave no matrix, and an unbalanced companion matrix says little about the roots.
  const companion = run.kind === 'polynomial' || run.kind === 'matrix-polynomial';
  const asPencil = staysPencil(run.kind, run.pair);
  const balanced = companion || scaling === 'balanced';
  const possible = run.order <= MAX_DIAGNOSIS_ORDER;
  const work = useMemo(
    () => (possible ? (api: Api) => api.diagnosis.factorOf(source, balanced, asPencil) : undefined),
    [possible, source, balanced, asPencil],
  );
  const { value: factor, error, pending, button } = useOnRequest(work, run.order, MAX_UNASKED_DIAGNOSIS_ORDER);
  const found = run.result.eigenvalues;
  const sweep = run.sweeps[frame.sweep - 1];
  const choosable = !companion && (balanced || factor?.balances);
  return (
    <Panel
      title={companion ? 'Pseudospectra of the balanced companion' : 'Pseudospectra'}
      size="medium"
      control={choosable && <Switch label="The matrix" values={SCALINGS} value={scaling} onChange={setScaling} />}
    >
      {factor && factor.roundingLevel > 0 ? (
        <PseudospectraPlot
          {...{ factor }}
          eigenvalues={found.length + (run.result.infinite ?? 0) === run.order ? found : factor.eigenvalues}
          shifts={sweep ? shiftsOf(sweep) : []}
        />
      ) : (
        <p className={styles.waiting}>
          {!possible && `Pseudospectra are drawn up to order ${MAX_DIAGNOSIS_ORDER}.`}
          {factor && 'This matrix is zero or too near it to have a rounding level, so there is nothing to draw.'}
          {pending && 'Computing the Schur form…'}
          {error} {button('Compute the pseudospectra')}
        </p>
      )}
    </Panel>
  );
});
