import { type ComponentProps, type ReactNode, useLayoutEffect, useMemo, useRef } from 'react';
import { flatten } from '../../../diagram/export/figure.ts';
import { paint } from '../../../diagram/paint.ts';
import type { Point, Scene } from '../../../diagram/scene.ts';
import { UNIT } from '../../../diagram/svg.ts';
import styles from './sandbox.module.css';

const SMALLEST_TYPE_PIXELS = 9.2;
/** Pixels between what is kept in sight and the edge. */
const CLEARANCE = 70;

/** The size in pixels at which the smallest type can still be read. */
function legibleSize(scene: Scene): { minWidth: number; minHeight: number } {
  const drawing = paint(scene);
  const { left, top, right, bottom } = drawing.bounds;
  const smallest = flatten(drawing).reduce((size, shape) => Math.min(size, shape.kind === 'text' ? shape.size : 1), 1);
  const row = SMALLEST_TYPE_PIXELS / smallest;
  return { minWidth: row * (right - left), minHeight: row * (bottom - top) };
}

interface WholeDiagramProps extends ComponentProps<'div'> {
  scene: Scene;
  /** The place in the scene to keep in sight. */
  focus?: Point;
}

/** Holds the diagram of a scene with all its rows, and scrolls where they do not fit. */
export function WholeDiagram({ scene, focus, ...sheet }: WholeDiagramProps): ReactNode {
  const scroller = useRef<HTMLDivElement>(null);
  const size = useMemo(() => legibleSize(scene), [scene]);
  useLayoutEffect(() => {
    const box = scroller.current;
    if (!box) return;
    box.toggleAttribute('data-wide', box.scrollWidth > box.clientWidth);
    const toScreen = box.querySelector('svg')?.getScreenCTM();
    if (!focus || !toScreen) return;
    const { x, y } = new DOMPoint(focus.x * UNIT, focus.y * UNIT).matrixTransform(toScreen);
    const { left, top, right, bottom } = box.getBoundingClientRect();
    const beyond = (at: number, from: number, to: number): number =>
      Math.min(0, at - from - CLEARANCE) + Math.max(0, at - to + CLEARANCE);
    box.scrollBy(beyond(x, left, right), beyond(y, top, bottom));
  }, [focus]);
  return (
    <div ref={scroller} className={styles.picture}>
      <div {...sheet} style={size} />
    </div>
  );
}
