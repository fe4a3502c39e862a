import { type ChangeEvent, type ComponentProps, type ReactNode, useId } from 'react';
import { useStateFor } from '../../react/parts/state.ts';
import { messageOf } from '../../viewer/wording.ts';
import { Alert } from './Alert.tsx';
import styles from './fields.module.css';

export interface ChoiceProps<Value extends string> {
  label: string;
  value: Value;
  choices: { value: Value; label: string; disabled?: boolean; hint?: string; group?: string }[];
  onChange(value: Value): void;
}

type SelectProps<Value extends string> = Omit<ChoiceProps<Value>, 'label'> & Omit<ComponentProps<'select'>, 'onChange'>;

/** A disabled choice has its reason in its text, since touch and keyboard bring up no tooltip. */
export function Select<Value extends string>({ choices, onChange, ...select }: SelectProps<Value>): ReactNode {
  const optionsIn = (group: string | undefined): ReactNode =>
    choices
      .filter((choice) => choice.group === group)
      .map(({ value, label, disabled, hint }) => (
        <option key={value} value={value} disabled={disabled} title={hint}>
          {disabled && hint ? `${label}. ${hint}` : label}
        </option>
      ));
  return (
    <select {...select} onChange={(event) => onChange(event.target.value as Value)}>
      {optionsIn(undefined)}
      {[...new Set(choices.flatMap(({ group }) => group ?? []))].map((group) => (
        <optgroup key={group} label={group}>
          {optionsIn(group)}
        </optgroup>
      ))}
    </select>
  );
}

export function Choice<Value extends string>({ label, ...select }: ChoiceProps<Value>): ReactNode {
  const id = useId();
  return (
    <div className="field">
      <label htmlFor={id}>{label}</label>
      <Select id={id} {...select} />
    </div>
  );
}

interface ToggleProps {
  label: string;
  value: boolean;
  onChange(value: boolean): void;
}

export function Toggle({ label, value, onChange }: ToggleProps): ReactNode {
  return (
    <label className={styles.toggle}>
      <input type="checkbox" checked={value} onChange={(event) => onChange(event.target.checked)} />
      {label}
    </label>
  );
}

interface TextInputProps extends Omit<ComponentProps<'input'>, 'onChange'> {
  label: string;
  onChange(text: string): void;
}

/** A line of text that reports every keystroke. Children stand under it. */
export function TextInput({ label, onChange, children, ...input }: TextInputProps): ReactNode {
  const id = useId();
  return (
    <div className="field">
      <label htmlFor={id}>{label}</label>
      <input id={id} type="text" {...input} onChange={(event) => onChange(event.target.value)} />
      {children}
    </div>
  );
}

interface TextFieldProps {
  label: string;
  value: string;
  placeholder?: string;
  /** Called on Enter and on leaving the field. What it throws is shown, and the text stays. */
  onCommit(text: string): void;
}

export function TextField({ label, value, placeholder, onCommit }: TextFieldProps): ReactNode {
  const [draft, setDraft] = useStateFor<{ text: string; error?: string }>(value);
  const commit = (): void => {
    if (!draft) return;
    try {
      if (draft.text !== value) onCommit(draft.text);
      setDraft(undefined);
    } catch (error) {
      setDraft({ ...draft, error: messageOf(error) });
    }
  };
  return (
    <TextInput
      label={label}
      ref={(input) => input?.setCustomValidity(draft?.error ?? '')}
      value={draft?.text ?? value}
      placeholder={placeholder}
      spellCheck={false}
      aria-invalid={draft?.error !== undefined}
      onChange={(text) => setDraft({ text })}
      onBlur={commit}
      onKeyDown={(event) => {
        if (event.key !== 'Enter') return;
        // A form must not be sent before it has heard of the new value.
        event.preventDefault();
        commit();
      }}
    >
      <Alert className="hint">{draft?.error}</Alert>
    </TextInput>
  );
}

/** It forgets each file, so that the same one can be chosen again after it has been rewritten. */
export function FileInput({
  onFile,
  ...input
}: ComponentProps<'input'> & { onFile(...files: File[]): void }): ReactNode {
  const take = ({ target }: ChangeEvent<HTMLInputElement>): void => {
    if (target.files?.length) onFile(...target.files);
    target.value = '';
  };
  return <input type="file" {...input} onChange={take} />;
}

/** While one of its fields is invalid, it goes to that field and does not call `onSubmit`. */
export function Form({
  onSubmit,
  ...props
}: Omit<ComponentProps<'form'>, 'onSubmit'> & { onSubmit(): void }): ReactNode {
  return (
    <form
      {...props}
      onSubmit={(event) => {
        event.preventDefault();
        onSubmit();
      }}
    />
  );
}

export function wholeNumber(text: string, least: number): number {
  if (!/^\s*\d{1,9}\s*$/.test(text) || Number(text) < least) throw new Error(`Give a whole number, ${least} or more.`);
  return Number(text);
}
