import type { ReactNode } from 'react';
import { OPTION_NAMES, OPTIONS, type Options } from '../../../core/methods/options.ts';
import { readForm } from '../../../formats/option-text.ts';
import { Choice, TextField, Toggle } from '../../ui/fields.tsx';
import { type ControlProps, SPECIAL_CONTROLS } from './special-controls.tsx';

interface OptionControlProps extends Omit<ControlProps, 'label'> {
  name: keyof Options;
  /** Of the problem. An option that lists a value for each row starts with this many. */
  order?: number;
  /** Whether the method has the shift rule `smallest-first`. */
  smallestFirst: boolean;
}

/** Kept apart from the declarations, which the first diagram has to load. */
const FORMULA_HINT =
  'The active block ends in the 2 × 2 block [a b; c d], and sweep counts from 1. So d is the Rayleigh shift. You may use i, ^, abs, sqrt, conj, real, imag and comparisons, which give 0 or 1.';

/** A switch, a field, or a menu with the field of the chosen form, as the option's declaration implies. */
function DeclaredControl({ name, options, order = 1, smallestFirst, onChange }: OptionControlProps): ReactNode {
  const { label, forms, default: usual, placeholder, shown } = OPTIONS[name];
  const situation = { options: { ...options }, smallestFirst };
  if (label === undefined || shown?.(situation) === false) return null;
  const Special = SPECIAL_CONTROLS[name];
  if (Special) return <Special label={label} options={options} onChange={onChange} />;

  const value = options[name] ?? usual;
  const set = (changed: unknown): void => onChange({ [name]: changed });
  if (typeof value === 'boolean') return <Toggle label={label} value={value} onChange={set} />;
  const form = forms.find(({ accept }) => accept(value) !== undefined) ?? forms[0];
  return (
    <>
      {forms.length > 1 && (
        <Choice
          label={label}
          value={form.id}
          choices={forms
            .filter(({ offered }) => offered?.(situation) ?? true)
            .map(({ id, label = id, group }) => ({ value: id, label, group }))}
          onChange={(chosen) => set(forms.find(({ id }) => id === chosen)?.initial?.(order))}
        />
      )}
      {form.field && (
        <TextField
          label={form.field.label ?? label}
          value={value === undefined ? '' : form.field.write(value)}
          placeholder={placeholder}
          onCommit={(text) => set(placeholder && text.trim() === '' ? undefined : readForm(form, text))}
        />
      )}
      {form.id === 'formula' && <p className="hint">{FORMULA_HINT}</p>}
      {form.note && <p className="hint">{form.note}</p>}
    </>
  );
}

/** The control of one option, followed by those that are declared to go under it. */
export function OptionControl(props: OptionControlProps): ReactNode {
  if (OPTIONS[props.name].under) return null;
  const names = [props.name, ...OPTION_NAMES.filter((name) => OPTIONS[name].under === props.name)];
  return names.map((name) => <DeclaredControl key={name} {...props} name={name} />);
}
