import type { ReactNode } from 'react';
import { hasConstantShift, type Options } from '../../../core/methods/options.ts';
import { parseScalar } from '../../../formats/parse.ts';
import { setOptions } from '../../state/runs.ts';
import { Choice, TextField, Toggle } from '../../ui/fields.tsx';
import { type ControlProps, typed } from './control.ts';

export function ShiftControl({
  options: { shift = 'wilkinson', startShift = 0 },
  smallestFirst,
  onChange = setOptions,
}: Omit<ControlProps, 'order'> & { onChange?(change: Options): void }): ReactNode {
  return (
    <>
      <Choice
        label="Shift"
        value={typeof shift === 'object' ? 'fixed' : shift}
        choices={[
          { value: 'wilkinson', label: 'Wilkinson' },
          { value: 'rayleigh', label: 'Rayleigh' },
          ...(smallestFirst ? [{ value: 'smallest-first', label: 'Smallest first' } as const] : []),
          { value: 'fixed', label: 'Fixed' },
          { value: 'none', label: 'None' },
        ]}
        onChange={(kind) => onChange({ shift: kind === 'fixed' ? { fixed: 1 } : kind })}
      />
      {typeof shift === 'object' && (
        <TextField
          label="Fixed shift"
          value={typed(shift.fixed)}
          onCommit={(text) => onChange({ shift: { fixed: parseScalar(text) } })}
        />
      )}
      {shift === 'smallest-first' && (
        <TextField
          label="First shift"
          value={typed(startShift)}
          onCommit={(text) => onChange({ startShift: parseScalar(text) })}
        />
      )}
    </>
  );
}

export function SafeguardsControl({ options }: ControlProps): ReactNode {
  if (hasConstantShift(options)) return null;
  return (
    <Toggle
      label="Exceptional shifts, fallbacks"
      value={options.safeguards ?? true}
      onChange={(value) => setOptions({ safeguards: value })}
    />
  );
}
