import type { ReactNode } from 'react';
import type { Complex } from '../../core/numeric/complex.ts';
import { Panel } from '../parts/Panel.tsx';
import { type ShownRun, withRun } from '../parts/with-run.tsx';
import { Plane } from './Plane.tsx';
import { useSpectrum } from './use-spectrum.ts';

interface PlanePanelProps extends ShownRun {
  title?: string;
  /** By default a click selects the nearest eigenvalue. */
  onPick?(point: Complex): void;
}

/** The eigenvalues, shifts and poles alone, without the step's function. */
export const PlanePanel = withRun(function PlanePanel(props: PlanePanelProps): ReactNode {
  const { spec, run, frame, title = 'Eigenvalues and shifts', onPick } = props;
  const { eigenvalues, effect } = useSpectrum(props, frame.sweep, 'this', undefined);
  return (
    <Panel title={title} size="medium">
      <Plane
        now={{ spec, run, step: frame.index }}
        effect={effect && { ...effect, p: undefined }}
        withLegend
        {...{ title, eigenvalues, onPick }}
      />
    </Panel>
  );
});
