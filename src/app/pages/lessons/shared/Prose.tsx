import katex from 'katex';
import 'katex/dist/katex.min.css';
import { createElement, Fragment, type ReactNode, useCallback } from 'react';
import { WithTerms } from '../../../../react/player/WithTerms.tsx';
import { isEmbedded } from '../../../ui/embedding.ts';

function takeStrayFocus(heading: HTMLElement | null): void {
  // An embed would take the focus from its host.
  if (!isEmbedded && document.activeElement === document.body) heading?.focus({ preventScroll: true });
}

/** The button that led here is gone, so the focus goes on from the title, and a screen reader says it. */
export function Title({ children }: { children: ReactNode }): ReactNode {
  return (
    <h2 ref={takeStrayFocus} style={{ outline: 'none' }} tabIndex={-1}>
      {children}
    </h2>
  );
}

/** Where the reader is, after a way back to the list of lessons. */
export function Breadcrumb({ onLeave, children }: { onLeave(): void; children: ReactNode }): ReactNode {
  return (
    <p className="hint" data-testid="lesson-place">
      <button type="button" className="link" onClick={() => onLeave()}>
        Lessons
      </button>{' '}
      › {children}
    </p>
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

interface TextProps {
  text: string;
  /** The text that came before. With it, terms that are new show their definitions. */
  after?: string;
}

/** A line with **bold**, $inline$ and $$displayed$$ TeX. */
export function Inline({ text, after }: TextProps): ReactNode {
  const parts = text.split(/(\$\$[^$]+\$\$|\$[^$]+\$|\*\*.+?\*\*)/s).map((part, k, all) => {
    if (k % 2 === 0)
      return after === undefined
        ? part
        : createElement(WithTerms, { text: part, after: [after, ...all.slice(0, k)].join(' ') });
    if (part.startsWith('**')) return createElement('strong', null, createElement(Inline, { text: part.slice(2, -2) }));
    return createElement(Formula, { tex: part.replaceAll('$', ''), display: part.startsWith('$$') });
  });
  return createElement(Fragment, null, ...parts);
}

export function Prose({ text, after }: TextProps): ReactNode {
  return text
    .trim()
    .split(/\n\s*\n/)
    .map((paragraph, k, all) => (
      <p key={paragraph}>
        <Inline text={paragraph} after={after === undefined ? after : [after, ...all.slice(0, k)].join(' ')} />
      </p>
    ));
}
