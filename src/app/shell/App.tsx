import type { ReactNode } from 'react';
import { Embedded } from '../pages/chase/Embedded.tsx';
import { Messages } from '../pages/chase/Messages.tsx';
import { usePages } from '../state/pages.ts';
import { Boundary } from '../ui/Boundary.tsx';
import { Header } from './Header.tsx';
import { PAGES } from './pages.ts';
import './shell.css';
import './presenting.css';

export function App(): ReactNode {
  const page = usePages((state) => state.page);
  const openings = usePages((state) => state.openings);
  if (new URLSearchParams(location.search).has('embed')) return <Embedded />;
  const { Page } = PAGES[page];
  return (
    <>
      <Header />
      <Boundary name="This page" resetOn={openings}>
        <Page key={openings} opened={usePages.getState().states[page]} />
      </Boundary>
      <Messages />
    </>
  );
}
