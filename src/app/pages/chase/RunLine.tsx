import { memo, type ReactNode, useEffect, useRef, useState } from 'react';
import { flushSync } from 'react-dom';
import { runsMethod } from '../../../formats/run-spec.ts';
import { useViewer, useViewerState } from '../../../react/hooks/viewer.tsx';
import { PanelLink } from '../../../react/parts/PanelLink.tsx';
import { editSource, setSource } from '../../../viewer/changes.ts';
import { asRun } from '../../../viewer/worker/types.ts';
import { changeInput, useInput } from '../../panels/controls/input.ts';
import { MethodOptions } from '../../panels/controls/MethodOptions.tsx';
import { ProblemInput } from '../../panels/controls/ProblemInput.tsx';
import { MethodMenu, ReferenceMenu, ShiftMenu } from '../../panels/controls/run-menus.tsx';
import { Boundary } from '../../ui/Boundary.tsx';
import { Chevron } from '../../ui/Menu.tsx';
import { Sheet } from '../../ui/Sheet.tsx';
import styles from './RunLine.module.css';
import { Shortcuts } from './Shortcuts.tsx';
import { TourButton } from './tour/TourButton.tsx';

/** All but the last open the sheet of the problem. `received` is for what was pasted or dropped on the page. */
type Opener = 'gallery' | 'paste' | 'received' | 'options';

const FIRST_FIELDS: Partial<Record<Opener, string>> = { gallery: 'select', paste: 'textarea' };

/** A sentence that states the run, whose words are its controls, and the sheets that they open. */
export const RunLine = memo(function RunLine(): ReactNode {
  const viewer = useViewer();
  const wanted = useViewerState((state) => state.wanted);
  const shown = useViewerState((state) => state.shown);
  const unsuitable = useViewerState((state) => state.unsuitable);
  const [open, setOpen] = useState<Opener>();
  const line = useRef<HTMLDivElement>(null);

  // What was pasted or dropped on the page shows how it was read.
  const { fresh, fileError } = useInput('chase');
  useEffect(() => {
    if (fresh || fileError) setOpen((now) => (now && now !== 'options' ? now : 'received'));
  }, [fresh, fileError]);

  if (!wanted) return null;
  const offers = unsuitable ?? shown?.run;
  const close = (): void => {
    setOpen(undefined);
    if (fileError) changeInput('chase', { fileError: undefined });
  };
  const opening = (opener: Opener) => ({
    'aria-expanded': open === opener,
    onClick: () => setOpen(open === opener ? undefined : opener),
  });
  // The shift is the first of the options. Its text is selected, so that typing replaces it.
  const askForShift = (): void => {
    flushSync(() => setOpen('options'));
    const field = line.current?.querySelector<HTMLInputElement>('[aria-label="Options"] input[type="text"]');
    field?.focus();
    field?.select();
  };
  return (
    <div ref={line} className={styles.line} data-testid="run-line">
      <div className={styles.sentence}>
        <span>Run {offers && <MethodMenu offers={offers} wanted={wanted} />}</span>
        <span>
          on{' '}
          <button type="button" className={styles.problem} data-testid="problem" {...opening('gallery')}>
            <span className={styles.description}>a {offers?.description ?? 'problem'}</span> <Chevron />
          </button>
        </span>
        {offers && runsMethod(wanted) && (
          <>
            <span>
              with <ShiftMenu offers={offers} wanted={wanted} onNeedsValue={askForShift} /> shifts,
            </span>
            <span>
              against <ReferenceMenu />
            </span>
          </>
        )}
      </div>
      <div className={styles.tools}>
        {shown && asRun(shown.run)?.result.status === 'stalled' && (
          <PanelLink to="diagnosis">Why did it stall?</PanelLink>
        )}
        <TourButton className={styles.tour} />
        <button type="button" {...opening('paste')}>
          Paste your own…
        </button>
        <button type="button" {...opening('options')}>
          Options
        </button>
      </div>
      <Sheet
        title="Problem"
        open={open !== undefined && open !== 'options'}
        focusOn={open && FIRST_FIELDS[open]}
        onClose={close}
      >
        <ProblemInput
          name="chase"
          source={(unsuitable ? wanted : (shown?.spec ?? wanted)).source}
          wanted={wanted.source}
          reasonShown={shown && asRun(shown.run)?.result.reason}
          onChange={(source, { suggested, edited }) =>
            edited ? editSource(viewer, source) : setSource(viewer, source, suggested)
          }
        />
      </Sheet>
      <Sheet title="Options" open={open === 'options'} onClose={close}>
        <Boundary name="The options">{offers && <MethodOptions offers={offers} wanted={wanted} />}</Boundary>
        <Shortcuts />
      </Sheet>
    </div>
  );
});
