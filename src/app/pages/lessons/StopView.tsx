import { type ReactNode, useEffect, useMemo, useRef, useState } from 'react';
import { useStore } from 'zustand';
import type { StopContent, StopSetting } from '../../../lessons/shared/lesson.ts';
import { useKeys } from '../../../react/hooks/use-keys.ts';
import { useNewViewer, ViewerProvider, WhenShown } from '../../../react/hooks/viewer.tsx';
import { keepFocus } from '../../../react/parts/keep-focus.ts';
import { Player } from '../../../react/player/Player.tsx';
import { Alert } from '../../ui/Alert.tsx';
import { isEmbedded } from '../../ui/embedding.ts';
import { ExportedFigure } from '../../ui/exportable.ts';
import { openChase } from '../../ui/navigation.ts';
import { GlossaryButton } from './Glossary.tsx';
import { Prediction } from './Prediction.tsx';
import { hasPicture, StopPanels } from './StopPanels.tsx';
import { Prose, Title } from './shared/Prose.tsx';
import { useClicker } from './shared/use-clicker.ts';
import styles from './stop.module.css';
import { TwinPlayer } from './TwinPlayer.tsx';
import { useFittedType } from './use-fitted-type.ts';

/** A longer stretch is jumped rather than played. */
const MAX_PLAYED_STEPS = 80;
/** Less than this below the edge of a card is only its buttons. */
const MARGIN_PIXELS = 56;

/** Scrolls on by most of a screen. False if nothing is hidden below. */
function showMore(element: HTMLElement | null): boolean {
  const hidden = element ? element.scrollHeight - element.clientHeight - element.scrollTop : 0;
  if (hidden <= MARGIN_PIXELS) return false;
  element?.scrollBy(0, 0.8 * element.clientHeight);
  return true;
}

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
  const { spec, numbers = false, reference, side = 'lower', panels, settings } = stop;
  const { step: first, until = first, text, question, twin } = content;
  const stretch = until - first;
  const jumps = stretch > MAX_PLAYED_STEPS;
  const marks = numbers ? 'numbers' : stop.symbols ? 'symbols' : 'sizes';
  const viewer = useNewViewer({
    marks,
    reference,
    settings: { side, ...settings },
    speed: Math.max(0.9, Math.min(4, stretch / 8)),
  });
  const [start] = useState(resumed?.step ?? first);
  const opening = useRef<Promise<unknown>>(undefined);
  useEffect(() => {
    opening.current = viewer.open(spec, { step: start });
  }, [viewer, spec, start]);

  const step = useStore(viewer, (state) => (state.shown ? state.step : start));
  const sweeps = useStore(viewer, (state) => state.shown?.run.sweeps.length);
  // Dragging a shift in a picture starts another run, of which the text does not speak.
  const shownSpec = useStore(viewer, (state) => state.shown?.spec ?? spec);
  const isChanged = JSON.stringify(shownSpec) !== JSON.stringify(spec);
  const cue = useMemo(
    () => (content.cue && !isChanged ? { ...content.cue, step: first } : undefined),
    [content.cue, first, isChanged],
  );
  const playing = useStore(viewer, (state) => state.playing);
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

  const article = useRef<HTMLElement>(null);
  useFittedType(article);
  // Forwards, a clicker does whatever is left to do at this stop. A press while it plays skips to the end of that.
  const forwards = (): void => {
    if (viewer.getState().playing) viewer.seek(until);
    else if (showMore(article.current)) return;
    else if (guessing) reveal(-1);
    else if (step < until) play();
    else onMove(1);
  };
  const backwards = (): void => (step > first ? viewer.seek(first) : onMove(-1));
  const stepOn = (by: 1 | -1): void => {
    if (by > 0 && guessing) reveal(-1);
    else if (by > 0 ? step >= until : step <= first) onMove(by);
    else viewer.seek(jumps ? (by > 0 ? until : first) : step + by);
  };
  useClicker((by) => (by > 0 ? forwards() : backwards()), stepOn);
  const togglePlaying = (): void => {
    if (playing) viewer.pause();
    else if (guessing) reveal(-1);
    else play();
  };
  useKeys(stretch > 0 ? { ' ': togglePlaying } : {});

  const controls = (
    <div className={`${styles.buttons} ${styles.controls}`}>
      <button type="button" onMouseDown={keepFocus} onClick={() => viewer.stepBy('operation', -1)}>
        Step back
      </button>
      <button type="button" onMouseDown={keepFocus} onClick={() => viewer.stepBy('operation', 1)}>
        Step
      </button>
      {stretch > 0 && (
        <button type="button" onMouseDown={keepFocus} onClick={playing ? viewer.pause : play}>
          {jumps ? 'Skip ahead' : playing ? 'Pause' : 'Play this part'}
        </button>
      )}
      {!isEmbedded && (
        <button
          type="button"
          className="link"
          aria-label="Open in the full page"
          onClick={() => openChase({ spec: shownSpec, step, reference, marks })}
        >
          <span>Open in the </span>full page
        </button>
      )}
    </div>
  );
  // A run that the lesson cuts short has not failed.
  const ending = sweeps && sweeps === spec.options.maxSweeps ? `We stop here, after sweep ${sweeps}.` : undefined;
  return (
    <main
      className={styles.lesson}
      data-embedded={isEmbedded}
      data-panels={Boolean(panels?.length)}
      data-picture={hasPicture(panels)}
      data-twin={Boolean(twin)}
    >
      <article ref={article} className={`card ${styles.text}`}>
        {heading}
        <Title>{stop.title}</Title>
        <Prose text={text} after="" />
        {isChanged && (
          <p className="hint" role="status">
            You have changed the run, so its numbers differ from the text’s.{' '}
            <button type="button" className="link" onClick={() => viewer.open(spec, { step: first })}>
              Restore the lesson’s run
            </button>
          </p>
        )}
        {question && <Prediction question={question} answer={answer} onAnswer={reveal} />}
        <Alert>{error}</Alert>
        {isEmbedded ? (
          <div>
            <GlossaryButton />
          </div>
        ) : (
          <div className={styles.buttons}>
            <button type="button" onClick={() => onMove(-1)}>
              Back
            </button>
            <GlossaryButton />
            <button type="button" className="primary" onClick={() => onMove(1)}>
              {isLast ? 'Exercises' : 'Next'}
            </button>
          </div>
        )}
      </article>
      <div className={styles.views}>
        <ViewerProvider viewer={viewer}>
          <ExportedFigure name={twin?.names[0] ?? stop.title} cue={cue} />
          <div className={styles.stage}>
            {twin && <h3>{twin.names[0]}</h3>}
            <Player keys="none" discreet={guessing} ending={ending} controls={controls} flippable={!twin} cue={cue} />
          </div>
          {twin && <TwinPlayer twin={twin} marks={marks} done={step - first} foot={controls} />}
          {panels && (
            <div
              className={styles.panels}
              data-testid="stop-panels"
              data-conceals={guessing ? stop.conceals : undefined}
            >
              {guessing && stop.conceals === 'panels' && (
                <p className="hint">More appears here once you have answered.</p>
              )}
              <WhenShown>
                <StopPanels panels={panels} cuedAt={cue?.step} />
              </WhenShown>
            </div>
          )}
        </ViewerProvider>
      </div>
    </main>
  );
}
