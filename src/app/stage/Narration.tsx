import type { ReactNode } from 'react';
import type { RunSummary, View } from '../worker/types.ts';
import { MathText } from './MathText.tsx';

function ending({ result }: RunSummary): string {
  if (result.status !== 'converged') return `The run did not converge. ${result.message}`;
  return `Done: ${result.eigenvalues.length} ${result.eigenvalues.length === 1 ? 'eigenvalue' : 'eigenvalues'} in ${result.sweeps} ${result.sweeps === 1 ? 'sweep' : 'sweeps'}.`;
}

export function Narration({ view, run, playing }: { view: View; run: RunSummary; playing: boolean }): ReactNode {
  const { frame, next } = view;
  const opensSweep = run.sweeps[frame.sweep - 1]?.frames.first === frame.index;
  return (
    <p className="narration" data-testid="narration" aria-live={playing ? 'off' : 'polite'} aria-atomic="true">
      {opensSweep && frame.shift?.fallback && <span>{frame.shift.fallback} </span>}
      <strong>{frame.title}.</strong> <MathText text={frame.text} />{' '}
      {next ? (
        <span className="muted">Next: {next.title.charAt(0).toLowerCase() + next.title.slice(1)}.</span>
      ) : (
        <strong className={run.result.status === 'converged' ? 'good' : 'bad'}>{ending(run)}</strong>
      )}
    </p>
  );
}
