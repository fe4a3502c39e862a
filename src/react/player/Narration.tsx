import { type ReactNode, type RefObject, useLayoutEffect, useRef } from 'react';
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

/** Keeps the height of the subject's longest sentence so far, since a diagram whose room changes cannot glide. */
function useSteadyHeight(subject: string, isEnding: boolean): RefObject<HTMLParagraphElement | null> {
  const paragraph = useRef<HTMLParagraphElement>(null);
  const measured = useRef({ subject, width: 0 });
  useLayoutEffect(() => {
    const element = paragraph.current;
    if (!element) return;
    const width = element.offsetWidth;
    if (measured.current.subject !== subject || measured.current.width !== width) element.style.minHeight = '';
    measured.current = { subject, width };
    // The verdict can be far longer than any step's sentence.
    if (!isEnding) element.style.minHeight = getComputedStyle(element).height;
  });
  return paragraph;
}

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
  // The runs of a drag are one subject.
  const paragraph = useSteadyHeight(`${run.description} ${run.listings.sweep?.title}`, !next);
  const result = asRun(run)?.result;
  // The last sentence of a singular run is its verdict already.
  const isSilent = discreet || (!next && result?.singular);
  const opensSweep = run.sweeps[frame.sweep - 1]?.frames.first === frame.index;
  return (
    <p
      ref={paragraph}
      className={styles.narration}
      data-testid="narration"
      aria-live={playing ? 'off' : 'polite'}
      aria-atomic="true"
    >
      {opensSweep && frame.shift?.fallback && <span>{frame.shift.fallback} </span>}
      <strong>
        <Explained text={frame.title} />.
      </strong>{' '}
      <Explained text={frame.text} after={frame.title} />{' '}
      {isSilent ? null : next || ending ? (
        <span className="muted">{next ? `Next: ${midSentence(next.title)}.` : ending}</span>
      ) : (
        <strong className={result?.message ? 'bad' : 'good'}>
          <MathText text={run.ending} />
        </strong>
      )}
    </p>
  );
}
