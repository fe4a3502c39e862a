import { type ComponentProps, type ReactNode, useLayoutEffect, useMemo, useRef, useState } from 'react';
import { boundsOf } from '../../../diagram/margins.ts';
import type { Point, Scene } from '../../../diagram/scene.ts';
import type { Selection } from '../../../diagram/selection.ts';
import { UNIT } from '../../../diagram/svg.ts';
import { Diagram, type DiagramView } from '../../../react/player/Diagram.tsx';
import styles from './workbench.module.css';

const TYPE_PIXELS = 9.3;
/** Pixels to a row: the least at which symbols are drawn, and what numbers need. */
const [LEAST_UNIT, AMPLE_UNIT] = [18, 32];
/** A large board shrinks towards this height, in pixels, before it scrolls. */
const HEIGHT = 490;
/** Pixels between what is kept in sight and the edge. */
const CLEARANCE = 70;

/** Pixels to a row. The margins grow as the picture shrinks, so each size is tried in turn. */
function unitFor(scene: Scene, width: number): number {
  if (scene.marks === 'numbers') return AMPLE_UNIT;
  for (let unit = AMPLE_UNIT; unit > LEAST_UNIT; unit--) {
    const { left, top, right, bottom } = boundsOf({ ...scene, leastType: TYPE_PIXELS / unit });
    if (unit * (right - left) <= width && unit * (bottom - top) <= HEIGHT) return unit;
  }
  return LEAST_UNIT;
}

function placeOf({ rotations, blocks }: Scene, selection: Selection | undefined): Point | undefined {
  if (selection?.kind === 'rotation') return rotations.find(({ id }) => id === selection.id);
  if (selection?.kind !== 'entry') return undefined;
  const entries = blocks.find(({ id }) => id === selection.block)?.entries;
  return entries?.find(({ row, column }) => row === selection.row && column === selection.column);
}

function scrollToShow(box: HTMLElement, place: Point): void {
  const toScreen = box.querySelector('svg')?.getScreenCTM() ?? undefined;
  const { x, y } = new DOMPoint(place.x * UNIT, place.y * UNIT).matrixTransform(toScreen);
  const { left, top, right, bottom } = box.getBoundingClientRect();
  const beyond = (at: number, from: number, to: number): number =>
    Math.min(0, at - from - CLEARANCE) + Math.max(0, at - to + CLEARANCE);
  box.scrollBy(beyond(x, left, right), beyond(y, top, bottom));
}

interface WholeDiagramProps extends Omit<ComponentProps<'div'>, 'onSelect'> {
  view: DiagramView;
  duration: number;
  /** It is kept in sight. */
  selection?: Selection;
  onSelect?(selection: Selection | undefined): void;
}

/** A diagram with all its rows and with legible type. It scrolls where it does not fit. */
export function WholeDiagram({ view, duration, selection, onSelect, ...sheet }: WholeDiagramProps): ReactNode {
  const scroller = useRef<HTMLDivElement>(null);
  const [width, setWidth] = useState(Number.POSITIVE_INFINITY);
  useLayoutEffect(() => {
    const observer = new ResizeObserver(([{ contentRect }]) => setWidth(contentRect.width));
    if (scroller.current) observer.observe(scroller.current);
    return () => observer.disconnect();
  }, []);
  const unit = unitFor(view.scene, width);
  const fitted = useMemo(() => ({ ...view, scene: { ...view.scene, leastType: TYPE_PIXELS / unit } }), [view, unit]);
  const { left, top, right, bottom } = boundsOf(fitted.scene);
  const size = { minWidth: unit * (right - left), minHeight: unit * (bottom - top) };
  useLayoutEffect(() => {
    const place = placeOf(fitted.scene, selection);
    if (place && scroller.current) scrollToShow(scroller.current, place);
  }, [fitted, selection]);
  return (
    <div ref={scroller} className={styles.picture} data-wide={size.minWidth > width || undefined}>
      <div {...sheet} style={size}>
        {/* A chosen rotation is coloured, and needs no frame. */}
        <Diagram
          view={fitted}
          duration={duration}
          selection={selection?.kind === 'entry' ? selection : undefined}
          onSelect={onSelect}
        />
      </div>
    </div>
  );
}
