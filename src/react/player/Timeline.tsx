import { memo, type ReactNode } from 'react';
import { stepWithin } from '../../viewer/state.ts';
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

/** A run, and the steps of it that the timeline spans. */
interface Stretch {
  run: TraceSummary;
  first: number;
  last: number;
}

/** How far along the timeline a frame begins. */
const shareAt = (frame: number, { first, last }: Stretch): number =>
  Math.min(1, Math.max(0, (frame - first) / (last + 1 - first)));

const Marks = memo(function Marks(stretch: Stretch): ReactNode {
  const { run, first, last } = stretch;
  const at = (frame: number): { left: string } => ({ left: percent(shareAt(frame, stretch)) });
  const inside = (frames: number[]): number[] => frames.filter((frame) => frame >= first && frame <= last);
  const few = (frames: number[]): number[] => thinned(inside(frames), last + 1 - first);
  const starts = run.sweeps.map(({ frames }) => frames.first);
  const gaps = inside(starts);
  const unusual = run.sweeps
    .filter(({ shift }) => shift.kind === 'exceptional' || shift.fallback)
    .map(({ frames }) => frames.first);
  return (
    <div className={styles.marks}>
      <span className={styles.setup} style={{ width: percent(shareAt(starts[0] ?? 0, stretch)) }} />
      {(gaps.length <= MAX_SEGMENTS ? gaps : inside(starts.slice(0, 1))).map((frame) => (
        <span key={frame} className={styles.gap} style={at(frame)} />
      ))}
      {few(run.deflations.map(({ frame }) => frame)).map((frame) => (
        <span key={frame} className={styles.deflation} style={at(frame + 0.5)} />
      ))}
      {few(unusual).map((frame) => (
        <span key={frame} className={styles.unusual} style={at(frame + 0.5)} />
      ))}
    </div>
  );
});

export function Timeline({ run, sweep }: { run: TraceSummary; sweep: number }): ReactNode {
  const { seek } = useViewer();
  const step = useViewerState((state) => state.step);
  const range = useViewerState((state) => state.range);
  const stretch = { run, first: stepWithin(0, run.length, range), last: stepWithin(run.length, run.length, range) };
  const { first, last } = run.sweeps[sweep - 1]?.frames ?? {
    first: 0,
    last: (run.sweeps[0]?.frames.first ?? run.length) - 1,
  };
  const [from, to] = [shareAt(first, stretch), shareAt(last + 1, stretch)];
  return (
    <div
      className={styles.timeline}
      title="Hatched: the set-up. Segments: sweeps. Triangles: deflations. Diamonds: exceptional shifts and fallbacks."
    >
      <div className={styles.track}>
        <span className={styles.past} style={{ width: percent(from) }} />
        <span className={styles.sweep} style={{ left: percent(from), width: percent(to - from) }} />
        <Marks {...stretch} />
        <span className={styles.thumb} style={{ left: percent(shareAt(step + 0.5, stretch)) }} />
      </div>
      <input
        type="range"
        data-timeline
        aria-label="Timeline"
        aria-valuetext={`Step ${step + 1} of ${run.length}, ${sweep === 0 ? 'set-up' : `sweep ${sweep}`}`}
        min={stretch.first}
        max={stretch.last}
        value={step}
        onChange={(event) => seek(event.target.valueAsNumber)}
      />
    </div>
  );
}
