import { type ReactNode, useEffect, useRef, useState } from 'react';
import type { WorkUnit } from '../../../core/analysis/convergence.ts';
import { Switch } from '../../../react/parts/Switch.tsx';
import { Diagram } from '../../../react/player/Diagram.tsx';
import { MathText } from '../../../react/player/MathText.tsx';
import { counted, formatCount } from '../../../viewer/wording.ts';
import { Stopped } from '../../../viewer/worker/spawn.ts';
import type { View } from '../../../viewer/worker/types.ts';
import { messageOf } from '../../state/store.ts';
import styles from './compare.module.css';
import { frameOf, totalOf, UNITS, type ViewingProps } from './comparison.ts';
import { RunKey } from './looks.tsx';
import type { MeasuredRun } from './use-runs.ts';

const TICK_MS = { rotations: 250, sweeps: 700 };
/** A long run is played in strides, so that it ends within this many. */
const MAX_TICKS = 400;

function RunDiagram({ run, index }: { run: MeasuredRun; index: number }): ReactNode {
  const { worker, summary } = run;
  const [{ view, error }, setShown] = useState<{ view?: View; error?: string }>({});
  const queue = useRef(Promise.resolve());
  useEffect(() => {
    // Frames that the slider has left before their turn are never asked for.
    let wanted = true;
    queue.current = queue.current
      .then(async () => {
        if (wanted) setShown({ view: await worker.call((api) => api.view(index)) });
      })
      .catch((fault) => {
        if (!(fault instanceof Stopped)) setShown({ error: messageOf(fault) });
      });
    return () => {
      wanted = false;
    };
  }, [worker, index]);
  return (
    <figure data-testid="lane" data-sweep={view?.frame.sweep}>
      <RunKey look={run.look}>{run.name}</RunKey>
      <div className={styles.diagram}>{view && <Diagram view={view} duration={200} />}</div>
      <figcaption className={error ? 'bad' : 'muted'}>
        {error}
        {view && (
          <MathText
            text={
              view.frame.index === summary.length - 1
                ? summary.ending
                : `${view.frame.sweep ? `Sweep ${view.frame.sweep}` : 'Set-up'}: ${view.frame.title}`
            }
          />
        )}
      </figcaption>
    </figure>
  );
}

export function Lockstep({ runs, viewing, onView }: ViewingProps): ReactNode {
  const { unit } = viewing;
  const endIn = (other: WorkUnit): number => Math.max(...runs.map((run) => totalOf(run, other)));
  const end = endIn(unit);
  const work = Math.min(viewing.work, end);
  const [playing, setPlaying] = useState(false);

  useEffect(() => {
    if (work >= end) setPlaying(false);
    if (!playing) return undefined;
    const timer = setTimeout(() => onView({ work: Math.min(end, work + Math.ceil(end / MAX_TICKS)) }), TICK_MS[unit]);
    return () => clearTimeout(timer);
  }, [playing, work, end, unit, onView]);

  useEffect(() => {
    const step = (event: KeyboardEvent): void => {
      const by = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
      const taken = event.target instanceof Element && event.target.matches('input, textarea');
      if (!by || taken || event.defaultPrevented || event.altKey || event.ctrlKey || event.metaKey) return;
      event.preventDefault();
      onView({ work: Math.max(0, Math.min(end, work + by)) });
    };
    addEventListener('keydown', step);
    return () => removeEventListener('keydown', step);
  }, [work, end, onView]);

  const toggle = (): void => {
    if (work >= end) onView({ work: 0 });
    setPlaying(!playing);
  };
  const whereabouts = `${formatCount(work)} of ${counted(end, unit.slice(0, -1))}`;
  return (
    <section className={`card ${styles.card}`}>
      <header>
        <h2 className="card-title">In step by</h2>
        <Switch
          label="In step by"
          values={UNITS}
          value={unit}
          onChange={(other) => onView({ unit: other, work: Math.round((work / (end || 1)) * endIn(other)) })}
        />
      </header>
      <div className={styles.columns}>
        {runs.map((run) => (
          <RunDiagram key={run.look.letter} run={run} index={frameOf(run, viewing)} />
        ))}
      </div>
      <div className={styles.transport}>
        <button type="button" className="primary" disabled={end === 0} onClick={toggle}>
          {playing ? 'Pause' : 'Play'}
        </button>
        <input
          type="range"
          aria-label="Work done"
          aria-valuetext={whereabouts}
          min={0}
          max={end}
          value={work}
          onChange={({ target }) => onView({ work: target.valueAsNumber })}
        />
        <span className="muted">{whereabouts}</span>
      </div>
    </section>
  );
}
