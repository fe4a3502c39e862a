import type { ComponentProps, ReactNode } from 'react';
import { HeatmapPanels } from '../../react/maps/HeatmapPanels.tsx';
import '../pages/chase/analysis.css';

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
