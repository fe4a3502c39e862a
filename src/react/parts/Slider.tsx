import { type ReactNode, useId } from 'react';
import styles from './Slider.module.css';

interface SliderProps {
  label: string;
  /** Where it is, in words. */
  valueText: string;
  min: number;
  max: number;
  value: number;
  /** Small, and beside its label instead of under it. */
  inline?: boolean;
  onChange(value: number): void;
}

/** Chooses a whole number. */
export function Slider({ label, valueText, inline, onChange, ...range }: SliderProps): ReactNode {
  const id = useId();
  return (
    <div className={inline ? styles.slider : 'field'}>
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
