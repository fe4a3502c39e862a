import { select } from 'd3-selection';
import { type D3ZoomEvent, type ZoomBehavior, zoom, zoomIdentity } from 'd3-zoom';
import { useEffect, useRef, useState } from 'react';
import type { Point } from './symbols.ts';

/** A magnification, and the offsets of the magnified picture as shares of the area's width and height. */
export interface Zoom {
  k: number;
  x: number;
  y: number;
}

export interface ZoomActions {
  magnify(factor: number): void;
  /** Looks further right and further up, by these many steps. */
  pan(steps: Point): void;
  reset(): void;
}

const PAN_STEP = 0.2;
const WHOLE: Zoom = { k: 1, x: 0, y: 0 };
const MAX_ZOOM = 100;

/** The wheel and one finger go on scrolling the page. Dragging pans, once there is something to pan. */
function isGesture(event: WheelEvent | TouchEvent | MouseEvent, zoomed: boolean): boolean {
  if (event.type === 'wheel') return event.ctrlKey || event.metaKey;
  if ('touches' in event) return zoomed || event.touches.length > 1;
  return zoomed && event.type === 'mousedown' && event.button === 0;
}

/**
 * Zoom and pan over the element that gets `ref`. Another `subject` is shown whole again. A button magnifies around
 * `focus`, a share of the whole width, if that is in sight.
 */
export function useZoom(width: number, height: number, subject: unknown, focus?: number) {
  const [element, ref] = useState<SVGGElement | null>(null);
  const [state, setState] = useState({ subject, zoom: WHOLE });
  const attached = useRef<ZoomBehavior<SVGGElement, unknown>>(undefined);
  const latest = useRef(state);

  useEffect(() => {
    if (!element) return undefined;
    if (latest.current.subject !== subject) latest.current = { subject, zoom: WHOLE };
    const { k, x, y } = latest.current.zoom;
    // biome-ignore format: two corners
    const extent: [[number, number], [number, number]] = [[0, 0], [width, height]];
    const behaviour = zoom<SVGGElement, unknown>()
      .extent(extent)
      .translateExtent(extent)
      .scaleExtent([1, MAX_ZOOM])
      .clickDistance(3)
      .duration(0)
      .wheelDelta(({ deltaY, deltaMode }: WheelEvent) => Math.max(-0.5, Math.min(0.5, -deltaY / (deltaMode ? 6 : 50))))
      .filter((event) => isGesture(event, latest.current.zoom.k > 1));
    const target = select(element).call(behaviour);
    target.call(behaviour.transform, zoomIdentity.translate(x * width, y * height).scale(k));
    behaviour.on('zoom', ({ transform }: D3ZoomEvent<SVGGElement, unknown>) => {
      latest.current = { subject, zoom: { k: transform.k, x: transform.x / width, y: transform.y / height } };
      setState(latest.current);
    });
    attached.current = behaviour;
    return () => void target.on('.zoom', null);
  }, [element, width, height, subject]);

  const actions: ZoomActions = {
    magnify(factor) {
      const { k, x } = latest.current.zoom;
      const share = focus === undefined ? -1 : x + k * focus;
      const around: Point = [width * (share >= 0 && share <= 1 ? share : 0.5), height / 2];
      if (element) attached.current?.scaleBy(select(element), factor, around);
    },
    pan([right, up]) {
      const step = PAN_STEP / latest.current.zoom.k;
      if (element) attached.current?.translateBy(select(element), -right * step * width, up * step * height);
    },
    reset() {
      if (element) attached.current?.transform(select(element), zoomIdentity);
    },
  };

  return { ref, zoom: state.subject === subject ? state.zoom : WHOLE, actions };
}
