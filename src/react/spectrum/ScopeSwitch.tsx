import type { ReactNode } from 'react';
import { Switch } from '../parts/Switch.tsx';
import type { Scope } from './use-spectrum.ts';

export const SCOPES = ['this', 'all'] as const;
const LABELS = { this: 'this sweep', all: 'all so far' };

export function ScopeSwitch({ scope, onChange }: { scope: Scope; onChange(scope: Scope): void }): ReactNode {
  return (
    <Switch
      label="Sweeps in the function"
      values={Object.values(LABELS)}
      value={LABELS[scope]}
      onChange={(label) => onChange(label === LABELS.all ? 'all' : 'this')}
    />
  );
}
