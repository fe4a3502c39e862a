import { type ComponentProps, type ReactNode, useId, useState } from 'react';
import { messageOf } from '../../viewer/wording.ts';
import { Alert } from './Alert.tsx';
import styles from './fields.module.css';

export interface ChoiceProps<Value extends string> {
  label: string;
  value: Value;
  choices: { value: Value; label: string; disabled?: boolean; hint?: string; group?: string }[];
  onChange(value: Value): void;
}

/** A disabled choice has its reason in its text, since touch and keyboard bring up no tooltip. */
export function ChoiceOptions({ choices }: Pick<ChoiceProps<string>, 'choices'>): ReactNode {
  const optionsIn = (group: string | undefined): ReactNode =>
    choices
      .filter((choice) => choice.group === group)
      .map(({ value, label, disabled, hint }) => (
        <option key={value} value={value} disabled={disabled} title={hint}>
          {disabled && hint ? `${label}. ${hint}` : label}
        </option>
      ));
  return (
    <>
      {optionsIn(undefined)}
      {[...new Set(choices.flatMap(({ group }) => group ?? []))].map((group) => (
        <optgroup key={group} label={group}>
          {optionsIn(group)}
        </optgroup>
      ))}
    </>
  );
}

export function Choice<Value extends string>({ label, value, choices, onChange }: ChoiceProps<Value>): ReactNode {
  const id = useId();
  return (
    <div className="field">
      <label htmlFor={id}>{label}</label>
      <select id={id} value={value} onChange={(event) => onChange(event.target.value as Value)}>
        <ChoiceOptions choices={choices} />
      </select>
    </div>
  );
}

export function Toggle({
  label,
  value,
  onChange,
}: {
  label: string;
  value: boolean;
  onChange(value: boolean): void;
}): ReactNode {
  return (
    <label className={styles.toggle}>
      <input type="checkbox" checked={value} onChange={(event) => onChange(event.target.checked)} />
      {label}
    </label>
  );
}

interface SliderProps {
  label: string;
  value: number;
  valueText: string;
  min: number;
  max: number;
  onChange(value: number): void;
}

export function Slider({ label, valueText, onChange, ...range }: SliderProps): ReactNode {
  const id = useId();
  return (
    <div className="field">
      <label htmlFor={id}>{label}</label>
      <input
        id={id}
        type="range"
        aria-valuetext={valueText}
        {...range}
        onChange={(event) => onChange(event.target.valueAsNumber)}
      />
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
  const id = useId();
  const [draft, setDraft] = useState<{ of: string; text: string; error?: string }>();
  const current = draft?.of === value ? draft : undefined;
  const commit = (): void => {
    if (!current) return;
    try {
      if (current.text !== value) onCommit(current.text);
      setDraft(undefined);
    } catch (error) {
      setDraft({ ...current, error: messageOf(error) });
    }
  };
  return (
    <div className="field">
      <label htmlFor={id}>{label}</label>
      <input
        id={id}
        ref={(input) => input?.setCustomValidity(current?.error ?? '')}
        type="text"
        value={current?.text ?? value}
        placeholder={placeholder}
        spellCheck={false}
        aria-invalid={current?.error !== undefined}
        onChange={(event) => setDraft({ of: value, text: event.target.value })}
        onBlur={commit}
        onKeyDown={(event) => {
          if (event.key !== 'Enter') return;
          // A form must not be sent before it has heard of the new value.
          event.preventDefault();
          commit();
        }}
      />
      <Alert className="hint">{current?.error}</Alert>
    </div>
  );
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
