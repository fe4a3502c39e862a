import { memo, type ReactNode, useDeferredValue } from 'react';
import { useShownRun, useViewer, useViewerState } from '../../../react/hooks/viewer.tsx';
import { AfterDrag, WithDrag } from '../../../react/spectrum/drag-priority.tsx';
import { Analysis } from '../../panels/Analysis.tsx';
import { PANELS, type PanelEntry } from '../../panels/registry.ts';
import { Boundary } from '../../ui/Boundary.tsx';
import { Menu } from '../../ui/Menu.tsx';
import styles from './PanelSlots.module.css';
import { fillSlots, readSlots, swapSlots } from './slots.ts';

const IDS = PANELS.map(({ id }) => id);

/** They show what a dragged shift does to the whole run. */
const FOLLOW_A_DRAG = ['convergence', 'spectrum', 'plane'];

function useSlots(): { applying: PanelEntry[]; slots: string[] } {
  const { run } = useShownRun();
  const setting = useViewerState(({ settings }) => settings.panels);
  const applying = PANELS.filter(({ appliesTo }) => appliesTo(run));
  const ids = applying.map(({ id }) => id);
  return { applying, slots: fillSlots(readSlots(setting, IDS), ids) };
}

function Icon({ path }: { path: string }): ReactNode {
  return (
    <svg width="14" height="14" viewBox="0 0 14 14" aria-hidden="true">
      <path d={path} fill="none" stroke="currentColor" strokeWidth="1.4" strokeLinecap="round" strokeLinejoin="round" />
    </svg>
  );
}

const SWAP = 'M2 4.5h10L9.5 2M12 9.5H2L4.5 12';
const ENLARGE = 'M8.5 2H12v3.5M12 2L8.2 5.8M5.5 12H2V8.5M2 12l3.8-3.8';
const SHRINK = 'M12 5.5H8.5V2M8.5 5.5L12.5 1.5M2 8.5h3.5V12M5.5 8.5l-4 4';

/** The row of panels under the diagram. Each can be swapped for another, and one can be enlarged. */
export const PanelSlots = memo(function PanelSlots(): ReactNode {
  const { setSetting } = useViewer();
  const { spec } = useShownRun();
  const { applying, slots } = useSlots();
  const enlarged = useViewerState(({ settings }) => settings.enlarged);
  const choices = applying.map(({ id, title }) => ({ value: id, label: title }));
  const swap = (from: string, to: string): void => {
    setSetting('panels', swapSlots(slots, from, to).join(','));
    if (from === enlarged) setSetting('enlarged', to);
  };
  return (
    <div className={styles.row}>
      {slots.map((id, place) => {
        const { title, Component } = PANELS[IDS.indexOf(id)];
        const Priority = FOLLOW_A_DRAG.includes(id) ? WithDrag : AfterDrag;
        const large = id === enlarged;
        const resize = `${large ? 'Shrink' : 'Enlarge'} panel ${place + 1}`;
        return (
          // biome-ignore lint/suspicious/noArrayIndexKey: a slot stays, and keeps the focus, when its panel is swapped.
          <div key={place} className={`card ${styles.slot}`} data-panel={id} data-enlarged={large} tabIndex={-1}>
            <div className={styles.content}>
              <Boundary name={`The panel “${title}”`} resetOn={spec}>
                <Priority>
                  <Component />
                </Priority>
              </Boundary>
            </div>
            <div className={styles.buttons}>
              {choices.length > 1 && (
                <Menu
                  label={`Swap panel ${place + 1}`}
                  value={id}
                  choices={choices}
                  onChange={(to) => swap(id, to)}
                  bare
                >
                  <Icon path={SWAP} />
                </Menu>
              )}
              <button
                type="button"
                aria-label={resize}
                title={resize}
                onClick={() => setSetting('enlarged', large ? '' : id)}
              >
                <Icon path={large ? SHRINK : ENLARGE} />
              </button>
            </div>
          </div>
        );
      })}
    </div>
  );
});

/** The cards that have no slot, which stand below the workspace. */
const Cards = memo(function Cards(): ReactNode {
  const { applying, slots } = useSlots();
  const below = applying.filter(({ id, place }) => place === 'card' && !slots.includes(id));
  return <Analysis panels={below.map(({ id }) => id)} />;
});

/** The cards are out of sight at first, so the row of panels is drawn, and asks its questions, before them. */
export function Results(): ReactNode {
  const due = useDeferredValue(true, false);
  return <AfterDrag>{due && <Cards />}</AfterDrag>;
}
