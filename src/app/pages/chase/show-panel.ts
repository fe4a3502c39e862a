import type { Viewer } from '../../../viewer/viewer.ts';
import { PANELS } from '../../panels/registry.ts';
import { readSlots, slotsWith } from './slots.ts';

/** Gives a panel a slot in the row, and takes the view and the focus there. */
export function showPanel({ getState, setSetting }: Viewer, id: string, enlarged: boolean): void {
  const known = PANELS.map((panel) => panel.id);
  setSetting('panels', slotsWith(readSlots(getState().settings.panels, known), id).join(','));
  setSetting('enlarged', enlarged ? id : '');
  requestAnimationFrame(() => {
    const slot = document.querySelector<HTMLElement>(`[data-panel="${id}"]`);
    slot?.focus({ preventScroll: true });
    slot?.scrollIntoView({ block: 'end' });
  });
}
