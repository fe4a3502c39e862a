import { type ReactNode, useEffect, useMemo, useState } from 'react';
import type { Question, StopContent, StopSetting } from '../../lessons/lesson.ts';
import { Diagram } from '../stage/Diagram.tsx';
import { Narration } from '../stage/Narration.tsx';
import { keepFocus } from '../stage/Transport.tsx';
import { openChase } from '../state/address.ts';
import { LessonPanels } from './LessonPanels.tsx';
import { Inline, Prose } from './Prose.tsx';
import { useLiveRun } from './use-live-run.ts';

/** A longer stretch is jumped rather than played. */
const MAX_PLAYED_STEPS = 60;

/** `answer` is −1 if it was revealed without a guess. */
function Prediction({
  question: { prompt, options, explanation },
  answer,
  onAnswer,
}: {
  question: Question;
  answer?: number;
  onAnswer(option: number): void;
}): ReactNode {
  const answered = answer !== undefined;
  return (
    <fieldset className="prediction">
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
      <div role="status">
        {answered && (
          <Prose text={`${answer < 0 ? '' : options[answer].holds ? '**Yes.** ' : '**No.** '}${explanation}`} />
        )}
      </div>
    </fieldset>
  );
}

interface StopViewProps {
  stop: StopSetting;
  content: StopContent;
  /** "Lesson · 2 of 5" */
  heading: ReactNode;
  isLast: boolean;
  onMove(by: 1 | -1): void;
}

export function StopView({ stop, content, heading, isLast, onMove }: StopViewProps): ReactNode {
  const { step: first, until = first, text, question } = content;
  const [step, setStep] = useState(first);
  const [playing, setPlaying] = useState(false);
  const [answer, setAnswer] = useState<number>();
  const { live, error } = useLiveRun(stop.spec, step, stop.numbers ?? false);
  // The ghost and the word on the next step would give the answer away.
  const guessing = question !== undefined && answer === undefined;
  const view = useMemo(() => live && (guessing ? { ...live.view, next: undefined } : live.view), [live, guessing]);
  const stretch = until - first;
  const seek = (wanted: number): void => {
    setPlaying(false);
    setStep(Math.max(0, Math.min((live?.run.length ?? until + 1) - 1, wanted)));
  };
  const play = (): void => {
    setStep(stretch > MAX_PLAYED_STEPS ? until : step >= first && step < until ? step + 1 : first);
    setPlaying(true);
  };
  const reveal = (option: number): void => {
    setAnswer(option);
    if (step < until) play();
  };
  const pause = Math.max(250, Math.min(1100, 8000 / stretch));
  useEffect(() => {
    const timer = playing && step < until ? setTimeout(() => setStep(step + 1), pause) : undefined;
    return () => clearTimeout(timer);
  }, [playing, step, until, pause]);

  // A slide clicker sends Page Down and Page Up, or the arrows. Forwards, it does whatever is left to do at this stop.
  useEffect(() => {
    const forwards = (): void => {
      if (guessing) reveal(-1);
      else if (step >= until) onMove(1);
      else seek(playing || stretch > MAX_PLAYED_STEPS ? until : step + 1);
    };
    const backwards = (): void => (step > first ? seek(stretch > MAX_PLAYED_STEPS ? first : step - 1) : onMove(-1));
    const onKey = (event: KeyboardEvent): void => {
      const action = { PageDown: forwards, ArrowRight: forwards, PageUp: backwards, ArrowLeft: backwards }[event.key];
      const elsewhere = event.target instanceof Element && event.target.closest('dialog, input, textarea');
      if (!action || elsewhere || event.defaultPrevented || event.altKey) return;
      event.preventDefault();
      action();
    };
    addEventListener('keydown', onKey);
    return () => removeEventListener('keydown', onKey);
  });

  return (
    <main className="lesson" data-panels={Boolean(stop.panels?.length)}>
      <article className="card lesson-text">
        {heading}
        <h2>{stop.title}</h2>
        <Prose text={text} />
        {question && <Prediction question={question} answer={answer} onAnswer={reveal} />}
        <div className="lesson-buttons">
          <button type="button" onClick={() => onMove(-1)}>
            Back
          </button>
          <button type="button" className="primary" onClick={() => onMove(1)}>
            {isLast ? 'Finish' : 'Next'}
          </button>
        </div>
      </article>
      <div className="workspace">
        <section className="card stage" aria-label="Chase">
          {error && (
            <p className="bad" role="alert">
              {error}
            </p>
          )}
          <div className="stage-picture" data-testid="stage" data-step={live?.view.frame.index}>
            {view && <Diagram view={view} duration={Math.min(550, 0.75 * pause)} />}
          </div>
          {live ? (
            <Narration view={live.view} run={live.run} playing={playing && step < until} discreet={guessing} />
          ) : (
            <p className="narration" />
          )}
          <div className="lesson-buttons">
            <button type="button" onMouseDown={keepFocus} onClick={() => seek(step - 1)}>
              Step back
            </button>
            <button type="button" onMouseDown={keepFocus} onClick={() => seek(step + 1)}>
              Step
            </button>
            {stretch > 0 && (
              <button type="button" onMouseDown={keepFocus} onClick={play}>
                {stretch > MAX_PLAYED_STEPS ? 'Skip ahead' : 'Play this part'}
              </button>
            )}
            <button
              type="button"
              className="link"
              onClick={() => openChase({ spec: stop.spec, step, rival: stop.rival, numbers: stop.numbers })}
            >
              Open in the full page
            </button>
          </div>
        </section>
        {live && <LessonPanels stop={stop} live={live} onSeek={seek} />}
      </div>
    </main>
  );
}
