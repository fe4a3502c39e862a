import { memo, type ReactNode, useState } from 'react';
import { SPEEDS, type Stride } from '../../viewer/playback.ts';
import { formatCount } from '../../viewer/wording.ts';
import { useViewer, useViewerState } from '../hooks/viewer.tsx';
import { keepFocus } from '../parts/keep-focus.ts';
import { Timeline } from './Timeline.tsx';
import styles from './Transport.module.css';

/** Each icon points forwards. `end` goes as far as the run does. */
const JUMPS: Record<Stride | 'end', { icon: string; keys: [back: string, forward: string] }> = {
  operation: { icon: 'm6 4 4 4-4 4', keys: ['←', '→'] },
  sweep: { icon: 'm3.5 4 4 4-4 4m5-8 4 4-4 4', keys: ['Shift ←', 'Shift →'] },
  deflation: { icon: 'm2 4 4 4-4 4m7-6h5.5l-2.75 4.5Z', keys: [',', '.'] },
  end: { icon: 'm4 4 4 4-4 4m7.5-8v8', keys: ['Home', 'End'] },
};

function Jump({ by, direction }: { by: keyof typeof JUMPS; direction: 1 | -1 }): ReactNode {
  const { stepBy, seek } = useViewer();
  const { icon, keys } = JUMPS[by];
  const side = direction > 0 ? 1 : 0;
  const label = (by === 'end' ? ['First frame', 'Last frame'] : [`Previous ${by}`, `Next ${by}`])[side];
  return (
    <button
      type="button"
      data-by={by}
      aria-label={label}
      title={`${label} (${keys[side]})`}
      onMouseDown={keepFocus}
      onClick={() => (by === 'end' ? seek(direction * Number.POSITIVE_INFINITY) : stepBy(by, direction))}
    >
      <svg viewBox="0 0 16 16" width="16" height="16" aria-hidden="true">
        <path d={icon} transform={side ? undefined : 'matrix(-1 0 0 1 16 0)'} />
      </svg>
    </button>
  );
}

const Buttons = memo(function Buttons(): ReactNode {
  const { togglePlaying } = useViewer();
  const label = useViewerState((state) => (state.playing ? 'Pause' : 'Play'));
  const jumps = ['operation', 'sweep', 'deflation', 'end'] as const;
  return (
    <div className={styles.buttons}>
      {jumps.toReversed().map((by) => (
        <Jump key={by} by={by} direction={-1} />
      ))}
      <button
        type="button"
        className="primary"
        title={`${label} (Space)`}
        onMouseDown={keepFocus}
        onClick={togglePlaying}
      >
        {label}
      </button>
      {jumps.map((by) => (
        <Jump key={by} by={by} direction={1} />
      ))}
    </div>
  );
});

const Pace = memo(function Pace({ hasSweeps }: { hasSweeps: boolean }): ReactNode {
  const { setSpeed, playSweeps, pause } = useViewer();
  const speed = useViewerState((state) => state.speed);
  const bySweeps = useViewerState((state) => state.playing && state.sweepPace !== undefined);
  return (
    <div className={styles.pace}>
      <select aria-label="Speed" value={speed} onChange={(event) => setSpeed(Number(event.target.value))}>
        {SPEEDS.map((value) => (
          <option key={value} value={value}>
            {value}×
          </option>
        ))}
      </select>
      {hasSweeps && (
        <button
          type="button"
          aria-pressed={bySweeps}
          title="Go sweep by sweep to the end, in about 15 seconds (Shift Space)"
          onMouseDown={keepFocus}
          onClick={bySweeps ? pause : playSweeps}
        >
          Whole run
        </button>
      )}
    </div>
  );
});

/** In a run of millions, the timeline is too coarse to reach a given step. */
function StepField({ length }: { length: number }): ReactNode {
  const { seek } = useViewer();
  const step = useViewerState((state) => state.step);
  const [draft, setDraft] = useState<string>();
  const commit = (): void => {
    const wanted = Number(draft?.replace(/[,\s]/g, '') || Number.NaN);
    if (Number.isInteger(wanted)) seek(wanted - 1);
    setDraft(undefined);
  };
  return (
    <input
      type="text"
      inputMode="numeric"
      aria-label="Step"
      style={{ width: `${formatCount(length).length + 2}ch` }}
      value={draft ?? formatCount(step + 1)}
      onChange={(event) => setDraft(event.target.value)}
      onBlur={commit}
      onKeyDown={(event) => event.key === 'Enter' && event.currentTarget.blur()}
    />
  );
}

/** The controls that move a run: one row, or two in a narrow player. */
export function Transport(): ReactNode {
  const run = useViewerState((state) => state.shown?.run);
  const sweep = useViewerState((state) => state.view?.frame.sweep ?? 0);
  if (!run) return null;
  return (
    <div className={styles.transport} data-testid="transport">
      <Buttons />
      <div className={styles.place}>
        <Timeline run={run} sweep={sweep} />
        <span className={styles.counter}>
          <StepField length={run.length} /> of {formatCount(run.length)}
        </span>
      </div>
      <Pace hasSweeps={run.sweeps.length > 0} />
    </div>
  );
}
