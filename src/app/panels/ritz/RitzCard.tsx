import { useMemo } from 'react';
import type { RitzStage } from '../../../core/analysis/ritz-values.ts';
import { useWidth } from '../../../react/hooks/use-width.ts';
import { type Task, useWorkerTask } from '../../../react/hooks/use-worker-task.ts';
import { KEY_CENTRE, Key } from '../../../react/plots/Key.tsx';
import { circle } from '../../../react/plots/symbols.ts';
import { formatCount } from '../../../viewer/wording.ts';
import type { AnalysisProps } from '../../pages/chase/Analysis.tsx';
import { RitzPlot } from './RitzPlot.tsx';

const HEIGHT = 240;

/** Nothing, unless the run's set-up has leading blocks to show. */
export function RitzCard({ spec, run, frame, onSeek }: Omit<AnalysisProps, 'rival'>) {
  const [ref, width] = useWidth();
  const { id } = run.method;
  const task = useMemo((): Task<RitzStage[]> => (api) => api.ritzStagesOf(spec, id), [spec, id]);
  const { value: stages, error } = useWorkerTask(task);
  if (error) return <p className="card muted">Ritz values could not be computed. {error}</p>;
  if (!stages?.length) return null;
  const current = stages.find(({ frames }) => frames.first <= frame.index && frame.index <= frames.last);
  const blocks = stages[stages.length - 1].order - stages[0].order + 1;
  return (
    <section className="card analysis-results" aria-label="Ritz values">
      <div className="verdict">
        <h2 className="card-title">Ritz values in the reduction</h2>
        <p>
          The reduction finishes the matrix from the top left. The eigenvalues of its leading block of order <i>m</i>{' '}
          are those that <i>m</i> Lanczos steps from <i>e</i>
          <sub>1</sub> would give. The outermost usually settle first.
        </p>
        <p className="muted">
          Click the plot to go to a stage.
          {stages.length < blocks && ` Of ${formatCount(blocks)} blocks, ${stages.length} are drawn.`}
        </p>
      </div>
      <div>
        <div ref={ref} className="plot-frame" style={{ height: HEIGHT }}>
          {width > 0 && (
            <RitzPlot
              stages={stages}
              eigenvalues={run.result.eigenvalues}
              current={current}
              width={width}
              height={HEIGHT}
              onPick={({ frames }) => onSeek(frames.last)}
            />
          )}
        </div>
        <div className="analysis-legend muted">
          <Key path={circle(KEY_CENTRE, 3)} className="ritz-values">
            Ritz value
          </Key>
          <Key path="M1 6H19" width={20} className="ritz-eigenvalues">
            eigenvalue
          </Key>
          {current && (
            <Key path="M6 12V5l-3 -4h6l-3 4" className="plot-cursor">
              now: order {formatCount(current.order)}
            </Key>
          )}
        </div>
      </div>
    </section>
  );
}
