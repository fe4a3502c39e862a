import type { ReactNode } from 'react';
import { hasConstantShift, type Options } from '../../core/methods/options.ts';
import { abs, type Scalar, toComplex } from '../../core/numeric/complex.ts';
import { parseScalar, parseScalars } from '../../formats/parse.ts';
import { setOptions } from '../state/runs.ts';
import { Choice, Slider, TextField, Toggle } from './fields.tsx';

export interface ControlProps {
  options: Options;
  /** Of the problem. */
  order: number;
}

/** At full precision, so that it reads back as it was. */
function typed(x: Scalar): string {
  const [re, im] = toComplex(x);
  return im === 0 ? String(re) : `${re}${im < 0 ? '' : '+'}${im}i`;
}

function ShiftControl({ options: { shift = 'wilkinson' } }: ControlProps): ReactNode {
  return (
    <>
      <Choice
        label="Shift"
        value={typeof shift === 'object' ? 'fixed' : shift}
        choices={[
          { value: 'wilkinson', label: 'Wilkinson' },
          { value: 'rayleigh', label: 'Rayleigh' },
          { value: 'fixed', label: 'Fixed' },
          { value: 'none', label: 'None' },
        ]}
        onChange={(kind) => setOptions({ shift: kind === 'fixed' ? { fixed: 1 } : kind })}
      />
      {typeof shift === 'object' && (
        <TextField
          label="Fixed shift"
          value={typed(shift.fixed)}
          onCommit={(text) => setOptions({ shift: { fixed: parseScalar(text) } })}
        />
      )}
    </>
  );
}

function DiagonalControl({ options: { diagonal = 'none' }, order }: ControlProps): ReactNode {
  const defaults = {
    none: 'none',
    constant: { constant: 1 },
    entries: { entries: Array.from({ length: order }, (_, i) => i + 1) },
  } as const;
  const kind = diagonal === 'none' ? diagonal : 'constant' in diagonal ? 'constant' : 'entries';
  return (
    <>
      <Choice
        label="Diagonal D"
        value={kind}
        choices={[
          { value: 'none', label: 'None' },
          { value: 'constant', label: 'One constant pole' },
          { value: 'entries', label: 'A list of poles' },
        ]}
        onChange={(value) => setOptions({ diagonal: defaults[value] })}
      />
      {diagonal !== 'none' &&
        ('constant' in diagonal ? (
          <TextField
            label="Pole"
            value={typed(diagonal.constant)}
            onCommit={(text) => setOptions({ diagonal: { constant: parseScalar(text) } })}
          />
        ) : (
          <TextField
            label="Poles"
            value={diagonal.entries.map(typed).join(', ')}
            onCommit={(text) => setOptions({ diagonal: { entries: parseScalars(text) } })}
          />
        ))}
    </>
  );
}

function BetaControl({ options: { beta = 'last', diagonal = 'none' } }: ControlProps): ReactNode {
  if (diagonal === 'none' && typeof beta !== 'object') return null;
  return (
    <>
      <Choice
        label="Entering pole β"
        value={typeof beta === 'object' ? 'fixed' : beta}
        choices={[
          { value: 'last', label: 'The last pole again' },
          { value: 'first', label: 'The first pole: D rotates' },
          { value: 'fixed', label: 'Fixed' },
        ]}
        onChange={(kind) => setOptions({ beta: kind === 'fixed' ? { fixed: 0 } : kind })}
      />
      {typeof beta === 'object' && (
        <TextField
          label="Fixed β"
          value={typed(beta.fixed)}
          onCommit={(text) => setOptions({ beta: { fixed: parseScalar(text) } })}
        />
      )}
    </>
  );
}

function SafeguardsControl({ options }: ControlProps): ReactNode {
  if (hasConstantShift(options)) return null;
  return (
    <Toggle
      label="Exceptional shifts, fallbacks"
      value={options.safeguards ?? true}
      onChange={(value) => setOptions({ safeguards: value })}
    />
  );
}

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

/** The slider runs over 0, then 10⁻² to 10⁴ in steps of a quarter decade, then ∞. */
const POLE_STOPS: (number | 'infinity')[] = [
  0,
  ...Array.from({ length: 25 }, (_, k) => Number((10 ** (k / 4 - 2)).toPrecision(2))),
  'infinity',
];

function PoleControl({ options: { pole = 0 } }: ControlProps): ReactNode {
  const modulus = pole === 'infinity' ? Number.POSITIVE_INFINITY : abs(toComplex(pole));
  const text = pole === 'infinity' ? '∞' : typed(pole);
  return (
    <>
      <TextField
        label="Pole κ"
        value={text}
        onCommit={(given) =>
          setOptions({ pole: /^\s*(∞|inf(inity)?)\s*$/i.test(given) ? 'infinity' : parseScalar(given) })
        }
      />
      <Slider
        label="From QH (κ = 0) to QR (κ = ∞)"
        valueText={text}
        min={0}
        max={POLE_STOPS.length - 1}
        value={POLE_STOPS.findIndex((stop) => stop === 'infinity' || stop >= modulus)}
        onChange={(stop) => setOptions({ pole: POLE_STOPS[stop] })}
      />
    </>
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
};
