import { memo, type ReactNode } from 'react';
import { useViewer, useViewerState } from '../../../react/hooks/viewer.tsx';
import { editSource, setSource } from '../../../viewer/changes.ts';
import { asRun } from '../../../viewer/worker/types.ts';
import { MethodControls } from '../../panels/controls/MethodControls.tsx';
import { ProblemInput } from '../../panels/controls/ProblemInput.tsx';
import { Boundary } from '../../ui/Boundary.tsx';
import styles from './chase.module.css';

const SHORTCUTS: [keys: string, does: string][] = [
  ['Space', 'play or pause'],
  ['← →', 'one operation'],
  ['Shift ← →', 'one sweep'],
  [', .', 'one deflation'],
  ['B', 'next breakpoint'],
  ['Shift B', 'previous breakpoint'],
  ['Home End', 'start, end'],
  ['− +', 'slower, faster'],
  ['N', 'symbols or numbers'],
];

export const Sidebar = memo(function Sidebar(): ReactNode {
  const viewer = useViewer();
  const wanted = useViewerState((state) => state.wanted);
  const shown = useViewerState((state) => state.shown);
  if (!wanted) return null;
  return (
    <div className={styles.sidebar}>
      <section>
        <h2 className="card-title">Problem</h2>
        <ProblemInput
          name="chase"
          source={(shown?.spec ?? wanted).source}
          wanted={wanted.source}
          reasonShown={shown && asRun(shown.run)?.result.reason}
          onChange={(source, { suggested, edited }) =>
            edited ? editSource(viewer, source) : setSource(viewer, source, suggested)
          }
        />
      </section>
      <Boundary name="The choice of method">{shown && <MethodControls run={shown.run} wanted={wanted} />}</Boundary>
      <details>
        <summary className="card-title">Keyboard</summary>
        <dl className={styles.shortcuts}>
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
