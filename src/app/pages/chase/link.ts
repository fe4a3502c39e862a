import { shallow } from 'zustand/shallow';
import type { LinkState } from '../../../formats/link.ts';
import { DEFAULT_MARKS } from '../../../formats/marks.ts';
import type { RunSpec } from '../../../formats/run-spec.ts';
import { DRAG_PAUSE_MS, isSteered } from '../../../viewer/steering.ts';
import type { Viewer, ViewerState } from '../../../viewer/viewer.ts';
import { changeInput, inputOf, keyOf } from '../../panels/controls/input.ts';
import { refuseEmbed } from '../../ui/embedding.ts';
import { publishState, usePages } from '../../ui/navigation.ts';

const DEFAULT_LINK: LinkState = { spec: { source: { example: 'real-spectrum' }, options: { method: 'qh' } } };

export const instead = (reason: string | undefined): string => `${reason} This is the default run instead.`;

const linkOf = ({ shown, step, reference, marks, full, breakpoints, viewport, settings }: ViewerState) =>
  shown && { spec: shown.spec, step, reference, marks, full, breakpoints, viewport, settings };

const sameRun = (a: RunSpec, b: RunSpec): boolean => JSON.stringify(a) === JSON.stringify(b);

/** Another problem or method is a place to go Back from. Other changes, such as a slider's, would be too many. */
const isNewPlace = (a: RunSpec, b: RunSpec): boolean =>
  !shallow(a.source, b.source) || a.options.method !== b.options.method || a.factorization !== b.factorization;

/** Keeps Chase's viewer and its link in step, whichever page is open, since other pages start from its problem. */
export function connectChase(viewer: Viewer): void {
  /** What the viewer last published, and so need not open. */
  let published: LinkState | undefined;
  /** The link being opened, whose run is no new entry in the history. */
  let following: { link: LinkState } | undefined;

  function publish(): void {
    const link = linkOf(viewer.getState());
    if (!link || shallow(link, published)) return;
    const history = published && isNewPlace(link.spec, published.spec) ? 'push' : 'replace';
    published = link;
    publishState('chase', link, history);
  }

  async function follow(link: LinkState): Promise<void> {
    const { spec, step, reference, marks = DEFAULT_MARKS, full = false, breakpoints, viewport, settings = {} } = link;
    const attempt = { link };
    [following, published] = [attempt, undefined];
    viewer.notify(undefined);
    viewer.setDisplay({ reference, marks, full, breakpoints, settings });
    const { shown, wanted } = viewer.getState();
    if (shown && shown.spec === wanted && step !== undefined && sameRun(shown.spec, spec)) {
      viewer.seek(step);
      viewer.setViewport({ rows: viewport?.rows, first: viewport?.first });
    } else {
      const adapt = spec.options.interventions?.some((item) => 'frame' in item);
      const failed = (await viewer.open(spec, { step, viewport, adapt })) === 'failed';
      const now = viewer.getState();
      const leftEmpty = !now.shown && now.progress === undefined;
      // A method that refuses the problem is no reason to give the problem up: the message offers others.
      if ((failed || leftEmpty) && !now.unsuitable && link !== DEFAULT_LINK) {
        const reason = failed ? `The link could not be opened. ${now.error}` : now.notice;
        if (reason) refuseEmbed(reason);
        await follow(DEFAULT_LINK);
        viewer.notify(instead(reason));
        // The link's text stays in the box, where it can be mended or run again.
        changeInput('chase', { ...inputOf(spec.source), asked: keyOf(DEFAULT_LINK.spec.source) });
      }
    }
    if (following !== attempt) return;
    following = undefined;
    publish();
  }

  let pause: ReturnType<typeof setTimeout> | undefined;
  viewer.subscribe(({ shown, playing }) => {
    clearTimeout(pause);
    const isDragged = shown && shown.spec !== published?.spec && isSteered(shown.spec) && !playing;
    if (isDragged) pause = setTimeout(() => following || publish(), DRAG_PAUSE_MS);
    else if (!following) publish();
  });
  usePages.subscribe(({ page, states, openings }, before) => {
    if (openings === before.openings) return;
    viewer.pause();
    if (page !== before.page) {
      // A message is about the page on which it came.
      viewer.notify(undefined);
      viewer.dismissError();
    }
    const link = states.chase;
    const isOpen =
      page === 'chase' ? link && (link === published || link === following?.link) : viewer.getState().wanted;
    if (!isOpen) follow(link ?? DEFAULT_LINK);
  });
}
