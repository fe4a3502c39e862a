import type { ReactNode } from 'react';
import { Player } from '../../../react/player/Player.tsx';
import { useBreakpointSearch } from '../../panels/debugger/breakpoints/search.ts';
import { currentHash, usePages } from '../../ui/navigation.ts';
import styles from './chase.module.css';

/** Only the diagram and its controls, for an iframe. */
export function Embedded(): ReactNode {
  useBreakpointSearch();
  const hash = usePages((navigation) => currentHash({ ...navigation, page: 'chase' }));
  return (
    <main className={styles.embedded}>
      <Player keys="page" />
      <h1>
        <a href={location.pathname + (hash ?? '')} target="_blank" rel="noreferrer">
          Open in Eigenchase
        </a>
      </h1>
    </main>
  );
}
