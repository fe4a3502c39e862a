import { type D3DragEvent, drag } from 'd3-drag';
import { select } from 'd3-selection';
import { type ReactNode, type SVGProps, useEffect, useEffectEvent, useRef } from 'react';
import { arrowStep } from './arrow-step.ts';
import styles from './Handle.module.css';
import { useArea } from './marks.tsx';
import type { Point } from './symbols.ts';

/** Children, drawn round (0, 0), take the place of the usual ring. */
interface HandleProps extends SVGProps<SVGGElement> {
  at: Point;
  label: string;
  /** Where it is, in words. */
  valueText?: string;
  colour?: string;
  onMove(point: Point): void;
  /** For a point that is held to a curve. By default, an arrow key moves it a few pixels. */
  onStep?(step: Point): void;
  /** Told when a pointer takes hold of it, and when it lets go. */
  onHold?(held: boolean): void;
}

const KEY_PIXELS = 4;

/** A point of a plot that is dragged by pointer or touch, or moved by the arrow keys. */
export function Handle(props: HandleProps): ReactNode {
  const { at, label, valueText, colour = 'var(--ink)', onMove, onStep, onHold, children, ...others } = props;
  const { x, y } = useArea();
  const [left, top] = [x(at[0]), y(at[1])];
  const ref = useRef<SVGGElement>(null);
  const moveTo = (across: number, down: number): void => onMove([x.invert(across), y.invert(down)]);
  const grabbed = useEffectEvent(() => ({ x: left, y: top }));
  const dragged = useEffectEvent((event: D3DragEvent<SVGGElement, unknown, unknown>) =>
    event.type === 'drag' ? moveTo(event.x, event.y) : onHold?.(event.type === 'start'),
  );
  useEffect(() => {
    if (!ref.current) return undefined;
    const behaviour = drag<SVGGElement, unknown>()
      .touchable(true)
      .subject(() => grabbed())
      .on('start drag end', (event) => dragged(event));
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
      {...others}
    >
      <circle r={16} fill="none" />
      {children ?? <circle r={6} fill="var(--card)" stroke={colour} strokeWidth={2} />}
    </g>
  );
}
