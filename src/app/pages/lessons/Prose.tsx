import katex from 'katex';
import 'katex/dist/katex.min.css';
import { createElement, Fragment, type ReactNode, useCallback } from 'react';

function takeStrayFocus(heading: HTMLElement | null): void {
  if (document.activeElement === document.body) heading?.focus({ preventScroll: true });
}

/** The button that led here is gone, so the focus goes on from the title, and a screen reader says it. */
export function Title({ children }: { children: ReactNode }): ReactNode {
  return (
    <h2 ref={takeStrayFocus} style={{ outline: 'none' }} tabIndex={-1}>
      {children}
    </h2>
  );
}

function Formula({ tex, display }: { tex: string; display: boolean }): ReactNode {
  const typeset = useCallback(
    (element: HTMLElement | null): void => {
      if (element) katex.render(tex, element, { displayMode: display, throwOnError: false });
    },
    [tex, display],
  );
  return <span ref={typeset} />;
}

/** A line with **bold**, $inline$ and $$displayed$$ TeX. */
export function Inline({ text }: { text: string }): ReactNode {
  const parts = text.split(/(\$\$[^$]+\$\$|\$[^$]+\$|\*\*.+?\*\*)/s).map((part, k) => {
    if (k % 2 === 0) return part;
    if (part.startsWith('**')) return createElement('strong', null, createElement(Inline, { text: part.slice(2, -2) }));
    return createElement(Formula, { tex: part.replaceAll('$', ''), display: part.startsWith('$$') });
  });
  return createElement(Fragment, null, ...parts);
}

export function Prose({ text }: { text: string }): ReactNode {
  return text
    .trim()
    .split(/\n\s*\n/)
    .map((paragraph) => (
      <p key={paragraph}>
        <Inline text={paragraph} />
      </p>
    ));
}
