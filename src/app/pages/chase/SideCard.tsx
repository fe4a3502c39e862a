import { type ComponentType, lazy, memo, type ReactNode, useEffect, useEffectEvent, useState } from 'react';
import { useSetting, useViewer, WhenShown } from '../../../react/hooks/viewer.tsx';
import { AfterDrag } from '../../../react/spectrum/drag-priority.tsx';
import { DebuggerTabs, toolOfLink } from '../../panels/debugger/DebuggerTabs.tsx';
import { Listing } from '../../panels/listing/Listing.tsx';
import { type Tab, Tabs } from '../../ui/Tabs.tsx';
import styles from './SideCard.module.css';

const Inspector = lazy(async () => ({
  default: (await import('../../panels/debugger/inspector/Inspector.tsx')).Inspector,
}));

const InsideTab = lazy(async () => ({ default: (await import('../../../react/inside/InsideStep.tsx')).InsideTab }));

const afterDiagram = (Content: ComponentType) => (): ReactNode => (
  <WhenShown>
    <AfterDrag>
      <Content />
    </AfterDrag>
  </WhenShown>
);

const TABS: Tab[] = [
  { id: 'inside', title: 'Inside this step', Content: afterDiagram(InsideTab) },
  { id: 'listing', title: 'Listing', Content: afterDiagram(Listing) },
  { id: 'inspect', title: 'Inspect', Content: Inspector },
  // Its keys and breakpoints act while another tab is open.
  { id: 'debug', title: 'Debug', Content: DebuggerTabs, mount: 'always' },
];
const IDS = TABS.map(({ id }) => id);

/** What stands beside the diagram. */
export const SideCard = memo(function SideCard(): ReactNode {
  const viewer = useViewer();
  const [first] = useState(() => (toolOfLink(viewer.getState()) ? 'debug' : 'inside'));
  const [tab, setTab] = useSetting('tab', IDS, first);

  // The debugger's tools have their own use for a selection.
  const inspect = useEffectEvent(() => tab === 'debug' || setTab('inspect'));
  useEffect(
    () => viewer.subscribe(({ selection }, before) => selection && selection !== before.selection && inspect()),
    [viewer],
  );

  return (
    <section className={`card ${styles.card}`} aria-label="Side card" data-testid="side-card">
      <Tabs label="Beside the diagram" tabs={TABS} open={tab} onOpen={setTab} />
    </section>
  );
});
