import type { ReactNode } from 'react';
import type { Options } from '../../../core/methods/options.ts';
import { setOptions } from '../../state/runs.ts';
import { Choice, Slider, TextField, wholeNumber } from '../../ui/fields.tsx';
import type { ControlProps } from './control.ts';

const optionalCount = (text: string): number | undefined => (text.trim() === '' ? undefined : wholeNumber(text, 1));

export function RestorationControl({ options: { restoration = 'unitary' } }: ControlProps): ReactNode {
  return (
    <>
      <Choice
        label="Restoration"
        value={restoration}
        choices={[
          { value: 'unitary', label: 'From the unitary part' },
          { value: 'off', label: 'Off: the band grows' },
          { value: 'truncate', label: 'Truncate (less accurate)', group: 'The paper’s variants, for small sizes' },
          { value: 'divide', label: 'Divide (less accurate)', group: 'The paper’s variants, for small sizes' },
        ]}
        onChange={(value) => setOptions({ restoration: value })}
      />
      {(restoration === 'truncate' || restoration === 'divide') && (
        <p className="hint">One of the paper’s less accurate variants. It is dense here, so only for small sizes.</p>
      )}
    </>
  );
}

export function RestoreEveryControl({ options: { restoration, restoreEvery } }: ControlProps): ReactNode {
  if (restoration === 'off') return null;
  return (
    <TextField
      label="Sweeps between restorations"
      value={String(restoreEvery ?? '')}
      placeholder="The block size"
      onCommit={(text) => setOptions({ restoreEvery: optionalCount(text) })}
    />
  );
}

const SLIDER_EXPONENT = 20;

export function ScaleControl({ options: { scaleExponent, balance = true } }: ControlProps): ReactNode {
  const power = `2^${scaleExponent}`.replace('-', '−');
  return (
    <>
      <Choice
        label="Balancing factor β"
        value={scaleExponent === undefined ? 'automatic' : 'chosen'}
        choices={[
          { value: 'automatic', label: balance ? 'Automatic' : 'Automatic: balancing is off' },
          { value: 'chosen', label: 'A chosen power of two' },
        ]}
        onChange={(value) => setOptions({ scaleExponent: value === 'chosen' ? 0 : undefined })}
      />
      {scaleExponent !== undefined && (
        <Slider
          label={`β = ${power}`}
          valueText={power}
          min={-SLIDER_EXPONENT}
          max={SLIDER_EXPONENT}
          value={scaleExponent}
          onChange={(value) => setOptions({ scaleExponent: value })}
        />
      )}
    </>
  );
}

export function UpdateControl({ options: { update = 3 } }: ControlProps): ReactNode {
  return (
    <Choice
      label="Generator update"
      value={String(update)}
      choices={[
        { value: '3', label: 'Methods 3 and 5' },
        ...['1', '2', '4'].map((value) => ({ value, label: `Method ${value} (loses accuracy)` })),
      ]}
      onChange={(value) => setOptions({ update: Number(value) as Options['update'] })}
    />
  );
}

export function CountControl({ options: { count } }: ControlProps): ReactNode {
  return (
    <TextField
      label="Eigenvalues to find"
      value={String(count ?? '')}
      placeholder="All"
      onCommit={(text) => setOptions({ count: optionalCount(text) })}
    />
  );
}
