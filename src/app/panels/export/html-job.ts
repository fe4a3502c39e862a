import { FILE_SCRIPT, htmlFile } from '../../../formats/html-file.ts';
import type { LinkState } from '../../../formats/link.ts';
import { referenceOf, type Shown, type ViewerState } from '../../../viewer/state.ts';
import type { Job } from './jobs.tsx';

/** One file that plays this run offline, as the viewer shows it at the moment of the click. */
export const htmlJob = ({ spec, run }: Shown, getState: () => ViewerState): Job => ({
  label: 'HTML',
  file: 'chase.html',
  async make(signal) {
    const state = getState();
    const { step, marks, full, viewport, settings } = state;
    const response = await fetch(FILE_SCRIPT, { signal }).catch(() => undefined);
    if (!response?.ok) throw new Error('The player could not be fetched. Check the connection, and try again.');
    const link: LinkState = { spec, step, reference: referenceOf(state) ?? 'none', marks, full, viewport, settings };
    return new Blob([htmlFile(link, run.description, await response.text())], { type: 'text/html' });
  },
});
