import type { ReactNode } from 'react';
import { asRun, type TraceSummary, type View } from '../worker/types.ts';
import { MathText } from './MathText.tsx';

interface NarrationProps {
  view: View;
  run: TraceSummary;
  playing: boolean;
  /** Says nothing of what comes next. */
  discreet?: boolean;
}

export function Narration({ view, run, playing, discreet }: NarrationProps): ReactNode {
  const { frame, next } = view;
  const opensSweep = run.sweeps[frame.sweep - 1]?.frames.first === frame.index;
  return (
    <p className="narration" data-testid="narration" aria-live={playing ? 'off' : 'polite'} aria-atomic="true">
      {opensSweep && frame.shift?.fallback && <span>{frame.shift.fallback} </span>}
      <strong>{frame.title}.</strong> <MathText text={frame.text} />{' '}
      {discreet ? null : next ? (
        <span className="muted">Next: {next.title.charAt(0).toLowerCase() + next.title.slice(1)}.</span>
      ) : (
        <strong className={asRun(run)?.result.message ? 'bad' : 'good'}>
          <MathText text={run.ending} />
        </strong>
      )}
    </p>
  );
}
