import { type ReactNode, useState } from 'react';
import { createPortal } from 'react-dom';
import { keepFocus } from '../../../react/parts/keep-focus.ts';
import { type Entry, GLOSSARY } from '../../../react/player/glossary.ts';
import { MathText } from '../../../react/player/MathText.tsx';
import { Dialog } from '../../ui/Dialog.tsx';
import styles from './Reference.module.css';

export function Glossary({ entries = GLOSSARY }: { entries?: Entry[] }): ReactNode {
  return (
    <dl className={styles.glossary}>
      {entries.map(({ term, meaning }) => (
        <div key={term}>
          <dt>{term}</dt>
          <dd className="muted">
            <MathText text={meaning} />
          </dd>
        </div>
      ))}
    </dl>
  );
}

function SearchedGlossary(): ReactNode {
  const [typed, setTyped] = useState('');
  const has = (text: string): boolean => text.toLowerCase().includes(typed.trim().toLowerCase());
  const named = GLOSSARY.filter(({ term }) => has(term));
  const entries = [...named, ...GLOSSARY.filter((entry) => !named.includes(entry) && has(entry.meaning))];
  return (
    <>
      <input
        type="search"
        className={styles.search}
        aria-label="Find a word"
        placeholder="Find a word"
        value={typed}
        onChange={({ target }) => setTyped(target.value)}
      />
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must be able to scroll it */}
      <section className={styles.found} tabIndex={0} aria-label="Definitions">
        <Glossary entries={entries} />
        <p role="status">{entries.length === 0 && 'No entry has that word.'}</p>
      </section>
    </>
  );
}

/** Opens the glossary over the stop, which stays as it is. */
export function GlossaryButton(): ReactNode {
  const [open, setOpen] = useState(false);
  return (
    <>
      <button type="button" aria-haspopup="dialog" onMouseDown={keepFocus} onClick={() => setOpen(true)}>
        Glossary
      </button>
      {open &&
        createPortal(
          <Dialog title="Glossary" onClose={() => setOpen(false)}>
            <SearchedGlossary />
          </Dialog>,
          document.body,
        )}
    </>
  );
}
