import { useMemo } from 'react';
import { useTask } from '../../../react/hooks/use-task.ts';
import { useViewer } from '../../../react/hooks/viewer.tsx';
import { type ShownRun, withRun } from '../../../react/parts/with-run.tsx';
import { type Api, isLarge } from '../../../viewer/backend.ts';
import { formatCount } from '../../../viewer/wording.ts';
import { ResultCard } from '../../ui/ResultCard.tsx';
import { RitzPlot } from './RitzPlot.tsx';

/** Nothing, unless the run's set-up has leading blocks to show. */
export const RitzCard = withRun(function RitzCard({ spec, run, frame }: ShownRun) {
  const viewer = useViewer();
  const work = useMemo(
    () => (run.reducesByBlocks ? (api: Api) => api.spectral.ritzStagesOf(spec) : undefined),
    [spec, run],
  );
  const { value: stages, error } = useTask(work, isLarge(run.order));
  if (error) return <p className="card muted">Ritz values could not be computed. {error}</p>;
  if (!stages?.length) return null;
  const blocks = stages[stages.length - 1].order - stages[0].order + 1;
  const text = (
    <>
      <p>
        The reduction finishes the matrix from the top left. The eigenvalues of its leading block of order <i>m</i> are
        those that <i>m</i> Lanczos steps from <i>e</i>
        <sub>1</sub> would give. The outermost usually settle first.
      </p>
      <p className="muted">
        Click the plot to go to a stage.
        {stages.length < blocks && ` Of ${formatCount(blocks)} blocks, ${stages.length} are drawn.`}
      </p>
    </>
  );
  return (
    <ResultCard title="Ritz values in the reduction" text={text}>
      <RitzPlot
        stages={stages}
        eigenvalues={run.result.eigenvalues}
        current={stages.find(({ frames }) => frames.first <= frame.index && frame.index <= frames.last)}
        onPick={({ frames }) => viewer.seek(frames.last)}
      />
    </ResultCard>
  );
});
