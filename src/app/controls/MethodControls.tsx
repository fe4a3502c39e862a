import type { ReactNode } from 'react';
import type { MethodId } from '../../core/methods/options.ts';
import { setOptions } from '../state/runs.ts';
import { useChase } from '../state/store.ts';
import type { RunSummary } from '../worker/types.ts';
import { Choice } from './fields.tsx';
import { OPTION_CONTROLS, ShiftControl } from './option-controls.tsx';

export function MethodControls({ run, rival }: { run: RunSummary; rival: MethodId | undefined }): ReactNode {
  const options = useChase((state) => state.wanted.options);
  const { method = 'auto' } = options;
  const chosen = run.methods.find(({ id }) => id === method) ?? run.method;
  const choices = run.methods.map(({ id, title, refusal }) => ({
    value: id,
    label: title,
    disabled: refusal !== undefined,
  }));
  return (
    <section>
      <h2 className="card-title">Method</h2>
      <Choice<MethodId | 'auto'>
        label="Iteration"
        value={method}
        choices={[{ value: 'auto', label: 'Automatic' }, ...choices]}
        onChange={(value) => setOptions({ method: value })}
      />
      <p className="hint">
        {method === 'auto' && `${run.method.title}. `}
        {run.method.summary}
      </p>
      <ShiftControl options={options} order={run.order} />
      {chosen.options.map((name) => {
        const Control = OPTION_CONTROLS[name];
        return Control && <Control key={name} options={options} order={run.order} />;
      })}
      <Choice<MethodId | 'none'>
        label="Compare with"
        value={rival ?? 'none'}
        choices={[{ value: 'none', label: 'Nothing' }, ...choices.filter(({ value }) => value !== run.method.id)]}
        onChange={(value) => useChase.setState({ rival: value })}
      />
    </section>
  );
}
