import { type D3DragEvent, drag } from 'd3-drag';
import { select } from 'd3-selection';
import { type ReactNode, useEffect, useEffectEvent, useRef } from 'react';
import { arrowStep } from './arrow-step.ts';
import styles from './Handle.module.css';
import { useArea } from './marks.tsx';
import type { Point } from './symbols.ts';

interface HandleProps {
  at: Point;
  label: string;
  /** Where it is, in words. */
  valueText?: string;
  colour?: string;
  onMove(point: Point): void;
  /** For a point that is held to a curve. By default, an arrow key moves it a few pixels. */
  onStep?(step: Point): void;
}

const KEY_PIXELS = 4;

/** A point of a plot that is dragged by pointer or touch, or moved by the arrow keys. */
export function Handle({ at, label, valueText, colour = 'var(--ink)', onMove, onStep }: HandleProps): ReactNode {
  const { x, y } = useArea();
  const [left, top] = [x(at[0]), y(at[1])];
  const ref = useRef<SVGGElement>(null);
  const moveTo = (across: number, down: number): void => onMove([x.invert(across), y.invert(down)]);
  const grabbed = useEffectEvent(() => ({ x: left, y: top }));
  const dragged = useEffectEvent((event: D3DragEvent<SVGGElement, unknown, unknown>) => moveTo(event.x, event.y));
  useEffect(() => {
    if (!ref.current) return undefined;
    const behaviour = drag<SVGGElement, unknown>()
      .touchable(true)
      .subject(() => grabbed())
      .on('drag', (event) => dragged(event));
    const target = select(ref.current).call(behaviour);
    return () => void target.on('.drag', null);
  }, []);
  return (
    // biome-ignore lint/a11y/useSemanticElements: SVG has no button
    <g
      ref={ref}
      className={styles.handle}
      transform={`translate(${left.toFixed(2)} ${top.toFixed(2)})`}
      role="button"
      tabIndex={0}
      aria-roledescription="point that the arrow keys move"
      aria-label={valueText ? `${label}: ${valueText}` : label}
      onKeyDown={(event) => {
        const step = arrowStep(event);
        if (step && onStep) onStep(step);
        else if (step) moveTo(left + KEY_PIXELS * step[0], top - KEY_PIXELS * step[1]);
      }}
    >
      <circle r={16} fill="none" />
      <circle r={6} fill="var(--card)" stroke={colour} strokeWidth={2} />
    </g>
  );
}
