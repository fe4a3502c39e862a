import { lazy, type ReactNode } from 'react';
import { Boundary } from '../ui/Boundary.tsx';
import { usePages } from '../ui/navigation.ts';
import { DropZone } from './DropZone.tsx';
import { Header } from './Header.tsx';
import { Messages } from './Messages.tsx';
import { PAGES } from './pages.ts';
import { usePasteAnywhere } from './use-paste.ts';

const Embedded = lazy(async () => ({ default: (await import('../pages/chase/Embedded.tsx')).Embedded }));

function Site(): ReactNode {
  const page = usePages((state) => state.page);
  const openings = usePages((state) => state.openings);
  usePasteAnywhere();
  const { Page } = PAGES[page];
  // Chase follows its viewer. The other pages read their state when they are mounted.
  const key = page === 'chase' ? page : openings;
  return (
    <>
      <Header />
      <Boundary name="This page" resetOn={openings}>
        <Page key={key} opened={usePages.getState().states[page]} />
      </Boundary>
    </>
  );
}

export function App(): ReactNode {
  return (
    <>
      {new URLSearchParams(location.search).has('embed') ? (
        <Boundary name="This page">
          <Embedded />
        </Boundary>
      ) : (
        <Site />
      )}
      <Messages />
      <DropZone />
    </>
  );
}
