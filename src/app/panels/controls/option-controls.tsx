import type { ReactNode } from 'react';
import type { Options } from '../../../core/methods/options.ts';
import { setOptions } from '../../state/runs.ts';
import { Choice, Toggle } from '../../ui/fields.tsx';
import {
  CountControl,
  RestorationControl,
  RestoreEveryControl,
  ScaleControl,
  UpdateControl,
} from './companion-controls.tsx';
import type { ControlProps } from './control.ts';
import { BetaControl, DiagonalControl, PoleControl } from './pole-controls.tsx';
import { SafeguardsControl, ShiftControl } from './shift-controls.tsx';

function DeflationControl({ options: { deflation = 'normal' } }: ControlProps): ReactNode {
  return (
    <Choice
      label="Deflation test"
      value={deflation}
      choices={[
        { value: 'normal', label: 'Normal: eps' },
        { value: 'aggressive', label: 'Aggressive: √eps' },
      ]}
      onChange={(value) => setOptions({ deflation: value })}
    />
  );
}

function MisfitsControl({ options: { misfits } }: ControlProps): ReactNode {
  const counts = [...new Set([1, 2, 3, 4, 6, misfits ?? 1])].map((count) => ({
    value: String(count),
    label: String(count),
  }));
  return (
    <Choice
      label="Misfits chased at once"
      value={String(misfits ?? '')}
      choices={[{ value: '', label: 'By the degree' }, ...counts]}
      onChange={(value) => setOptions({ misfits: value ? Number(value) : undefined })}
    />
  );
}

function ZControl({ options: { z = 'explicit' } }: ControlProps): ReactNode {
  return (
    <Choice
      label="The factor Z"
      value={z}
      choices={[
        { value: 'explicit', label: 'Explicit: stored' },
        { value: 'implicit', label: 'Implicit: from L and R' },
      ]}
      onChange={(value) => setOptions({ z: value })}
    />
  );
}

function GroupControl({ options: { groupTurnovers = false } }: ControlProps): ReactNode {
  return (
    <Toggle
      label="k turnovers as one step"
      value={groupTurnovers}
      onChange={(value) => setOptions({ groupTurnovers: value })}
    />
  );
}

function BalanceControl({ options: { balance = true } }: ControlProps): ReactNode {
  return <Toggle label="Balance first" value={balance} onChange={(value) => setOptions({ balance: value })} />;
}

/** The page shows the controls of the options that the chosen method says it reads. */
export const OPTION_CONTROLS: Partial<Record<keyof Options, (props: ControlProps) => ReactNode>> = {
  shift: ShiftControl,
  safeguards: SafeguardsControl,
  deflation: DeflationControl,
  pole: PoleControl,
  misfits: MisfitsControl,
  z: ZControl,
  groupTurnovers: GroupControl,
  diagonal: DiagonalControl,
  beta: BetaControl,
  balance: BalanceControl,
  restoration: RestorationControl,
  restoreEvery: RestoreEveryControl,
  scaleExponent: ScaleControl,
  update: UpdateControl,
  count: CountControl,
};
