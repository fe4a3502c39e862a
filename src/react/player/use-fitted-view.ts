import { type RefObject, useLayoutEffect, useState } from 'react';
import type { Room } from '../../diagram/scene.ts';
import type { View } from '../../viewer/worker/types.ts';
import { useViewer, useViewerState } from '../hooks/viewer.tsx';

/** Undefined while the element is hidden. */
function roomIn(element: HTMLElement | null): Room | undefined {
  const [width, height] = [element?.clientWidth, element?.clientHeight];
  return width && height ? { width, height } : undefined;
}

/**
 * Tells the viewer the element's size, and returns its view. The controls that come with the first view take some of
 * the room, so that view is held back until it has been laid out for what is left, or it would jump.
 */
export function useFittedView(element: RefObject<HTMLElement | null>): View | undefined {
  const { setRoom } = useViewer();
  const view = useViewerState((state) => state.view);
  const [hasFitted, setHasFitted] = useState(false);
  useLayoutEffect(() => {
    const observer = new ResizeObserver(() => {
      const room = roomIn(element.current);
      if (room) setRoom(room);
    });
    if (element.current) observer.observe(element.current);
    return () => observer.disconnect();
  }, [element, setRoom]);
  useLayoutEffect(() => {
    if (hasFitted || !view) return;
    const room = roomIn(element.current);
    if (room && (room.width !== view.room?.width || room.height !== view.room.height)) setRoom(room);
    else setHasFitted(true);
  }, [element, hasFitted, view, setRoom]);
  return hasFitted ? view : undefined;
}
