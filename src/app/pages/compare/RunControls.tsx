import type { MouseEvent, ReactNode } from 'react';
import { type MethodId, type Options, validateOptions } from '../../../core/methods/options.ts';
import { type Offer, optionsFor } from '../../../viewer/worker/types.ts';
import { OptionControl } from '../../panels/controls/OptionControl.tsx';
import { Choice } from '../../ui/fields.tsx';
import styles from './shared/compare.module.css';
import { type Look, RunKey } from './shared/looks.tsx';

/** The options that decide which step a method takes. Their controls are shown if the method reads them. */
const STEERING: (keyof Options)[] = ['diagonal', 'pattern', 'pole', 'poles'];
const EDITED: string[] = ['method', 'shift', 'startShift', 'deflation', ...STEERING];

interface RunControlsProps {
  look: Look;
  options: Options;
  offers: Offer<MethodId>[];
  order?: number;
  /** The method that last ran here, which stands for `auto`. */
  ran?: MethodId;
  onChange(options: Options): void;
  onOpen(): void;
  onRemove?(): void;
}

export function RunControls({
  look,
  options,
  offers,
  order,
  ran,
  onChange,
  onOpen,
  onRemove,
}: RunControlsProps): ReactNode {
  const { method = 'auto' } = options;
  const offer = offers.find(({ id }) => id === (method === 'auto' ? ran : method));
  const change = (changed: Options): void =>
    onChange(validateOptions({ ...options, interventions: undefined, ...changed }));
  const open = ({ currentTarget }: MouseEvent): void => {
    // Or Chase would run the value from before the faulty one.
    const inputs = currentTarget.closest('fieldset')?.querySelectorAll('input') ?? [];
    if ([...inputs].every((input) => input.reportValidity())) onOpen();
  };
  const names: (keyof Options)[] = ['shift', ...STEERING.filter((name) => offer?.options.includes(name)), 'deflation'];
  const carried = Object.keys(options).filter((name) => !EDITED.includes(name));
  return (
    <fieldset className={styles.run} aria-label={`Run ${look.letter}`}>
      <header>
        <RunKey look={look}>Run {look.letter}</RunKey>
        <button type="button" className="link" onClick={open}>
          Open in Chase
        </button>
        {onRemove && (
          <button type="button" className="link" onClick={onRemove}>
            Remove
          </button>
        )}
      </header>
      <Choice<MethodId | 'auto'>
        label="Method"
        value={method}
        choices={[
          { value: 'auto', label: 'Automatic' },
          ...offers.map(({ id, title, whyUnsuitable }) => ({
            value: id,
            label: title,
            disabled: whyUnsuitable !== undefined,
          })),
        ]}
        onChange={(chosen) =>
          onChange({
            ...optionsFor(
              offers.find(({ id }) => id === chosen),
              options,
            ),
            method: chosen,
          })
        }
      />
      {names.map((name) => (
        <OptionControl
          key={name}
          {...{ name, options, order }}
          smallestFirst={offer?.smallestFirst ?? false}
          onChange={change}
        />
      ))}
      {carried.length > 0 && (
        <p className="hint">
          Also set: {carried.map((name) => (name === 'interventions' ? 'changes made by hand' : name)).join(', ')}.{' '}
          <button
            type="button"
            className="link"
            onClick={() => change(Object.fromEntries(carried.map((name) => [name, undefined])))}
          >
            Clear
          </button>
        </p>
      )}
    </fieldset>
  );
}
