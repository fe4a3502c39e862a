import styles from './Switch.module.css';

interface SwitchProps<Value extends string> {
  label: string;
  values: readonly Value[];
  value: Value;
  onChange: (value: NoInfer<Value>) => void;
}

export function Switch<Value extends string>({ label, values, value, onChange }: SwitchProps<Value>) {
  return (
    <fieldset className={`segmented ${styles.switch}`} aria-label={label}>
      {values.map((choice) => (
        <button key={choice} type="button" aria-pressed={choice === value} onClick={() => onChange(choice)}>
          {choice}
        </button>
      ))}
    </fieldset>
  );
}
