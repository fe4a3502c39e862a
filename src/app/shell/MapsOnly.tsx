import type { ComponentProps, ReactNode } from 'react';
import { HeatmapPanels } from '../analysis/heatmaps/HeatmapPanels.tsx';
import '../analysis/analysis.css';

/** A factorization has no convergence and no eigenvalues to show. */
export function MapsOnly(props: ComponentProps<typeof HeatmapPanels>): ReactNode {
  return (
    <div className="analysis">
      <div className="card analysis-views">
        <HeatmapPanels {...props} />
      </div>
    </div>
  );
}
