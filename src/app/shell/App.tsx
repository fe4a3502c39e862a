import { lazy, type ReactNode } from 'react';
import { Boundary } from '../ui/Boundary.tsx';
import { isEmbedded } from '../ui/embedding.ts';
import { usePages } from '../ui/navigation.ts';
import { DropZone } from './DropZone.tsx';
import { Header } from './Header.tsx';
import { Messages } from './Messages.tsx';
import { PAGES } from './pages.ts';
import { usePasteAnywhere } from './use-paste.ts';

const Embed = lazy(async () => ({ default: (await import('./Embed.tsx')).Embed }));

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
      <Messages />
      <DropZone />
    </>
  );
}

export function App(): ReactNode {
  if (!isEmbedded) return <Site />;
  return (
    <Boundary name="This page">
      <Embed />
    </Boundary>
  );
}
