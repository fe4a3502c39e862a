import type { ReactNode } from 'react';
import type { MethodId } from '../../core/methods/options.ts';
import { SHORTCUTS } from '../state/keyboard.ts';
import type { TraceSummary } from '../worker/types.ts';
import { ExamplePicker } from './ExamplePicker.tsx';
import { InputBox } from './InputBox.tsx';
import { MethodControls } from './MethodControls.tsx';
import './controls.css';

export function Sidebar({ run, rival }: { run: TraceSummary | undefined; rival: MethodId | undefined }): ReactNode {
  return (
    <div className="sidebar">
      <section>
        <h2 className="card-title">Problem</h2>
        <ExamplePicker />
        <InputBox />
      </section>
      {run && <MethodControls run={run} rival={rival} />}
      <details>
        <summary className="card-title">Keyboard</summary>
        <dl className="shortcuts">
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
    </div>
  );
}
