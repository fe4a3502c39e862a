import { memo, type ReactNode } from 'react';
import type { TraceSummary } from '../../viewer/worker/types.ts';
import { useViewer, useViewerState } from '../hooks/viewer.tsx';
import styles from './Timeline.module.css';

/** Beyond this many, sweeps are too narrow to tell apart. */
const MAX_SEGMENTS = 80;
const MARK_SLOTS = 250;

const percent = (share: number): string => `${100 * share}%`;

/** At most one mark to a slot, however long the run. */
const thinned = (frames: number[], length: number): number[] => [
  ...new Map(frames.map((frame) => [Math.floor((MARK_SLOTS * frame) / length), frame])).values(),
];

const Marks = memo(function Marks({ run }: { run: TraceSummary }): ReactNode {
  const at = (frame: number): { left: string } => ({ left: percent((frame + 0.5) / run.length) });
  const starts = run.sweeps.map(({ frames }) => frames.first);
  const unusual = run.sweeps
    .filter(({ shift }) => shift.kind === 'exceptional' || shift.fallback)
    .map(({ frames }) => frames.first);
  return (
    <div className={styles.marks}>
      <span className={styles.setup} style={{ width: percent((starts[0] ?? 0) / run.length) }} />
      {(starts.length <= MAX_SEGMENTS ? starts : starts.slice(0, 1)).map((frame) => (
        <span key={frame} className={styles.gap} style={{ left: percent(frame / run.length) }} />
      ))}
      {thinned(
        run.deflations.map(({ frame }) => frame),
        run.length,
      ).map((frame) => (
        <span key={frame} className={styles.deflation} style={at(frame)} />
      ))}
      {thinned(unusual, run.length).map((frame) => (
        <span key={frame} className={styles.unusual} style={at(frame)} />
      ))}
    </div>
  );
});

export function Timeline({ run, sweep }: { run: TraceSummary; sweep: number }): ReactNode {
  const { seek } = useViewer();
  const step = useViewerState((state) => state.step);
  const { first, last } = run.sweeps[sweep - 1]?.frames ?? {
    first: 0,
    last: (run.sweeps[0]?.frames.first ?? run.length) - 1,
  };
  return (
    <div
      className={styles.timeline}
      title="Hatched: the set-up. Segments: sweeps. Triangles: deflations. Diamonds: exceptional shifts and fallbacks."
    >
      <div className={styles.track}>
        <span className={styles.past} style={{ width: percent(first / run.length) }} />
        <span
          className={styles.sweep}
          style={{ left: percent(first / run.length), width: percent((last + 1 - first) / run.length) }}
        />
        <Marks run={run} />
        <span className={styles.thumb} style={{ left: percent((step + 0.5) / run.length) }} />
      </div>
      <input
        type="range"
        data-timeline
        aria-label="Timeline"
        aria-valuetext={`Step ${step + 1} of ${run.length}, ${sweep === 0 ? 'set-up' : `sweep ${sweep}`}`}
        min={0}
        max={run.length - 1}
        value={step}
        onChange={(event) => seek(event.target.valueAsNumber)}
      />
    </div>
  );
}
