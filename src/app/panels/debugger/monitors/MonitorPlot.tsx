import type { ReactNode } from 'react';
import type { Reading } from '../../../../core/analysis/diagnostic-series.ts';
import { LinePlot } from '../../../../react/plots/LinePlot.tsx';

export interface MonitorText {
  title: string;
  axis: string;
  meaning: string;
}

export function MonitorPlot({ title, axis, meaning, readings }: MonitorText & { readings: Reading[] }): ReactNode {
  return (
    <div>
      <strong>{title}</strong>
      <LinePlot {...{ title, readings }} scale="log" label={axis} remark={meaning} />
    </div>
  );
}
