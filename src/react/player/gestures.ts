import { type D3DragEvent, drag } from 'd3-drag';
import { select } from 'd3-selection';
import { type D3ZoomEvent, zoom, zoomIdentity } from 'd3-zoom';
import { lengthOf } from '../../diagram/scene.ts';
import { MAX_WINDOW_ROWS, MIN_WINDOW_ROWS } from '../../formats/link.ts';
import type { Viewer } from '../../viewer/viewer.ts';

const clamp = (value: number, least: number, most: number): number =>
  Math.max(least, Math.min(most, Math.round(value)));

/** As pointers measure it, which differs from its own height in a slide that is scaled. */
const heightOnScreen = (element: Element): number => element.getBoundingClientRect().height;

/** A plain wheel and a single finger are left to scroll the page. */
function isZoomGesture(event: MouseEvent | TouchEvent): boolean {
  if ('touches' in event) return event.touches.length > 1;
  return event.type === 'wheel' ? event.ctrlKey : event.type === 'mousedown' && event.button === 0;
}

/** Dragging the picture pans its rows, and pinching it zooms. */
export function zoomPicture(element: HTMLElement, { getState, setViewport }: Viewer): () => void {
  let start = { transform: zoomIdentity, scene: getState().view?.scene };
  const behaviour = zoom<HTMLElement, unknown>()
    .filter(isZoomGesture)
    .on('start', ({ transform }: D3ZoomEvent<HTMLElement, unknown>) => {
      start = { transform, scene: getState().view?.scene };
    })
    .on('zoom', ({ transform }: D3ZoomEvent<HTMLElement, unknown>) => {
      if (!start.scene) return;
      const { window, size } = start.scene;
      const before = lengthOf(window);
      const isZoomed = transform.k !== start.transform.k;
      const rows = isZoomed
        ? clamp((before * start.transform.k) / transform.k, MIN_WINDOW_ROWS, MAX_WINDOW_ROWS)
        : before;
      const top = start.transform.applyY(transform.invertY(0)) / heightOnScreen(element);
      const first = clamp(window.first + top * before, 0, Math.max(0, size - rows));
      // A click that slips a little must not stop the window from following the operation.
      const now = getState().view?.scene.window ?? window;
      if (first !== now.first || Math.min(size, rows) !== lengthOf(now))
        setViewport({ first, ...(isZoomed && { rows }) });
    });
  select(element).call(behaviour);
  return () => select(element).on('.zoom', null);
}

/** Pressing or dragging on the track centres the window there. */
export function dragTrack(element: HTMLElement, { getState, setViewport }: Viewer): () => void {
  const behaviour = drag<HTMLElement, unknown>()
    .container(element)
    .on('start drag', ({ y }: D3DragEvent<HTMLElement, unknown, unknown>) => {
      const scene = getState().view?.scene;
      if (!scene) return;
      const rows = lengthOf(scene.window);
      setViewport({ first: clamp((scene.size * y) / heightOnScreen(element) - rows / 2, 0, scene.size - rows) });
    });
  select(element).call(behaviour);
  return () => select(element).on('.drag', null);
}
