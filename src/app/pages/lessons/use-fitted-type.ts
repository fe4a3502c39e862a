import { type RefObject, useLayoutEffect } from 'react';

const SCALES = [1, 0.95, 0.9, 0.85, 0.8];

/** Sets `--fit` on a slide's text to the largest scale at which all of it shows. At the smallest, the rest scrolls. */
export function useFittedType(text: RefObject<HTMLElement | null>): void {
  useLayoutEffect(() => {
    const element = text.current;
    if (!element) return undefined;
    const fit = (): void => {
      for (const scale of SCALES) {
        element.style.setProperty('--fit', String(scale));
        if (element.scrollHeight <= element.clientHeight) break;
      }
    };
    const resizes = new ResizeObserver(fit);
    const changes = new MutationObserver(fit);
    resizes.observe(element, { box: 'border-box' });
    changes.observe(element, { childList: true, subtree: true });
    document.fonts.addEventListener('loadingdone', fit);
    return () => {
      resizes.disconnect();
      changes.disconnect();
      document.fonts.removeEventListener('loadingdone', fit);
    };
  }, [text]);
}
