import { type ReactNode, use } from 'react';
import { useViewerState, WhenShown } from '../hooks/viewer.tsx';
import { Diagram } from '../player/Diagram.tsx';
import { Box, type PartKind } from './Box.tsx';
import styles from './Part.module.css';
import type { BoxProps, Theme } from './props.ts';
import { RunContext } from './Run.tsx';

export function Card({ children }: { children: ReactNode }): ReactNode {
  return <div className={`card ${styles.card}`}>{children}</div>;
}

/** What stands in a component's place until its run is ready. */
function Waiting({ part }: { part: PartKind }): ReactNode {
  const still = use(RunContext)?.still;
  return (
    <Card>
      {still && (part === 'player' || part === 'diagram') ? (
        <div className={styles.drawing}>
          <Diagram view={still} duration={0} />
        </div>
      ) : (
        <p className={styles.waiting}>Computing…</p>
      )}
    </Card>
  );
}

function WhenReady({ part, children }: { part: PartKind; children: ReactNode }): ReactNode {
  return useViewerState(({ view }) => view !== undefined) ? children : <Waiting part={part} />;
}

/** A panel of the site's, on a card of its own. */
export function PanelCard({ children }: { children: ReactNode }): ReactNode {
  return (
    <Card>
      <WhenShown>{children}</WhenShown>
    </Card>
  );
}

interface Props extends BoxProps {
  part: PartKind;
  theme?: Theme;
  children: ReactNode;
}

/** A component of the site's in its box, on the run around it. */
export function Part({ theme, children, ...box }: Props): ReactNode {
  const around = use(RunContext);
  if (!around || around.failed) return null;
  return (
    <Box {...box} theme={theme ?? around.theme}>
      <WhenReady part={box.part}>{children}</WhenReady>
    </Box>
  );
}
