import { type RefCallback, startTransition, use, useCallback, useState } from 'react';
import { PaperContext } from './paper.ts';

/** An element's size in pixels, so that a plot can fill it without stretching its text. 0 until it is measured. */
export function useSize(): [ref: RefCallback<HTMLElement>, size: { width: number; height: number }] {
  const [size, setSize] = useState(use(PaperContext) ?? { width: 0, height: 0 });
  const ref = useCallback((element: HTMLElement) => {
    // As a transition, so that the plots of a long run are drawn in slices.
    const observer = new ResizeObserver(() =>
      startTransition(() => setSize({ width: element.clientWidth, height: element.clientHeight })),
    );
    observer.observe(element);
    return () => observer.disconnect();
  }, []);
  return [ref, size];
}
