import type { WorkUnit } from '../core/analysis/convergence.ts';
import type { Side } from '../core/analysis/corners.ts';
import type { Complex } from '../core/numeric/complex.ts';
import type { Shown } from './state.ts';
import type { Heatmaps, LargeMaps } from './worker/maps.ts';
import type { FrameHeader, RunSummary } from './worker/types.ts';

/** What a plot would ask a worker for. A render on a server cannot wait, so it is computed beforehand. */
export type PlotContent =
  | { plot: 'magnitude' | 'rank'; maps: Heatmaps | LargeMaps; side: Side }
  | { plot: 'convergence'; run: RunSummary; reference?: RunSummary; unit: WorkUnit }
  | { plot: 'spectrum'; run: RunSummary; surveyed?: Complex[] };

/** A plot to be drawn without a page. */
export interface PrintedPlot {
  content: PlotContent;
  shown: Shown;
  frame: FrameHeader;
  /** Whether a plot of a whole run also marks the frame. */
  marksFrame: boolean;
  /** In pixels, with the axes and the legend. */
  size: { width: number; height: number };
  footnote: string;
}
