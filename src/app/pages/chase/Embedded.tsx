import type { ReactNode } from 'react';
import { Stage } from '../../../react/player/Stage.tsx';
import { currentHash } from '../../state/address.ts';
import { useChase } from '../../state/store.ts';
import { Messages } from './Messages.tsx';

/** Only the diagram and its controls, for an iframe. */
export function Embedded(): ReactNode {
  const shown = useChase((state) => state.shown);
  const view = useChase((state) => state.view);
  return (
    <main className="embedded">
      {shown && view && <Stage run={shown.run} view={view} />}
      <h1>
        <a href={location.pathname + (currentHash() ?? '')} target="_blank" rel="noreferrer">
          Open in Eigenchase
        </a>
      </h1>
      <Messages />
    </main>
  );
}
