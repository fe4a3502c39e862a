import { type ReactNode, useEffect, useRef } from 'react';
import type { Question } from '../../../lessons/shared/lesson.ts';
import { isEmbedded } from '../../ui/embedding.ts';
import { Inline, Prose } from './shared/Prose.tsx';
import styles from './stop.module.css';

/** `answer` is −1 if it was revealed without a guess. */
export function Prediction({
  question: { prompt, options, explanation },
  answer,
  onAnswer,
}: {
  question: Question;
  answer?: number;
  onAnswer(option: number): void;
}): ReactNode {
  const answered = answer !== undefined;
  const verdict = useRef<HTMLDivElement>(null);
  useEffect(() => {
    // An embed that opens with an answer must not scroll its host.
    if (answered && (!isEmbedded || document.hasFocus())) verdict.current?.scrollIntoView({ block: 'nearest' });
  }, [answered]);
  return (
    <fieldset className={styles.prediction}>
      <legend className="card-title">Predict, then step</legend>
      <Prose text={prompt} />
      {options.map(({ text, holds }, k) => (
        <button
          key={text}
          type="button"
          aria-disabled={answered}
          // Not every screen reader finds a name in MathML alone.
          aria-label={/^\$[^$]+\$$/.test(text) ? text.slice(1, -1) : undefined}
          data-verdict={answered && (holds ? 'right' : k === answer && 'wrong')}
          onClick={() => answered || onAnswer(k)}
        >
          {answered && (holds ? '✓ ' : k === answer && '✕ ')}
          <Inline text={text} />
        </button>
      ))}
      <div ref={verdict} role="status">
        {answered && (
          <Prose text={`${answer < 0 ? '' : options[answer].holds ? '**Yes.** ' : '**No.** '}${explanation}`} />
        )}
      </div>
    </fieldset>
  );
}
