import type { ReactNode } from 'react';
import { SCALAR } from '../../../core/methods/option-values.ts';
import type { Options } from '../../../core/methods/options.ts';
import { abs, toComplex } from '../../../core/numeric/complex.ts';
import { Slider } from '../../../react/parts/Slider.tsx';
import { Choice, TextField } from '../../ui/fields.tsx';
import { readPole } from './readers.ts';

export interface ControlProps {
  label: string;
  options: Options;
  /** Is given only the options that change. */
  onChange(change: Options): void;
}

function MisfitsControl({ label, options: { misfits }, onChange }: ControlProps): ReactNode {
  const counts = [...new Set([1, 2, 3, 4, 6, misfits ?? 1])].map(String);
  return (
    <Choice
      label={label}
      value={String(misfits ?? '')}
      choices={[{ value: '', label: 'By the degree' }, ...counts.map((value) => ({ value, label: value }))]}
      onChange={(value) => onChange({ misfits: value ? Number(value) : undefined })}
    />
  );
}

const SLIDER_EXPONENT = 20;

function ScaleControl({ label, options: { scaleExponent, balance = true }, onChange }: ControlProps): ReactNode {
  const power = `2^${scaleExponent}`.replace('-', '−');
  return (
    <>
      <Choice
        label={label}
        value={scaleExponent === undefined ? 'automatic' : 'chosen'}
        choices={[
          { value: 'automatic', label: balance ? 'Automatic' : 'Automatic: balancing is off' },
          { value: 'chosen', label: 'A chosen power of two' },
        ]}
        onChange={(value) => onChange({ scaleExponent: value === 'chosen' ? 0 : undefined })}
      />
      {scaleExponent !== undefined && (
        <Slider
          label={`β = ${power}`}
          valueText={power}
          min={-SLIDER_EXPONENT}
          max={SLIDER_EXPONENT}
          value={scaleExponent}
          onChange={(value) => onChange({ scaleExponent: value })}
        />
      )}
    </>
  );
}

/** The slider runs over 0, then 10⁻² to 10⁴ in steps of a quarter decade, then ∞. */
const POLE_STOPS: (number | 'infinity')[] = [
  0,
  ...Array.from({ length: 25 }, (_, k) => Number((10 ** (k / 4 - 2)).toPrecision(2))),
  'infinity',
];

function PoleControl({ label, options: { pole = 0 }, onChange }: ControlProps): ReactNode {
  const modulus = pole === 'infinity' ? Number.POSITIVE_INFINITY : abs(toComplex(pole));
  const text = pole === 'infinity' ? '∞' : SCALAR.write(pole);
  return (
    <>
      <TextField label={label} value={text} onCommit={(given) => onChange({ pole: readPole(given) })} />
      <Slider
        label="From QH (κ = 0) to QR (κ = ∞)"
        valueText={text}
        min={0}
        max={POLE_STOPS.length - 1}
        value={POLE_STOPS.findIndex((stop) => stop === 'infinity' || stop >= modulus)}
        onChange={(stop) => onChange({ pole: POLE_STOPS[stop] })}
      />
    </>
  );
}

/** The options that are better served by a slider or a few suggestions than by the control that they would get. */
export const SPECIAL_CONTROLS: { [Name in keyof Options]?: (props: ControlProps) => ReactNode } = {
  misfits: MisfitsControl,
  scaleExponent: ScaleControl,
  pole: PoleControl,
};
