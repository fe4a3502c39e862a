import { type ReactNode, useState } from 'react';
import { useChase } from '../../app/state/store.ts';
import type { Selection } from '../../diagram/selection.ts';
import { seek } from '../../viewer/playback.ts';
import { formatCount } from '../../viewer/wording.ts';
import { asRun, type TraceSummary, type View } from '../../viewer/worker/types.ts';
import { Diagram } from './Diagram.tsx';
import { Minimap } from './Minimap.tsx';
import { Narration } from './Narration.tsx';
import { Timeline } from './Timeline.tsx';
import { keepFocus, Transport } from './Transport.tsx';
import './stage.css';

const select = (selection: Selection | undefined): void => useChase.setState({ selection });

function Whereabouts({ run, view: { frame, scene } }: { run: TraceSummary; view: View }): ReactNode {
  const { block, shift, sweep } = frame;
  const { window, size } = scene;
  const result = asRun(run)?.result;
  return (
    <p className="whereabouts" data-testid="whereabouts">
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
          {result.status === 'stalled' ? 'this run stalls' : 'this run breaks down'}
        </span>
      )}
    </p>
  );
}

function DisplaySwitch({ field, off, on }: { field: 'numbers' | 'full'; off: string; on: string }): ReactNode {
  const current = useChase((state) => state[field]);
  return (
    <div className="segmented">
      {[false, true].map((value) => (
        <button
          key={String(value)}
          type="button"
          aria-pressed={current === value}
          onMouseDown={keepFocus}
          onClick={() => useChase.setState({ [field]: value })}
        >
          {value ? on : off}
        </button>
      ))}
    </div>
  );
}

/** In a run of millions, the timeline is too coarse to reach a given step. */
function StepField({ step, length }: { step: number; length: number }): ReactNode {
  const [draft, setDraft] = useState<string>();
  const commit = (): void => {
    const wanted = Number(draft?.replace(/[,\s]/g, '') || Number.NaN);
    if (Number.isInteger(wanted)) seek(wanted - 1);
    setDraft(undefined);
  };
  return (
    <input
      type="text"
      inputMode="numeric"
      aria-label="Step"
      style={{ width: `${formatCount(length).length + 2}ch` }}
      value={draft ?? formatCount(step + 1)}
      onChange={(event) => setDraft(event.target.value)}
      onBlur={commit}
      onKeyDown={(event) => event.key === 'Enter' && event.currentTarget.blur()}
    />
  );
}

export function Stage({ run, view }: { run: TraceSummary; view: View }): ReactNode {
  const step = useChase((state) => state.step);
  const playing = useChase((state) => state.playing);
  const speed = useChase((state) => state.speed);
  const selection = useChase((state) => state.selection);
  return (
    <section className="card stage" aria-label="Chase">
      <div className="stage-head">
        <Whereabouts run={run} view={view} />
        {view.scene.hasCompactForm && <DisplaySwitch field="full" off="Weights" on="Full triangle" />}
        <DisplaySwitch field="numbers" off="Symbols" on="Numbers" />
      </div>
      <div className="stage-body">
        <div className="stage-picture" data-testid="stage" data-step={view.frame.index} data-op={view.frame.op}>
          <Diagram view={view} duration={Math.min(550, 750 / speed)} selection={selection} onSelect={select} />
        </div>
        <Minimap view={view} />
      </div>
      <Narration view={view} run={run} playing={playing} />
      <div className="stage-foot">
        <Transport />
        <Timeline run={run} step={step} sweep={view.frame.sweep} />
        <span className="muted step-count">
          <StepField step={step} length={run.length} /> of {formatCount(run.length)}
        </span>
      </div>
    </section>
  );
}
