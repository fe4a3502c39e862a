import type { ReactNode } from 'react';
import { abs, toComplex } from '../../../core/numeric/complex.ts';
import { parseScalar, parseScalars } from '../../../formats/parse.ts';
import { setOptions } from '../../state/runs.ts';
import { Choice, Slider, TextField } from '../../ui/fields.tsx';
import { type ControlProps, typed } from './control.ts';

export function DiagonalControl({ options: { diagonal = 'none' }, order }: ControlProps): ReactNode {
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

export function BetaControl({ options: { beta = 'last', diagonal = 'none' } }: ControlProps): ReactNode {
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

/** The slider runs over 0, then 10⁻² to 10⁴ in steps of a quarter decade, then ∞. */
const POLE_STOPS: (number | 'infinity')[] = [
  0,
  ...Array.from({ length: 25 }, (_, k) => Number((10 ** (k / 4 - 2)).toPrecision(2))),
  'infinity',
];

export function PoleControl({ options: { pole = 0 } }: ControlProps): ReactNode {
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
