import type { ReactNode } from 'react';
import { asRun, type TraceSummary, type View } from '../worker/types.ts';
import { MathText } from './MathText.tsx';

export function Narration({ view, run, playing }: { view: View; run: TraceSummary; playing: boolean }): ReactNode {
  const { frame, next } = view;
  const opensSweep = run.sweeps[frame.sweep - 1]?.frames.first === frame.index;
  return (
    <p className="narration" data-testid="narration" aria-live={playing ? 'off' : 'polite'} aria-atomic="true">
      {opensSweep && frame.shift?.fallback && <span>{frame.shift.fallback} </span>}
      <strong>{frame.title}.</strong> <MathText text={frame.text} />{' '}
      {next ? (
        <span className="muted">Next: {next.title.charAt(0).toLowerCase() + next.title.slice(1)}.</span>
      ) : (
        <strong className={asRun(run)?.result.message ? 'bad' : 'good'}>
          <MathText text={run.ending} />
        </strong>
      )}
    </p>
  );
}
