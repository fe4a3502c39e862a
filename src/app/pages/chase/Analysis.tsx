import { least } from 'd3-array';
import { useCallback, useMemo, useState } from 'react';
import { discoveriesOf } from '../../../core/analysis/discoveries.ts';
import type { MethodId } from '../../../core/methods/options.ts';
import { type Complex, distance } from '../../../core/numeric/complex.ts';
import type { RunSpec } from '../../../formats/run-spec.ts';
import { HeatmapPanels } from '../../../react/maps/HeatmapPanels.tsx';
import { ConvergencePanel } from '../../../react/plots/ConvergencePanel.tsx';
import { PlanePanel } from '../../../react/plots/PlanePanel.tsx';
import type { FrameHeader, RunSummary } from '../../../viewer/worker/types.ts';
import { GaugeCard } from '../../panels/diagnostics/GaugeCard.tsx';
import { EigenvalueTable } from '../../panels/eigenvalues/EigenvalueTable.tsx';
import { useErrorEstimates } from '../../panels/eigenvalues/use-error-estimates.ts';
import { Verdict } from '../../panels/eigenvalues/Verdict.tsx';
import { RitzCard } from '../../panels/ritz/RitzCard.tsx';
import { EigenvectorCard, obstacleToVectors } from '../../panels/vectors/EigenvectorCard.tsx';
import { useChase } from '../../state/store.ts';
import './analysis.css';

export interface AnalysisProps {
  spec: RunSpec;
  run: RunSummary;
  frame: FrameHeader;
  rival: MethodId | undefined;
  onSeek(frameIndex: number): void;
}

export function Analysis({ spec, run, frame, rival, onSeek }: AnalysisProps) {
  const discoveries = useMemo(() => discoveriesOf(run), [run]);
  const [choice, setChoice] = useState({ run, place: 0 });
  const chosen = choice.run === run ? choice.place : 0;
  const onChoose = useCallback((place: number) => setChoice({ run, place }), [run]);
  const selectedRow = useChase(({ selection, view }) =>
    selection?.kind === 'rotation' ? view?.scene.rotations.find(({ id }) => id === selection.id)?.row : selection?.row,
  );
  const selectNearest = (point: Complex): void => {
    const nearest = least(discoveries, ({ value }) => distance(value, point));
    if (!nearest) return;
    onChoose(discoveries.indexOf(nearest));
    useChase.setState({ selection: { kind: 'cell', label: 'A', row: nearest.row, column: nearest.row } });
  };
  const estimates = useErrorEstimates(spec, run);
  return (
    <div className="analysis">
      <div className="card analysis-views">
        <HeatmapPanels spec={spec} order={run.order} index={frame.index} />
        <ConvergencePanel spec={spec} run={run} frame={frame} rival={rival} onSeek={onSeek} selectedRow={selectedRow} />
        <PlanePanel
          discoveries={discoveries}
          sweeps={run.sweeps}
          frame={frame}
          selectedRow={selectedRow}
          onPick={selectNearest}
        />
      </div>
      {run.gauges.length > 0 && <GaugeCard spec={spec} run={run} frame={frame} onSeek={onSeek} />}
      {run.reducesByBlocks && <RitzCard spec={spec} run={run} frame={frame} onSeek={onSeek} />}
      <div className="card analysis-results">
        <Verdict spec={spec} run={run} />
        <EigenvalueTable
          discoveries={discoveries}
          estimates={estimates}
          index={frame.index}
          onSeek={onSeek}
          chosen={obstacleToVectors(run) ? undefined : discoveries[chosen]}
          onChoose={onChoose}
        />
      </div>
      <EigenvectorCard spec={spec} run={run} discoveries={discoveries} chosen={chosen} onChoose={onChoose} />
    </div>
  );
}
