import type { ReactNode } from 'react';
import { type MethodId, OPTIONS, type Options } from '../../../core/methods/options.ts';
import type { Result } from '../../../core/run/result.ts';
import { holdsFrames, type RunSpec, showsFrames } from '../../../formats/run-spec.ts';
import { useViewer, useViewerState } from '../../../react/hooks/viewer.tsx';
import { setOptions, setProcedure, setSource } from '../../../viewer/changes.ts';
import { referenceOf } from '../../../viewer/viewer.ts';
import { asRun, type Offer, type Offers, objectionTo } from '../../../viewer/worker/types.ts';
import { Menu } from '../../ui/Menu.tsx';

export interface RunProps {
  offers: Offers;
  wanted: RunSpec;
}

const FACTORIZATION = 'factorization:';
const OWN_FRAMES = { value: 'frames', label: 'The steps in your file' };

/** An unsuitable choice is not disabled: choosing it gives the reason, which touch and keyboard can do too. */
const choicesOf = <Id extends string>(offers: Offer<Id>[], group: string, prefix = '') =>
  offers.map(({ id, title, whyUnsuitable }) => ({
    value: prefix + id,
    label: title,
    group: whyUnsuitable ? 'Not for this problem (choose one to see why)' : group,
    unsuitable: whyUnsuitable !== undefined,
  }));

const suitableFirst = <Item extends { unsuitable: boolean }>(choices: Item[]): Item[] =>
  choices.toSorted((a, b) => Number(a.unsuitable) - Number(b.unsuitable));

/** The method or factorization that is asked for. For `auto` it is the one that runs, which comes with its result. */
export function useProcedure({ offers, wanted }: RunProps): { chosen?: Offer<string>; result?: Result } {
  const running = useViewerState(({ shown }) => shown && asRun(shown.run));
  const named =
    offers.factorizations.find(({ id }) => id === wanted.factorization) ??
    offers.methods.find(({ id }) => id === wanted.options.method);
  return named ? { chosen: named } : { chosen: running?.method, result: running?.result };
}

export function MethodMenu({ offers, wanted }: RunProps): ReactNode {
  const viewer = useViewer();
  const { chosen, result } = useProcedure({ offers, wanted });
  const { options, factorization } = wanted;
  const own = showsFrames(wanted);
  const unnamed = own
    ? { value: OWN_FRAMES.value, words: 'the steps in your file' }
    : { value: 'auto', words: 'Automatic' };
  const choose = (value: string): void => {
    const picked = offers.factorizations.find(({ id }) => FACTORIZATION + id === value);
    if (value === OWN_FRAMES.value) setSource(viewer, wanted.source);
    else setProcedure(viewer, picked ? { factorization: picked.id } : { method: value as MethodId | 'auto' });
  };
  return (
    <Menu
      label="Iteration"
      value={factorization ? FACTORIZATION + factorization : (options.method ?? unnamed.value)}
      choices={[
        ...(holdsFrames(wanted.source) ? [OWN_FRAMES] : []),
        { value: 'auto', label: 'Automatic' },
        ...suitableFirst([
          ...choicesOf(offers.methods, 'Eigenvalue methods'),
          ...choicesOf(offers.factorizations, 'One factorization', FACTORIZATION),
        ]),
      ]}
      invalid={chosen?.whyUnsuitable !== undefined}
      onChange={choose}
    >
      {chosen ? `${chosen.shortTitle ?? chosen.title}${result ? ' (automatic)' : ''}` : unnamed.words}
    </Menu>
  );
}

/** How a rule reads between "with" and "shifts", where that is not its label. */
const SHIFT_WORDS: Record<string, string> = {
  none: 'no',
  fixed: 'fixed',
  formula: 'your own',
  'smallest-first': 'smallest-first',
};

export function ShiftMenu({ onNeedsValue, ...props }: RunProps & { onNeedsValue(): void }): ReactNode {
  const viewer = useViewer();
  const { options } = props.wanted;
  const situation = { options: { ...options }, smallestFirst: useProcedure(props).chosen?.smallestFirst ?? false };
  const { forms, default: usual } = OPTIONS.shift;
  const form = forms.find(({ accept }) => accept(options.shift ?? usual) !== undefined) ?? forms[0];
  const choose = (chosen: string): void => {
    const next = forms.find(({ id }) => id === chosen);
    setOptions(viewer, { shift: next?.initial?.(props.offers.order) as Options['shift'] });
    if (next?.field) onNeedsValue();
  };
  return (
    <Menu
      label="Shift rule"
      value={form.id}
      choices={forms
        .filter(({ offered }) => offered?.(situation) ?? true)
        .map(({ id, label = id }) => ({ value: id, label }))}
      onChange={choose}
    >
      {SHIFT_WORDS[form.id] ?? form.label}
    </Menu>
  );
}

/** The method that the convergence plot shows beside the run. */
export function ReferenceMenu(): ReactNode {
  const { setReference, notify } = useViewer();
  const reference = useViewerState(referenceOf);
  const run = useViewerState(({ shown }) => shown && asRun(shown.run));
  const others = run?.methods.filter(({ id }) => id !== run.method.id) ?? [];
  const choose = (value: string): void => {
    const offer = others.find(({ id }) => id === value);
    const objection = offer && objectionTo(offer);
    notify(objection);
    if (!objection) setReference(offer?.id ?? 'none');
  };
  return (
    <Menu
      label="Compare with"
      value={reference ?? 'none'}
      choices={[{ value: 'none', label: 'Nothing' }, ...suitableFirst(choicesOf(others, 'Eigenvalue methods'))]}
      onChange={choose}
    >
      {others.find(({ id }) => id === reference)?.shortTitle ?? 'nothing'}
    </Menu>
  );
}
