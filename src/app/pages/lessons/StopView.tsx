import { type ReactNode, useEffect, useMemo, useRef, useState } from 'react';
import type { StopContent, StopSetting } from '../../../lessons/lesson.ts';
import { Diagram } from '../../../react/player/Diagram.tsx';
import { Narration } from '../../../react/player/Narration.tsx';
import { keepFocus } from '../../../react/player/Transport.tsx';
import { openChase } from '../../state/address.ts';
import { LessonPanels } from './LessonPanels.tsx';
import { Prediction } from './Prediction.tsx';
import { Prose, Title } from './Prose.tsx';
import { useLiveRun } from './use-live-run.ts';

/** A longer stretch is jumped rather than played. */
const MAX_PLAYED_STEPS = 60;
/** Less than this below the edge of a card is only its buttons. */
const MARGIN_PIXELS = 56;

/** Scrolls on by most of a screen. False if nothing is hidden below. */
function showMore(element: HTMLElement | null): boolean {
  const hidden = element ? element.scrollHeight - element.clientHeight - element.scrollTop : 0;
  if (hidden <= MARGIN_PIXELS) return false;
  element?.scrollBy(0, 0.8 * element.clientHeight);
  return true;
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
  const article = useRef<HTMLElement>(null);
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
  const { maxSweeps } = stop.spec.options;
  // A run that the lesson cuts short has not failed.
  const ending =
    maxSweeps === live?.run.sweeps.length && maxSweeps ? `We stop here, after sweep ${maxSweeps}.` : undefined;
  const pause = Math.max(250, Math.min(1100, 8000 / stretch));
  useEffect(() => {
    const timer = playing && step < until ? setTimeout(() => setStep(step + 1), pause) : undefined;
    return () => clearTimeout(timer);
  }, [playing, step, until, pause]);

  // A slide clicker sends Page Down and Page Up, or the arrows. Forwards, it does whatever is left to do at this stop.
  useEffect(() => {
    const forwards = (): void => {
      if (showMore(article.current)) return;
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
      <article ref={article} className="card lesson-text">
        {heading}
        <Title>{stop.title}</Title>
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
            <Narration
              view={live.view}
              run={live.run}
              playing={playing && step < until}
              discreet={guessing}
              ending={ending}
            />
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
              onClick={() => openChase({ spec: stop.spec, step, reference: stop.rival, numbers: stop.numbers })}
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
