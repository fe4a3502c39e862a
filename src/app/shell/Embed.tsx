import type { ReactNode } from 'react';
import { EmbeddedChase } from '../pages/chase/EmbeddedChase.tsx';
import { Boundary } from '../ui/Boundary.tsx';
import { currentHash, usePages } from '../ui/navigation.ts';
import { DropZone } from './DropZone.tsx';
import styles from './embed.module.css';
import { Messages } from './Messages.tsx';
import { PAGES } from './pages.ts';

/** It follows each step, which the page need not do. */
function SiteLink({ refused }: { refused: boolean }): ReactNode {
  const hash = usePages((navigation) => (refused ? undefined : currentHash(navigation)));
  return (
    <a href={location.pathname + (hash ?? location.hash)} target="_blank" rel="noreferrer">
      Open in Eigenchase
    </a>
  );
}

/** The open page without the site's surroundings, fitted to an iframe. */
export function Embed(): ReactNode {
  const page = usePages((state) => state.page);
  const openings = usePages((state) => state.openings);
  const refusal = usePages((state) =>
    state.page === 'experiments' ? 'An experiment cannot be embedded.' : state.refusal,
  );
  const { Page } = PAGES[page];
  return (
    <div className={styles.embed}>
      {refusal ? (
        <main className={`card ${styles.refusal}`}>
          <p role="alert">{refusal}</p>
          <p className="hint">
            An iframe can show a chase, a lesson’s stop, a puzzle or a comparison. Open one in Eigenchase, and copy the
            iframe from Export.
          </p>
        </main>
      ) : (
        <Boundary name="This page" resetOn={openings}>
          {page === 'chase' ? (
            <>
              <EmbeddedChase />
              <Messages />
              <DropZone />
            </>
          ) : (
            <Page key={openings} opened={usePages.getState().states[page]} />
          )}
        </Boundary>
      )}
      <footer>
        <h1>
          <SiteLink refused={Boolean(refusal)} />
        </h1>
      </footer>
    </div>
  );
}
