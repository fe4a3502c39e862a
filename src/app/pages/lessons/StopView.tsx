import { memo, type ReactNode, useEffect, useRef, useState } from 'react';
import { useStore } from 'zustand';
import type { StopContent, StopSetting } from '../../../lessons/shared/lesson.ts';
import { useKeys } from '../../../react/hooks/use-keys.ts';
import { useNewViewer, ViewerProvider, WhenShown } from '../../../react/hooks/viewer.tsx';
import { Player } from '../../../react/player/Player.tsx';
import { keepFocus } from '../../../react/player/Transport.tsx';
import { Analysis } from '../../panels/Analysis.tsx';
import { openChase } from '../../ui/navigation.ts';
import styles from './lessons.module.css';
import { Prediction } from './Prediction.tsx';
import { Prose, Title } from './Prose.tsx';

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

const StopPanels = memo(Analysis);

/** What a link keeps of a visit to a stop. */
export interface Progress {
  step?: number;
  answer?: number;
}

interface StopViewProps {
  stop: StopSetting;
  content: StopContent;
  /** Where to begin, if not at the stop's own first step. */
  resumed?: Progress;
  /** "Lesson · 2 of 5" */
  heading: ReactNode;
  isLast: boolean;
  onProgress(progress: Progress): void;
  onMove(by: 1 | -1): void;
}

export function StopView({ stop, content, resumed, heading, isLast, onProgress, onMove }: StopViewProps): ReactNode {
  const { spec, numbers = false, reference, side = 'lower', panels } = stop;
  const { step: first, until = first, text, question } = content;
  const stretch = until - first;
  const jumps = stretch > MAX_PLAYED_STEPS;
  const marks = numbers ? 'numbers' : 'sizes';
  const viewer = useNewViewer({
    marks,
    reference,
    settings: { side },
    speed: Math.max(0.9, Math.min(4, stretch / 8)),
  });
  const [start] = useState(resumed?.step ?? first);
  const opening = useRef<Promise<unknown>>(undefined);
  useEffect(() => {
    opening.current = viewer.open(spec, { step: start });
  }, [viewer, spec, start]);

  const step = useStore(viewer, (state) => (state.shown ? state.step : start));
  const sweeps = useStore(viewer, (state) => state.shown?.run.sweeps.length);
  const error = useStore(viewer, (state) => state.error);
  const [answer, setAnswer] = useState(() => {
    const linked = resumed?.answer ?? Number.NaN;
    return question && linked < question.options.length ? linked : undefined;
  });
  useEffect(() => onProgress({ step: step === first ? undefined : step, answer }), [onProgress, step, first, answer]);

  const play = async (): Promise<void> => {
    // The text is there a moment before the run.
    await opening.current;
    if (jumps) return viewer.seek(until);
    if (step < first || step >= until) viewer.seek(first);
    viewer.play(until);
  };
  const reveal = (option: number): void => {
    setAnswer(option);
    if (step < until) play();
  };
  // The ghost and the word on the next step would give the answer away.
  const guessing = question !== undefined && answer === undefined;

  // A slide clicker sends Page Down and Page Up, or the arrows. Forwards, it does whatever is left to do at this stop.
  const article = useRef<HTMLElement>(null);
  const forwards = (): void => {
    if (showMore(article.current)) return;
    if (guessing) reveal(-1);
    else if (step >= until) onMove(1);
    else viewer.seek(viewer.getState().playing || jumps ? until : step + 1);
  };
  const backwards = (): void => (step > first ? viewer.seek(jumps ? first : step - 1) : onMove(-1));
  useKeys({ PageDown: forwards, ArrowRight: forwards, PageUp: backwards, ArrowLeft: backwards });

  const controls = (
    <div className={styles.buttons}>
      <button type="button" onMouseDown={keepFocus} onClick={() => viewer.stepBy('operation', -1)}>
        Step back
      </button>
      <button type="button" onMouseDown={keepFocus} onClick={() => viewer.stepBy('operation', 1)}>
        Step
      </button>
      {stretch > 0 && (
        <button type="button" onMouseDown={keepFocus} onClick={play}>
          {jumps ? 'Skip ahead' : 'Play this part'}
        </button>
      )}
      <button type="button" className="link" onClick={() => openChase({ spec, step, reference, marks })}>
        Open in the full page
      </button>
    </div>
  );
  // A run that the lesson cuts short has not failed.
  const ending = sweeps && sweeps === spec.options.maxSweeps ? `We stop here, after sweep ${sweeps}.` : undefined;
  return (
    <main className={styles.lesson} data-panels={Boolean(panels?.length)}>
      <article ref={article} className={`card ${styles.text}`}>
        {heading}
        <Title>{stop.title}</Title>
        <Prose text={text} />
        {question && <Prediction question={question} answer={answer} onAnswer={reveal} />}
        {error && (
          <p className="bad" role="alert">
            {error}
          </p>
        )}
        <div className={styles.buttons}>
          <button type="button" onClick={() => onMove(-1)}>
            Back
          </button>
          <button type="button" className="primary" onClick={() => onMove(1)}>
            {isLast ? 'Finish' : 'Next'}
          </button>
        </div>
      </article>
      <div className={styles.views}>
        <ViewerProvider viewer={viewer}>
          <div className={styles.stage}>
            <Player keys="none" discreet={guessing} ending={ending} controls={controls} />
          </div>
          {panels && (
            <div data-testid="stop-panels">
              <WhenShown>
                <StopPanels panels={panels} />
              </WhenShown>
            </div>
          )}
        </ViewerProvider>
      </div>
    </main>
  );
}
