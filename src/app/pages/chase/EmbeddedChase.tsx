import type { ReactNode } from 'react';
import { Player } from '../../../react/player/Player.tsx';
import { useBreakpointSearch } from '../../panels/debugger/breakpoints/search.ts';
import styles from './chase.module.css';

/** Only the diagram and its controls, for an iframe. */
export function EmbeddedChase(): ReactNode {
  useBreakpointSearch();
  return (
    <main className={styles.embedded}>
      <Player keys="page" />
    </main>
  );
}
