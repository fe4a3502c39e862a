import type { ReactNode } from 'react';
import { asRun, type TraceSummary, type View } from '../../viewer/worker/types.ts';
import { Explained } from './Explained.tsx';
import { MathText } from './MathText.tsx';
import styles from './Narration.module.css';

/** Names, and symbols such as R or QH, keep their capitals. */
const midSentence = (title: string): string =>
  title.replace(
    /^(?!Givens|Hessenberg|Householder|Wilkinson|Francis|Schur|Ritz)([A-Z](?=[a-z])|A(?= [a-z]))/,
    (capital) => capital.toLowerCase(),
  );

interface NarrationProps {
  view: View;
  run: TraceSummary;
  playing: boolean;
  /** Says nothing of what comes next. */
  discreet?: boolean;
  /** Said at the last frame, in place of the run's verdict. */
  ending?: string;
}

export function Narration({ view, run, playing, discreet, ending }: NarrationProps): ReactNode {
  const { frame, next } = view;
  const opensSweep = run.sweeps[frame.sweep - 1]?.frames.first === frame.index;
  return (
    <p className={styles.narration} data-testid="narration" aria-live={playing ? 'off' : 'polite'} aria-atomic="true">
      {opensSweep && frame.shift?.fallback && <span>{frame.shift.fallback} </span>}
      <strong>
        <Explained text={frame.title} />.
      </strong>{' '}
      <Explained text={frame.text} after={frame.title} />{' '}
      {discreet ? null : next || ending ? (
        <span className="muted">{next ? `Next: ${midSentence(next.title)}.` : ending}</span>
      ) : (
        <strong className={asRun(run)?.result.message ? 'bad' : 'good'}>
          <MathText text={run.ending} />
        </strong>
      )}
    </p>
  );
}
