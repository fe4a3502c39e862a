import { useMemo } from 'react';
import { discoveriesOf } from '../../core/analysis/discoveries.ts';
import type { MethodId } from '../../core/methods/options.ts';
import type { RunSpec } from '../../formats/run-spec.ts';
import type { FrameHeader, RunSummary } from '../worker/types.ts';
import { HeatmapPanels } from './heatmaps/HeatmapPanels.tsx';
import { ConvergencePanel } from './plots/ConvergencePanel.tsx';
import { PlanePanel } from './plots/PlanePanel.tsx';
import { EigenvalueTable } from './table/EigenvalueTable.tsx';
import { Verdict } from './table/Verdict.tsx';
import './analysis.css';

export interface AnalysisProps {
  spec: RunSpec;
  run: RunSummary;
  frame: FrameHeader;
  rival: MethodId | undefined;
  onSeek(frameIndex: number): void;
}

export function Analysis({ spec, run, frame, rival, onSeek }: AnalysisProps) {
  const discoveries = useMemo(() => discoveriesOf(run, run.order), [run]);
  return (
    <div className="analysis">
      <div className="card analysis-views">
        <HeatmapPanels spec={spec} order={run.order} index={frame.index} />
        <ConvergencePanel spec={spec} run={run} frame={frame} rival={rival} onSeek={onSeek} />
        <PlanePanel discoveries={discoveries} sweeps={run.sweeps} frame={frame} />
      </div>
      <div className="card analysis-results">
        <Verdict spec={spec} run={run} />
        <EigenvalueTable discoveries={discoveries} index={frame.index} onSeek={onSeek} />
      </div>
    </div>
  );
}
