import type { ReactNode } from 'react';
import type { InterventionReport } from '../../../../core/run/intervention-reports.ts';
import type { RunSpec } from '../../../../formats/run-spec.ts';
import { useViewer } from '../../../../react/hooks/viewer.tsx';
import { canUndo, clearInterventions, undoIntervention } from '../../../../viewer/branches.ts';
import styles from './intervene.module.css';

interface BranchListProps {
  spec: RunSpec;
  reports: InterventionReport[];
  step: number;
}

/** The interventions of the run, each with what became of it. */
export function BranchList({ spec, reports, step }: BranchListProps): ReactNode {
  const viewer = useViewer();
  const button = (label: string, possible: boolean, act: typeof undoIntervention): ReactNode => (
    <button
      type="button"
      className="stays-focusable"
      aria-disabled={!possible}
      onClick={() => possible && act(viewer, step)}
    >
      {label}
    </button>
  );
  return (
    <div>
      <h2 className="card-title">This branch</h2>
      {reports.length === 0 ? (
        <p className="hint">
          Each change starts a branch of the run. The convergence plot keeps the old curve for comparison, and the link
          keeps the changes.
        </p>
      ) : (
        <ol data-testid="interventions">
          {reports.map(({ request, effect, explanation }, i) => (
            // biome-ignore lint/suspicious/noArrayIndexKey: the items hold no state
            <li key={i}>
              {request} {explanation && <p className={effect === 'idle' ? 'hint bad' : 'hint'}>{explanation}</p>}
            </li>
          ))}
        </ol>
      )}
      <div className={styles.buttons}>
        {button('Undo', canUndo(spec), undoIntervention)}
        {button('Clear all', reports.length > 0, clearInterventions)}
      </div>
    </div>
  );
}
