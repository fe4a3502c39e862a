import { type ReactNode, useEffect, useEffectEvent, useState } from 'react';
import { createStore, useStore } from 'zustand';
import type { WorkUnit } from '../../../core/analysis/convergence.ts';
import { useKeys } from '../../../react/hooks/use-keys.ts';
import { ViewerProvider } from '../../../react/hooks/viewer.tsx';
import { Switch } from '../../../react/parts/Switch.tsx';
import { MathText } from '../../../react/player/MathText.tsx';
import { Picture } from '../../../react/player/Picture.tsx';
import { keepPlaying } from '../../../viewer/playback.ts';
import { counted, formatCount } from '../../../viewer/wording.ts';
import { totalOf, UNITS, type ViewingProps } from './comparison.ts';
import styles from './shared/compare.module.css';
import { RunKey } from './shared/looks.tsx';
import type { MeasuredRun } from './use-runs.ts';

/** Beats a second. */
const SPEEDS = { rotations: 4, sweeps: 1.4 };
/** A long run is played in strides, so that it ends within this many. */
const MAX_TICKS = 400;

function RunDiagram({ run: { viewer, summary, look, name } }: { run: MeasuredRun }): ReactNode {
  const frame = useStore(viewer, ({ view }) => view?.frame);
  const error = useStore(viewer, (state) => state.error);
  const operation = `${frame?.sweep ? `Sweep ${frame.sweep}` : 'Set-up'}: ${frame?.title}`;
  return (
    <figure data-testid="run" data-sweep={frame?.sweep}>
      <RunKey look={look}>{name}</RunKey>
      <div className={styles.diagram}>
        <ViewerProvider viewer={viewer}>
          <Picture />
        </ViewerProvider>
      </div>
      <figcaption className={error ? 'bad' : 'muted'}>
        {error ?? <MathText text={frame?.index === summary.length - 1 ? summary.ending : operation} />}
      </figcaption>
    </figure>
  );
}

export function Lockstep({ runs, viewing, onView }: ViewingProps): ReactNode {
  const { unit } = viewing;
  const endIn = (other: WorkUnit): number => Math.max(...runs.map((run) => totalOf(run, other)));
  const end = endIn(unit);
  const work = Math.min(viewing.work, end);
  const moveBy = (amount: number): void => onView({ work: Math.max(0, Math.min(end, work + amount)) });
  useKeys({ ArrowLeft: () => moveBy(-1), ArrowRight: () => moveBy(1) });

  const [clock] = useState(() => createStore(() => ({ playing: false, speed: 1 })));
  const playing = useStore(clock, (state) => state.playing);
  const beat = useEffectEvent(() => moveBy(Math.ceil(end / MAX_TICKS)));
  useEffect(() => keepPlaying(clock, () => beat()), [clock]);
  useEffect(
    () => clock.setState({ speed: SPEEDS[unit], ...(work >= end && { playing: false }) }),
    [clock, unit, work, end],
  );
  const toggle = (): void => {
    if (work >= end) onView({ work: 0 });
    clock.setState({ playing: !playing });
  };
  const whereabouts = `${formatCount(work)} of ${counted(end, unit.slice(0, -1))}`;
  return (
    <section className={`card ${styles.card}`}>
      <header>
        <h2 className="card-title">The runs at equal work</h2>
        <Switch
          label="Unit of work"
          values={UNITS}
          value={unit}
          onChange={(other) => onView({ unit: other, work: Math.round((work / (end || 1)) * endIn(other)) })}
        />
      </header>
      <div className={styles.columns}>
        {runs.map((run) => (
          <RunDiagram key={run.look.letter} run={run} />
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
