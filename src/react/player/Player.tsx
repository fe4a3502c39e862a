import { type ComponentProps, memo, type ReactNode } from 'react';
import { MARKS, type Marks } from '../../formats/marks.ts';
import type { ViewerState } from '../../viewer/state.ts';
import { formatCount } from '../../viewer/wording.ts';
import { asRun, type TraceSummary, type View } from '../../viewer/worker/types.ts';
import { handleKey, useKeys } from '../hooks/use-keys.ts';
import { useViewer, useViewerState } from '../hooks/viewer.tsx';
import { keepFocus } from '../parts/keep-focus.ts';
import { type Cue, cued } from './cue.ts';
import { playerKeys } from './keys.ts';
import { Minimap } from './Minimap.tsx';
import { Narration } from './Narration.tsx';
import { Picture } from './Picture.tsx';
import styles from './Player.module.css';
import { Transport } from './Transport.tsx';

function Whereabouts({ run, view: { frame, scene } }: { run: TraceSummary; view: View }): ReactNode {
  const { block, shift, sweep } = frame;
  const { window, size } = scene;
  const result = asRun(run)?.result;
  return (
    <p className={styles.whereabouts} data-testid="whereabouts">
      <strong>
        {sweep === 0
          ? result
            ? 'Set-up'
            : 'Factorization'
          : `Sweep ${formatCount(sweep)} of ${formatCount(run.sweeps.length)}`}
      </strong>
      {block && frame.splits.length < size - scene.padding - 1 && (
        <span>
          active rows {block.first + 1}–{block.last + 1}
        </span>
      )}
      {window.last - window.first + 1 < size && (
        <span>
          showing {window.first + 1}–{window.last + 1} of {size}
        </span>
      )}
      {shift?.kind === 'exceptional' && <span className="badge">exceptional shift</span>}
      {shift?.fallback && (
        <span className="badge" title={shift.fallback}>
          fallback
        </span>
      )}
      {result?.message && (
        <span className="badge bad" title={result.message}>
          {result.singular ? 'singular problem' : `this run ${result.status === 'stalled' ? 'stalls' : 'breaks down'}`}
        </span>
      )}
    </p>
  );
}

const MARKS_LABELS: Record<Marks, string> = { symbols: 'Symbols', sizes: 'Sizes', numbers: 'Numbers' };

interface DisplaySwitchProps<Field extends 'marks' | 'full'> {
  field: Field;
  choices: [value: ViewerState[Field], label: string][];
}

function DisplaySwitch<Field extends 'marks' | 'full'>({ field, choices }: DisplaySwitchProps<Field>): ReactNode {
  const { setDisplay } = useViewer();
  const current = useViewerState((state) => state[field]);
  return (
    <div className="segmented">
      {choices.map(([value, label]) => (
        <button
          key={label}
          type="button"
          aria-pressed={current === value}
          onMouseDown={keepFocus}
          onClick={() => setDisplay({ [field]: value })}
        >
          {label}
        </button>
      ))}
    </div>
  );
}

const Switches = memo(function Switches({ hasCompactForm }: { hasCompactForm?: boolean }): ReactNode {
  return (
    <>
      {hasCompactForm && (
        <DisplaySwitch
          field="full"
          choices={[
            [false, 'Weights'],
            [true, 'Full matrix'],
          ]}
        />
      )}
      <DisplaySwitch field="marks" choices={MARKS.map((marks) => [marks, MARKS_LABELS[marks]])} />
    </>
  );
});

interface PlayerProps {
  /** When its keys act: while it has the focus, wherever the focus is, or never. */
  keys?: 'focus' | 'page' | 'none';
  /** Shows and says nothing of what comes next. */
  discreet?: boolean;
  /** Said at the last frame, in place of the run's verdict. */
  ending?: string;
  /** Shown in place of its own controls. */
  controls?: ReactNode;
  /** Whether the letters of a zigzag can be flipped. By default they can. */
  flippable?: boolean;
  cue?: Cue;
}

/** The viewer's diagram, the sentence that explains it, and the controls that move it. */
export function Player({ keys = 'focus', discreet, ending, controls, flippable = true, cue }: PlayerProps): ReactNode {
  const bindings = playerKeys(useViewer());
  const run = useViewerState((state) => state.shown?.run);
  const view = useViewerState((state) => state.view);
  const playing = useViewerState((state) => state.playing);
  useKeys(keys === 'page' ? bindings : {});
  const focusable: ComponentProps<'section'> = {
    tabIndex: 0,
    onKeyDown: ({ nativeEvent, target, currentTarget }) => {
      handleKey(bindings, nativeEvent);
      // A term goes with its sentence, and would take the focus along.
      if (nativeEvent.defaultPrevented && (target as Element).matches('[data-term]'))
        currentTarget.focus({ preventScroll: true });
    },
    // Its buttons do not take the focus.
    onPointerDown: ({ currentTarget }) => currentTarget.focus({ preventScroll: true }),
  };
  const ready = run && view;
  return (
    <section className={`card ${styles.player}`} aria-label="Chase" {...(keys === 'focus' && focusable)}>
      {ready && !controls && (
        <div className={styles.head}>
          <Whereabouts run={run} view={view} />
          <Switches hasCompactForm={view.scene.hasCompactForm} />
        </div>
      )}
      <div className={styles.body}>
        <Picture cue={cue} discreet={discreet} movable={!controls} flippable={flippable} />
        {ready && !controls && <Minimap view={view} />}
      </div>
      {ready && <Narration view={cued(view, cue)} run={run} playing={playing} discreet={discreet} ending={ending} />}
      {controls ?? <Transport />}
    </section>
  );
}
