import katex from 'katex';
import { createElement, Fragment, type ReactNode } from 'react';
import 'katex/dist/katex.min.css';

function Formula({ tex, display }: { tex: string; display: boolean }): ReactNode {
  const typeset = (element: HTMLElement | null): void => {
    if (element) katex.render(tex, element, { displayMode: display, throwOnError: false });
  };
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
