import { select } from 'd3-selection';
import { type D3ZoomEvent, zoom, zoomIdentity } from 'd3-zoom';
import { useEffect, useRef, useState } from 'react';

/** A magnification, and the offsets of the magnified picture as shares of the area's width and height. */
export interface Zoom {
  k: number;
  x: number;
  y: number;
}

const WHOLE: Zoom = { k: 1, x: 0, y: 0 };
const MAX_ZOOM = 100;

/** The wheel and one finger go on scrolling the page. Dragging pans, once there is something to pan. */
function isGesture(event: WheelEvent | TouchEvent | MouseEvent, zoomed: boolean): boolean {
  if (event.type === 'wheel') return event.ctrlKey || event.metaKey;
  if ('touches' in event) return zoomed || event.touches.length > 1;
  return zoomed && event.type === 'mousedown' && event.button === 0;
}

/** Zoom and pan over the element that gets `ref`. Another `subject` is shown whole again. */
export function useZoom(width: number, height: number, subject: unknown) {
  const [element, ref] = useState<SVGGElement | null>(null);
  const [state, setState] = useState({ subject, zoom: WHOLE });
  const [resets, setResets] = useState(0);
  const latest = useRef(state);

  // biome-ignore lint/correctness/useExhaustiveDependencies: a reset starts the behaviour afresh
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
      .wheelDelta(({ deltaY, deltaMode }: WheelEvent) => Math.max(-0.5, Math.min(0.5, -deltaY / (deltaMode ? 6 : 50))))
      .filter((event) => isGesture(event, latest.current.zoom.k > 1));
    const target = select(element).call(behaviour);
    target.call(behaviour.transform, zoomIdentity.translate(x * width, y * height).scale(k));
    behaviour.on('zoom', ({ transform }: D3ZoomEvent<SVGGElement, unknown>) => {
      latest.current = { subject, zoom: { k: transform.k, x: transform.x / width, y: transform.y / height } };
      setState(latest.current);
    });
    return () => void target.on('.zoom', null);
  }, [element, width, height, subject, resets]);

  function reset(): void {
    latest.current = { subject, zoom: WHOLE };
    setState(latest.current);
    setResets(resets + 1);
  }

  return { ref, zoom: state.subject === subject ? state.zoom : WHOLE, reset };
}
