import type { ReactNode } from 'react';
import { type ChoiceProps, Select } from './fields.tsx';
import styles from './Menu.module.css';

export function Chevron(): ReactNode {
  return (
    <svg className={styles.chevron} width="8" height="5" viewBox="0 0 8 5" aria-hidden="true">
      <path d="M0 0h8L4 5z" fill="currentColor" />
    </svg>
  );
}

interface MenuProps<Value extends string> extends ChoiceProps<Value> {
  /** Without a frame or an arrow, for an icon. */
  bare?: boolean;
  invalid?: boolean;
  /** What the closed menu shows. */
  children: ReactNode;
}

/** The browser's own menu, under a face that is only as wide as what it shows. */
export function Menu<Value extends string>(props: MenuProps<Value>): ReactNode {
  const { label, bare, invalid, children, ...select } = props;
  return (
    <span className={`${styles.menu} ${bare ? '' : styles.framed}`}>
      <span aria-hidden="true">{children}</span>
      {!bare && <Chevron />}
      <Select aria-label={label} aria-invalid={invalid} title={label} {...select} />
    </span>
  );
}
