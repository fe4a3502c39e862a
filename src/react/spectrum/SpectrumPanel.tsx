import type { ReactNode } from 'react';
import type { Complex } from '../../core/numeric/complex.ts';
import { isSteered, resetSteering, steer } from '../../viewer/steering.ts';
import { useSetting, useViewer, useViewerState } from '../hooks/viewer.tsx';
import { Panel } from '../parts/Panel.tsx';
import { type ShownRun, withRun } from '../parts/with-run.tsx';
import { Plane } from './Plane.tsx';
import { SCOPES, ScopeSwitch } from './ScopeSwitch.tsx';
import { Spectrum } from './Spectrum.tsx';
import styles from './spectrum.module.css';
import { useSpectrum } from './use-spectrum.ts';

export const SpectrumPanel = withRun(function SpectrumPanel({ spec }: ShownRun): ReactNode {
  const viewer = useViewer();
  const [scope, setScope] = useSetting('sweeps', SCOPES, 'this');
  const below = Number.parseInt(useViewerState(({ settings }) => settings.below) ?? '', 10);
  const control = (
    <span className={styles.controls}>
      <ScopeSwitch scope={scope} onChange={setScope} />
      {isSteered(spec) && (
        <button type="button" title="Put the shifts and poles back" onClick={() => resetSteering(viewer)}>
          Reset
        </button>
      )}
    </span>
  );
  return (
    <Panel title="The spectrum under" size="wide" control={control}>
      <Spectrum
        scope={scope}
        position={below >= 1 ? below - 1 : undefined}
        onFollow={(position) => viewer.setSetting('below', String(position + 1))}
        onSteer={(start, change) => steer(viewer, start, change)}
      />
    </Panel>
  );
});

interface PickerProps extends ShownRun {
  title: string;
  onPick?(point: Complex): void;
}

/** The plane alone, in which a click chooses a point. */
export const PlanePicker = withRun(function PlanePicker(props: PickerProps): ReactNode {
  const { spec, run, frame, title, onPick } = props;
  const spectrum = useSpectrum(props, frame.sweep, 'this', undefined);
  return (
    <Panel title={title} size="medium">
      <Plane now={{ spec, run, step: frame.index }} {...spectrum} withLegend={false} onPick={onPick} />
    </Panel>
  );
});
