import type { MouseEvent, ReactNode } from 'react';
import { SCALAR } from '../../../core/methods/option-forms.ts';
import { type MethodId, type Options, validateOptions } from '../../../core/methods/options.ts';
import { parseScalars } from '../../../formats/parse.ts';
import { type Offer, optionsFor } from '../../../viewer/worker/types.ts';
import { OptionControl } from '../../panels/controls/OptionControl.tsx';
import { readPole } from '../../panels/controls/readers.ts';
import { Choice, TextField } from '../../ui/fields.tsx';
import styles from './shared/compare.module.css';
import { type Look, RunKey } from './shared/looks.tsx';

const EDITED = ['method', 'shift', 'startShift', 'diagonal', 'pole', 'poles', 'pattern', 'deflation'];

const diagonalText = ({ diagonal = 'none' }: Options): string =>
  diagonal === 'none'
    ? ''
    : ('constant' in diagonal ? [diagonal.constant] : diagonal.entries).map(SCALAR.write).join(', ');

function readDiagonal(text: string): Options['diagonal'] {
  if (text.trim() === '') return undefined;
  const entries = parseScalars(text);
  return entries.length === 1 ? { constant: entries[0] } : { entries };
}

interface RunControlsProps {
  look: Look;
  options: Options;
  offers: Offer<MethodId>[];
  /** The method that last ran here, which stands for `auto`. */
  ran?: MethodId;
  onChange(options: Options): void;
  onOpen(): void;
  onRemove?(): void;
}

export function RunControls({ look, options, offers, ran, onChange, onOpen, onRemove }: RunControlsProps): ReactNode {
  const { method = 'auto', pole = 0, deflation = 'normal' } = options;
  const offer = offers.find(({ id }) => id === (method === 'auto' ? ran : method));
  const change = (changed: Options): void =>
    onChange(validateOptions({ ...options, interventions: undefined, ...changed }));
  const open = ({ currentTarget }: MouseEvent): void => {
    // Or Chase would run the value from before the faulty one.
    const inputs = currentTarget.closest('fieldset')?.querySelectorAll('input') ?? [];
    if ([...inputs].every((input) => input.reportValidity())) onOpen();
  };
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
      <OptionControl name="shift" options={options} smallestFirst={offer?.smallestFirst ?? false} onChange={change} />
      {offer?.options.includes('diagonal') && (
        <TextField
          label="Diagonal D"
          value={diagonalText(options)}
          placeholder="One pole or a list"
          onCommit={(text) => change({ diagonal: readDiagonal(text) })}
        />
      )}
      {(['pattern', 'poles'] as const).map(
        (name) =>
          offer?.options.includes(name) && (
            <OptionControl key={name} name={name} options={options} smallestFirst={false} onChange={change} />
          ),
      )}
      {offer?.options.includes('pole') && (
        <TextField
          label="Pole κ (inf for QR)"
          value={pole === 'infinity' ? 'inf' : SCALAR.write(pole)}
          onCommit={(text) => change({ pole: readPole(text) })}
        />
      )}
      <Choice
        label="Deflate below"
        value={deflation}
        choices={[
          { value: 'normal', label: 'eps' },
          { value: 'aggressive', label: '√eps' },
        ]}
        onChange={(rule) => change({ deflation: rule })}
      />
      {carried.length > 0 && (
        <p className="hint">
          Also set: {carried.join(', ')}.{' '}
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
