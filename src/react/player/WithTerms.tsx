import { type ReactNode, useLayoutEffect, useRef, useState } from 'react';
import { placeBeside } from '../parts/place-beside.ts';
import { findTerms } from './find-terms.ts';
import type { Entry } from './glossary.ts';
import { MathText } from './MathText.tsx';
import styles from './WithTerms.module.css';

function Term({ text, entry: { term, meaning } }: { text: string; entry: Entry }): ReactNode {
  const [open, setOpen] = useState(false);
  const tip = useRef<HTMLSpanElement>(null);
  useLayoutEffect(() => {
    const element = tip.current;
    const word = element?.parentElement;
    if (!open || !element || !word) return undefined;
    const place = (): void => placeBeside(element, word.getBoundingClientRect(), 0, ['above', 'below']);
    // As a popover it is clipped by no card.
    element.showPopover();
    place();
    const listening = new AbortController();
    const options = { capture: true, signal: listening.signal };
    const closeOnEscape = (event: KeyboardEvent): void => {
      if (event.key !== 'Escape') return;
      event.stopPropagation();
      setOpen(false);
    };
    addEventListener('scroll', place, options);
    addEventListener('keydown', closeOnEscape, options);
    addEventListener('pointerdown', (event) => event.composedPath().includes(word) || setOpen(false), options);
    return () => listening.abort();
  }, [open]);
  return (
    // biome-ignore lint/a11y/noStaticElementInteractions: it is a word of a sentence, with a description
    <span
      className={styles.term}
      data-term={term}
      // biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must reach the definition
      tabIndex={0}
      aria-description={meaning.replaceAll('$', '')}
      onPointerEnter={({ pointerType }) => pointerType === 'touch' || setOpen(true)}
      onPointerLeave={({ pointerType }) => pointerType === 'touch' || setOpen(false)}
      onPointerUp={() => setOpen(true)}
      onFocus={() => setOpen(true)}
      onBlur={() => setOpen(false)}
    >
      {text}
      {open && (
        <span ref={tip} popover="manual" className={styles.tip} data-testid="definition" aria-hidden="true">
          <strong>{term}.</strong> <MathText text={meaning} />
        </span>
      )}
    </span>
  );
}

export function WithTerms({ text, after }: { text: string; after?: string }): ReactNode {
  return findTerms(text, after).map(({ text, entry }, k) =>
    entry ? (
      <Term key={entry.term} text={text} entry={entry} />
    ) : (
      // biome-ignore lint/suspicious/noArrayIndexKey: the text between terms has no identity but its place
      <MathText key={k} text={text} />
    ),
  );
}
