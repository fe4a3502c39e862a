import type { ReactNode } from 'react';
import styles from './Shortcuts.module.css';

const SHORTCUTS: [keys: string, does: string][] = [
  ['Space', 'play or pause'],
  ['Shift Space', 'whole run, by sweeps'],
  ['← →', 'one operation'],
  ['Shift ← →', 'one sweep'],
  [', .', 'one deflation'],
  ['B', 'next breakpoint'],
  ['Shift B', 'previous breakpoint'],
  ['Home End', 'start, end'],
  ['− +', 'slower, faster'],
  ['N', 'symbols, sizes or numbers'],
];

export function Shortcuts(): ReactNode {
  return (
    <details className={styles.shortcuts}>
      <summary className="card-title">Keyboard</summary>
      <dl>
        {SHORTCUTS.map(([keys, does]) => (
          <div key={keys}>
            <dt>
              {keys.split(' ').map((key) => (
                <kbd key={key}>{key}</kbd>
              ))}
            </dt>
            <dd>{does}</dd>
          </div>
        ))}
      </dl>
    </details>
  );
}
