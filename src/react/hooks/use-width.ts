import { type RefCallback, startTransition, useCallback, useState } from 'react';

/** Narrower than this, as while the page is being laid out, the margins of a plot would overlap. */
const MIN_WIDTH = 60;

/** An element's width in pixels, so that a plot can fill it without stretching its text. 0 until it is measured. */
export function useWidth(): [ref: RefCallback<HTMLElement>, width: number] {
  const [width, setWidth] = useState(0);
  const ref = useCallback((element: HTMLElement) => {
    // As a transition, so that the plots of a long run are drawn in slices.
    const observer = new ResizeObserver(() => startTransition(() => setWidth(element.clientWidth)));
    observer.observe(element);
    return () => observer.disconnect();
  }, []);
  return [ref, width < MIN_WIDTH ? 0 : width];
}
