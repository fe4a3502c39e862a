import { type CSSProperties, type KeyboardEvent, type MouseEvent, type ReactNode, useRef } from 'react';
import { keepFocus } from '../parts/keep-focus.ts';
import { arrowStep } from './arrow-step.ts';
import styles from './Plot.module.css';
import type { ZoomActions } from './use-zoom.ts';

const ADVICE = 'Zoom in. You can also pinch, or hold Ctrl and turn the wheel. Drag to pan, or use the arrow keys here.';
const FACTORS: Record<string, number | undefined> = { '+': 2, '=': 2, '-': 1 / 2 };

interface ZoomButtonsProps {
  title: string;
  zoomed: boolean;
  actions: ZoomActions;
  place: CSSProperties;
}

/** Shows that a plot zooms, and lets a keyboard or one finger do it. */
export function ZoomButtons({ title, zoomed, actions, place }: ZoomButtonsProps): ReactNode {
  const magnifier = useRef<HTMLButtonElement>(null);

  function onKeyDown(event: KeyboardEvent): void {
    if (event.ctrlKey || event.metaKey) return;
    const factor = FACTORS[event.key];
    const step = zoomed ? arrowStep(event) : undefined;
    if (step) actions.pan(step);
    if (!factor) return;
    event.preventDefault();
    magnifier.current?.focus();
    actions.magnify(factor);
  }

  function reset({ currentTarget }: MouseEvent): void {
    if (currentTarget.matches(':focus')) magnifier.current?.focus();
    actions.reset();
  }

  const shared = { onKeyDown, onMouseDown: keepFocus };
  return (
    <div className={styles.zoom} style={place}>
      <button
        type="button"
        ref={magnifier}
        {...shared}
        aria-label={`Magnify ${title}`}
        title={ADVICE}
        onClick={() => actions.magnify(2)}
      />
      {zoomed && (
        <button type="button" {...shared} onClick={reset}>
          Reset zoom
        </button>
      )}
    </div>
  );
}
