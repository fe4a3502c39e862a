import type { ReactNode } from 'react';
import { originOf, resetSteering, steer } from '../../viewer/steering.ts';
import { useSetting, useViewer, useViewerState } from '../hooks/viewer.tsx';
import { Panel } from '../parts/Panel.tsx';
import { type ShownRun, withRun } from '../parts/with-run.tsx';
import { WithDrag } from './drag-priority.tsx';
import { SCOPES, ScopeSwitch } from './ScopeSwitch.tsx';
import { Spectrum } from './Spectrum.tsx';
import styles from './spectrum.module.css';

export const SpectrumPanel = withRun(function SpectrumPanel({ spec }: ShownRun): ReactNode {
  const viewer = useViewer();
  const [scope, setScope] = useSetting('sweeps', SCOPES, 'this');
  const below = Number.parseInt(useViewerState(({ settings }) => settings.below) ?? '', 10);
  const control = (
    <span className={styles.controls}>
      <ScopeSwitch scope={scope} onChange={setScope} />
    </span>
  );
  return (
    <Panel title="Effect on the spectrum" size="wide" control={control}>
      <WithDrag>
        <Spectrum
          scope={scope}
          position={below >= 1 ? below - 1 : undefined}
          onFollow={(position) => viewer.setSetting('below', String(position + 1))}
          onReset={originOf(spec) ? () => resetSteering(viewer) : undefined}
          onSteer={(start, change) => steer(viewer, start, change)}
        />
      </WithDrag>
    </Panel>
  );
});
