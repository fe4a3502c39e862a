import type { ReactNode } from 'react';
import styles from './Slider.module.css';

interface SliderProps {
  label: string;
  /** Where it is, in words. */
  valueText: string;
  min: number;
  max: number;
  value: number;
  onChange(value: number): void;
}

/** Chooses a whole number. */
export function Slider({ label, valueText, onChange, ...range }: SliderProps): ReactNode {
  return (
    <label className={styles.slider}>
      <span>{label}</span>
      <input
        type="range"
        {...range}
        aria-valuetext={valueText}
        onChange={({ target }) => onChange(target.valueAsNumber)}
      />
    </label>
  );
}
