import { type ReactNode, useState } from 'react';
import { keepFocus } from '../../parts/keep-focus.ts';
import { MathText } from '../../player/MathText.tsx';
import styles from './parts.module.css';
import { useGlide } from './use-glide.ts';

interface SmallStepsProps {
  /** One for each small step. Symbols stand between dollar signs. */
  captions: string[];
  /** What the button that leaves the first small step says. */
  invitation?: string;
  /** Given while the reader has moved something. It puts the run's own numbers back, as does any small step. */
  onReset?: (() => void) | false;
  /** `glide` follows `step` smoothly. */
  children(step: number, glide: number): ReactNode;
}

/** A caption, a picture, and buttons that go through small steps of its own. The run stays where it is. */
export function SmallSteps({ captions, invitation, onReset, children }: SmallStepsProps): ReactNode {
  const [chosen, setChosen] = useState(0);
  const last = captions.length - 1;
  const step = Math.min(chosen, last);
  const glide = useGlide(step);
  const go = (to: number): void => {
    if (onReset) onReset();
    setChosen(to);
  };
  return (
    <div className={styles.steps}>
      <p className={styles.caption} aria-live={step > 0 ? 'polite' : 'off'}>
        <MathText text={captions[step]} />
      </p>
      <div className={styles.body}>{children(step, glide)}</div>
      <div className={styles.stepper}>
        {last > 0 && (
          <>
            <button
              type="button"
              className="stays-focusable"
              aria-label="Small step backwards"
              aria-disabled={step === 0}
              onMouseDown={keepFocus}
              onClick={() => go(Math.max(0, step - 1))}
            >
              ‹
            </button>
            <button
              type="button"
              data-testid="small-step"
              onMouseDown={keepFocus}
              onClick={() => go(step < last ? step + 1 : 0)}
            >
              {step === last ? 'Start again' : `${(step === 0 && invitation) || 'Go on'} ›`}
            </button>
            <span>
              {step + 1} of {last + 1}
            </span>
          </>
        )}
        {onReset && (
          <button type="button" onMouseDown={keepFocus} onClick={onReset}>
            Put back
          </button>
        )}
      </div>
    </div>
  );
}
