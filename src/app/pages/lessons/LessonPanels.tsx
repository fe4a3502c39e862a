import { type ReactNode, useMemo } from 'react';
import { discoveriesOf } from '../../../core/analysis/discoveries.ts';
import type { StopSetting } from '../../../lessons/lesson.ts';
import { HeatmapPanels } from '../../../react/maps/HeatmapPanels.tsx';
import { ConvergencePanel } from '../../../react/plots/ConvergencePanel.tsx';
import { PlanePanel } from '../../../react/plots/PlanePanel.tsx';
import { asRun } from '../../../viewer/worker/types.ts';
import { GaugeCard } from '../../panels/diagnostics/GaugeCard.tsx';
import { RitzCard } from '../../panels/ritz/RitzCard.tsx';
import type { LiveRun } from './use-live-run.ts';
import '../chase/analysis.css';

/** The Chase page's own views, as far as the stop asks for them. */
export function LessonPanels({
  stop: { panels = [], side, rival },
  live,
  onSeek,
}: {
  stop: StopSetting;
  live: LiveRun;
  onSeek(step: number): void;
}): ReactNode {
  const {
    spec,
    view: { frame },
  } = live;
  const run = asRun(live.run);
  const discoveries = useMemo(() => (run ? discoveriesOf(run) : []), [run]);
  const shared = run && { spec, run, frame, onSeek };
  return (
    <div className="analysis lesson-panels">
      {panels.some((panel) => ['maps', 'convergence', 'plane'].includes(panel)) && (
        <div className="card lesson-views">
          {panels.includes('maps') && (
            <HeatmapPanels spec={spec} order={live.run.order} index={frame.index} firstSide={side} />
          )}
          {panels.includes('convergence') && shared && <ConvergencePanel {...shared} rival={rival} />}
          {panels.includes('plane') && run && (
            <PlanePanel discoveries={discoveries} sweeps={run.sweeps} frame={frame} />
          )}
        </div>
      )}
      {panels.includes('ritz') && shared && <RitzCard {...shared} />}
      {panels.includes('gauges') && shared && <GaugeCard {...shared} />}
    </div>
  );
}
