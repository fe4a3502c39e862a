import { useId } from 'react';

interface SwitchProps<Value extends string> {
  label: string;
  values: readonly Value[];
  value: Value;
  onChange: (value: NoInfer<Value>) => void;
}

export function Switch<Value extends string>({ label, values, value, onChange }: SwitchProps<Value>) {
  const name = useId();
  return (
    <div className="analysis-switch" role="radiogroup" aria-label={label}>
      {values.map((choice) => (
        <label key={choice}>
          <input type="radio" name={name} checked={choice === value} onChange={() => onChange(choice)} />
          {choice}
        </label>
      ))}
    </div>
  );
}
