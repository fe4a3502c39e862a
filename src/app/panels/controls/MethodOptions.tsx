import type { ReactNode } from 'react';
import type { Options } from '../../../core/methods/options.ts';
import { runsMethod } from '../../../formats/run-spec.ts';
import { useViewer } from '../../../react/hooks/viewer.tsx';
import { setOptions } from '../../../viewer/changes.ts';
import { OptionControl } from './OptionControl.tsx';
import { type RunProps, useProcedure } from './run-menus.tsx';

/** What the chosen method does, and the options that it reads. */
export function MethodOptions(props: RunProps): ReactNode {
  const viewer = useViewer();
  const { options } = props.wanted;
  const iterates = runsMethod(props.wanted);
  const { chosen, result } = useProcedure(props);
  const smallestFirst = chosen?.smallestFirst ?? false;
  const names = new Set<keyof Options>(iterates ? ['shift', 'safeguards'] : []);
  for (const name of chosen?.options ?? []) names.add(name);
  // Every method obeys a count, so one that was set for another method must stay in sight.
  if (iterates && (smallestFirst || options.count !== undefined)) names.add('count');
  // A chosen β overrides the switch.
  if (names.has('scaleExponent') && options.scaleExponent !== undefined) names.delete('balance');
  return (
    <>
      {chosen && (
        <p className="hint">
          <strong>{chosen.title}.</strong> {chosen.summary}
        </p>
      )}
      {result?.reason && (
        <p className="hint" data-testid="reason">
          <strong>Why this method?</strong> {result.reason}
          {result.refined && ' The values are then refined, since QR alone can lose their digits.'}
        </p>
      )}
      {[...names].map((name) => (
        <OptionControl
          key={name}
          {...{ name, options, smallestFirst }}
          order={props.offers.order}
          onChange={(change) => setOptions(viewer, change)}
        />
      ))}
    </>
  );
}
