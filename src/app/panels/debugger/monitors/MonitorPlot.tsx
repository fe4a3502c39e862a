import type { ReactNode } from 'react';
import type { Reading } from '../../../../core/analysis/diagnostic-series.ts';
import { formatReal } from '../../../../core/numeric/format.ts';
import { useWidth } from '../../../../react/hooks/use-width.ts';
import { LinePlot } from '../../../../react/plots/LinePlot.tsx';
import { formatCount } from '../../../../viewer/wording.ts';
import { seek } from '../../../state/runs.ts';
import { useChase } from '../../../state/store.ts';

const HEIGHT = 170;

export interface MonitorText {
  title: string;
  axis: string;
  meaning: string;
}

export function MonitorPlot({
  title,
  axis,
  meaning,
  readings,
  length,
}: MonitorText & { readings: Reading[]; length: number }): ReactNode {
  const [ref, width] = useWidth();
  const frame = useChase((state) => state.step);
  const last = readings.findLast((reading) => reading.frame <= frame);
  return (
    <figure aria-label={title}>
      <figcaption>
        <strong>{title}</strong>
        <span>{last ? `${formatReal(last.value, 3)} at step ${formatCount(last.frame + 1)}` : 'No reading yet'}</span>
      </figcaption>
      <div ref={ref} className="plot-frame" style={{ height: HEIGHT }}>
        {width > 0 && readings.length > 0 && (
          <LinePlot
            {...{ readings, length, frame, width }}
            scale="log"
            label={axis}
            height={HEIGHT}
            onSeek={seek}
            offer={{ title, legend: '.hint' }}
          />
        )}
        {readings.length === 0 && <p className="muted">The steps measured have nothing of this kind.</p>}
      </div>
      <p className="hint">{meaning}</p>
    </figure>
  );
}
