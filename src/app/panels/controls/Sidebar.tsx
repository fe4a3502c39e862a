import { lazy, memo, type ReactNode } from 'react';
import type { MethodId } from '../../../core/methods/options.ts';
import type { TraceSummary } from '../../../viewer/worker/types.ts';
import { SHORTCUTS } from '../../state/keyboard.ts';
import { Boundary } from '../../ui/Boundary.tsx';
import { ExamplePicker } from './ExamplePicker.tsx';
import { InputBox } from './InputBox.tsx';
import './controls.css';

const MethodControls = lazy(async () => ({ default: (await import('./MethodControls.tsx')).MethodControls }));

export const Sidebar = memo(function Sidebar({
  run,
  rival,
}: {
  run: TraceSummary | undefined;
  rival: MethodId | undefined;
}): ReactNode {
  return (
    <div className="sidebar">
      <section>
        <h2 className="card-title">Problem</h2>
        <ExamplePicker />
        <InputBox />
      </section>
      <Boundary name="The choice of method">{run && <MethodControls run={run} rival={rival} />}</Boundary>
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
});
