import { type PointerEvent, type ReactNode, useLayoutEffect, useMemo, useRef, useState } from 'react';
import type { Transition } from '../../diagram/motion.ts';
import { paint, spriteOf } from '../../diagram/paint.ts';
import type { Box } from '../../diagram/scene.ts';
import { paintSelection, type Selection, selectionAt } from '../../diagram/selection.ts';
import { UNIT, viewBoxOf } from '../../diagram/svg.ts';
import type { View } from '../../viewer/worker/types.ts';
import styles from './Diagram.module.css';
import { glide, motionsBetween, translation } from './glide.ts';
import { Shapes } from './Shapes.tsx';

const MIN_HEIGHT = 7.2;

/** Keeps a small matrix from being blown up. */
function atLeastMinimum(bounds: Box): Box {
  const spare = Math.max(0, MIN_HEIGHT - (bounds.bottom - bounds.top)) / 2;
  return { ...bounds, top: bounds.top - spare, bottom: bounds.bottom + spare };
}

export interface DiagramView extends Pick<View, 'scene' | 'next'> {
  frame: Pick<View['frame'], 'index' | 'title'>;
  /** How it was reached from the view before, where that one could not know what would come next. */
  arrival?: Transition;
}

interface DiagramProps {
  view: DiagramView;
  /** Nothing glides from the views of one run to those of another. */
  run?: unknown;
  /** Of a glide, in milliseconds. */
  duration: number;
  selection?: Selection;
  /** Called with nothing for a click on nothing. */
  onSelect?(selection: Selection | undefined): void;
}

export function Diagram({ view, run, duration, selection, onSelect }: DiagramProps): ReactNode {
  const svg = useRef<SVGSVGElement>(null);
  const [views, setViews] = useState<{ before?: DiagramView; now: DiagramView; run: unknown }>({ now: view, run });
  if (views.now !== view) setViews({ before: views.run === run ? views.now : undefined, now: view, run });
  const drawing = useMemo(() => paint(view.scene, view.next?.transition), [view]);
  const motions = useMemo(() => motionsBetween(views.before, views.now), [views]);

  useLayoutEffect(() => {
    if (matchMedia('(prefers-reduced-motion: reduce)').matches) return undefined;
    const animations = motions.flatMap((motion) => {
      const element = svg.current?.querySelector(`[data-rotation="${CSS.escape(motion.rotation.id)}"]`);
      return element ? [glide(element, motion, duration)] : [];
    });
    return () => {
      for (const animation of animations) animation.cancel();
    };
  }, [motions, duration]);

  const pick = (event: PointerEvent<SVGSVGElement>): void => {
    const { x, y } = new DOMPoint(event.clientX, event.clientY).matrixTransform(
      event.currentTarget.getScreenCTM()?.inverse(),
    );
    onSelect?.(selectionAt(view.scene, { x: x / UNIT, y: y / UNIT }));
  };

  const bounds = atLeastMinimum(drawing.bounds);
  const leaving = motions
    .filter(({ kind, rotation }) => kind === 'leave' && !drawing.sprites.some(({ id }) => id === rotation.id))
    .map(({ rotation }) => spriteOf(rotation, view.scene));
  return (
    <svg
      ref={svg}
      className={styles.diagram}
      viewBox={viewBoxOf(bounds)}
      data-marks={view.scene.marks}
      onPointerDown={onSelect && pick}
      role="img"
      aria-label={`Diagram after step ${view.frame.index + 1}: ${view.frame.title}`}
    >
      <Shapes shapes={drawing.background} />
      {[...drawing.sprites, ...leaving].map((sprite, i) => (
        <g
          key={sprite.id}
          data-rotation={sprite.id}
          style={{ transform: translation(sprite.x, sprite.y), opacity: i < drawing.sprites.length ? 1 : 0 }}
        >
          <Shapes shapes={sprite.shapes} />
        </g>
      ))}
      {selection && <Shapes shapes={paintSelection(view.scene, selection)} />}
    </svg>
  );
}
