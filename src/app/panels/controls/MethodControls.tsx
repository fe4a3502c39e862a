import type { ReactNode } from 'react';
import type { MethodId, Options } from '../../../core/methods/options.ts';
import type { RunSpec } from '../../../formats/run-spec.ts';
import { useViewer, useViewerState } from '../../../react/hooks/viewer.tsx';
import { setOptions, setProcedure } from '../../../viewer/changes.ts';
import { referenceOf } from '../../../viewer/viewer.ts';
import { asRun, type Offer, type TraceSummary } from '../../../viewer/worker/types.ts';
import { Choice } from '../../ui/fields.tsx';
import { OptionControl } from './OptionControl.tsx';

const FACTORIZATION = 'factorization:';

const choiceOf = <Id extends string>({ id, title, whyUnsuitable }: Offer<Id>) => ({
  value: id,
  label: title,
  disabled: whyUnsuitable !== undefined,
  hint: whyUnsuitable && `It ${whyUnsuitable}.`,
});

export function MethodControls({ run, wanted }: { run: TraceSummary; wanted: RunSpec }): ReactNode {
  const viewer = useViewer();
  const reference = useViewerState(referenceOf);
  const { options, factorization } = wanted;
  const { method = 'auto' } = options;
  const { method: running, result } = asRun(run) ?? {};
  const chosen =
    run.factorizations.find(({ id }) => id === factorization) ?? run.methods.find(({ id }) => id === method) ?? running;
  const methods = run.methods.map(choiceOf);
  const smallestFirst = chosen?.smallestFirst ?? false;
  const names = new Set<keyof Options>(factorization ? [] : ['shift', 'safeguards']);
  for (const name of chosen?.options ?? []) names.add(name);
  // Every method obeys a count, so one that was set for another method must stay in sight.
  if (!factorization && (smallestFirst || options.count !== undefined)) names.add('count');
  // A chosen β overrides the switch.
  if (names.has('scaleExponent') && options.scaleExponent !== undefined) names.delete('balance');
  const choose = (value: string): void => {
    const picked = run.factorizations.find(({ id }) => FACTORIZATION + id === value);
    setProcedure(viewer, picked ? { factorization: picked.id } : { method: value as MethodId | 'auto' });
  };
  return (
    <section>
      <h2 className="card-title">Method</h2>
      <Choice
        label="Iteration"
        value={factorization ? FACTORIZATION + factorization : method}
        choices={[
          { value: 'auto', label: 'Automatic' },
          ...methods.map((choice) => ({ ...choice, group: 'Eigenvalue methods' })),
          ...run.factorizations.map((offer) => ({
            ...choiceOf(offer),
            value: FACTORIZATION + offer.id,
            group: 'One factorization',
          })),
        ]}
        onChange={choose}
      />
      <p className="hint">
        {chosen === running && `${chosen?.title}. `}
        {chosen?.summary}
      </p>
      {chosen === running && result?.reason && (
        <p className="hint" data-testid="reason">
          <strong>Why this method?</strong> {result.reason}
          {result.refined && ' The roots are then refined, since QR alone can lose the small ones.'}
        </p>
      )}
      {[...names].map((name) => (
        <OptionControl
          key={name}
          {...{ name, options, smallestFirst }}
          order={run.order}
          onChange={(change) => setOptions(viewer, change)}
        />
      ))}
      {running && (
        <Choice<MethodId | 'none'>
          label="Compare with"
          value={reference ?? 'none'}
          choices={[{ value: 'none', label: 'Nothing' }, ...methods.filter(({ value }) => value !== running.id)]}
          onChange={viewer.setReference}
        />
      )}
    </section>
  );
}
