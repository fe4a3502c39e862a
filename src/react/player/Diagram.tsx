import {
  type CSSProperties,
  type PointerEvent,
  type ReactNode,
  useLayoutEffect,
  useMemo,
  useRef,
  useState,
} from 'react';
import { smallType } from '../../diagram/margins.ts';
import type { Transition } from '../../diagram/motion.ts';
import { spriteOf } from '../../diagram/paint.ts';
import type { Box, Scene } from '../../diagram/scene.ts';
import { paintSelection, type Selection, selectionAt } from '../../diagram/selection.ts';
import { UNIT, viewBoxOf } from '../../diagram/svg.ts';
import type { View } from '../../viewer/worker/types.ts';
import styles from './Diagram.module.css';
import { glide, motionsBetween, translation } from './glide.ts';
import { drawingOf, Shapes } from './Shapes.tsx';

/** Pixels to a row beyond which a small matrix is not blown up. */
const LARGEST_UNIT = 76;

/** A scene that was not fitted to its room keeps its type at 9 pixels, and overflows its parent if it must. */
function limitsOf({ left, top, right, bottom }: Box, scene: Scene): CSSProperties {
  const least = scene.leastType > 0 ? 0 : 9.1 / smallType(scene);
  return {
    minWidth: least * (right - left),
    minHeight: least * (bottom - top),
    maxHeight: LARGEST_UNIT * (bottom - top),
  };
}

export interface DiagramView extends Pick<View, 'scene' | 'next'> {
  frame: Pick<View['frame'], 'index' | 'title'>;
  /** How it was reached from the view before, where that one could not know what would come next. */
  arrival?: Transition;
}

/** What gives another SVG in the same box the diagram's coordinates. */
export interface Canvas {
  viewBox: string;
  style: CSSProperties;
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
  /** Controls to lay over it. They cannot be inside, because it is one image to a screen reader. */
  overlay?(canvas: Canvas): ReactNode;
}

export function Diagram({ view, run, duration, selection, onSelect, overlay }: DiagramProps): ReactNode {
  const svg = useRef<SVGSVGElement>(null);
  const [views, setViews] = useState<{ before?: DiagramView; now: DiagramView; run: unknown }>({ now: view, run });
  if (views.now !== view) setViews({ before: views.run === run ? views.now : undefined, now: view, run });
  const drawing = drawingOf(view);
  const motions = useMemo(() => motionsBetween(views.before, views.now), [views]);

  useLayoutEffect(() => {
    if (matchMedia('(prefers-reduced-motion: reduce)').matches) return undefined;
    const animations = motions.flatMap((motion) => {
      const element = svg.current?.querySelector(`[data-rotation="${CSS.escape(motion.mover.id)}"]`);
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

  const { bounds } = drawing;
  const leaving = motions
    .filter(({ kind, mover }) => kind === 'leave' && !drawing.sprites.some(({ id }) => id === mover.id))
    .map(({ mover }) => spriteOf(mover, view.scene));
  const canvas = { viewBox: viewBoxOf(bounds), style: limitsOf(bounds, view.scene) };
  return (
    <>
      <svg
        ref={svg}
        className={styles.diagram}
        {...canvas}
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
      {overlay?.(canvas)}
    </>
  );
}
