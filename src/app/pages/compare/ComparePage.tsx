import { type ReactNode, useCallback, useEffect, useRef, useState } from 'react';
import { shallow } from 'zustand/shallow';
import type { Options } from '../../../core/methods/options.ts';
import type { RunSpec, Source } from '../../../formats/run-spec.ts';
import { useTask } from '../../../react/hooks/use-task.ts';
import { useViewer } from '../../../react/hooks/viewer.tsx';
import { type Api, isBulky } from '../../../viewer/backend.ts';
import type { Viewer } from '../../../viewer/viewer.ts';
import { changeInput, keyOf } from '../../panels/controls/input.ts';
import { ProblemInput } from '../../panels/controls/ProblemInput.tsx';
import { Alert } from '../../ui/Alert.tsx';
import { isEmbedded, useEmbedRefusal } from '../../ui/embedding.ts';
import { useEmbeddable } from '../../ui/exportable.ts';
import { openChase, type PageProps, publishState } from '../../ui/navigation.ts';
import { Convergence, FollowedBlock } from './Convergence.tsx';
import { CostTable, Verdict } from './CostTable.tsx';
import {
  type Comparison,
  describeLosses,
  MAX_RUNS,
  MIN_RUNS,
  readState,
  unbranched,
  type Viewing,
  withSteered,
} from './comparison.ts';
import { Explore } from './explore/Explore.tsx';
import { Lockstep } from './Lockstep.tsx';
import { RunControls } from './RunControls.tsx';
import { Spectra } from './Spectra.tsx';
import styles from './shared/compare.module.css';
import { LOOKS } from './shared/looks.tsx';
import { useRuns } from './use-runs.ts';

const UNOPENED = 'The comparison in the link could not be opened';
const BROKEN = `${UNOPENED}, so this is the default one.`;
const UNPERTURBED = 'The link turns a rotation that cannot be perturbed, so this comparison leaves that change out.';

interface Proposal {
  comparison: Comparison;
  remark?: string;
  /** Whether the user asked for another problem, which Back is to undo. */
  moved?: boolean;
}

type Propose = (api: Api) => Promise<Proposal>;

function specOf(viewer: Viewer): RunSpec {
  const { shown, wanted } = viewer.getState();
  if (!wanted) throw new Error('Chase has no problem yet.');
  return shown?.spec ?? wanted;
}

/** The Chase page's problem, with its method against the reference method. */
const usualComparison =
  (chase: Viewer): Propose =>
  async (api) => {
    const [spec, { reference }] = [specOf(chase), chase.getState()];
    const runs = await api.compare.runsFor(spec, [], reference === 'none' ? undefined : reference);
    return { comparison: { source: spec.source, runs } };
  };

/** The runs on another problem. The options are those to start from if a run does not take it. */
const movedComparison =
  (runs: Options[], { source, options }: RunSpec): Propose =>
  async (api) => {
    // Compare has no control for these limits, so they must not outlive their problem.
    const unlimited = runs.map(({ count: _count, maxSweeps: _maxSweeps, ...others }) => unbranched(others));
    const suited = await api.compare.runsFor({ source, options: unbranched(options) }, unlimited);
    return { comparison: { source, runs: suited }, remark: describeLosses(runs, suited), moved: true };
  };

/** A link may turn a rotation that cannot be perturbed. It then opens without that change. */
const linkedComparison =
  ({ source, runs }: Comparison): Propose =>
  async (api) => {
    // Any other fault shows when the runs are recorded.
    const kept = await api.compare.runsOfLink(source, runs).catch(() => runs);
    const lost = kept.some(({ interventions }, i) => interventions?.length !== runs[i].interventions?.length);
    return { comparison: { source, runs: kept }, remark: lost ? UNPERTURBED : undefined };
  };

const isPerturbed = ({ interventions = [] }: Options): boolean => interventions.some((item) => 'frame' in item);

export function ComparePage({ opened }: PageProps): ReactNode {
  const chase = useViewer();
  const [initial] = useState(() => readState(opened));
  const linked = initial.comparison;
  const [comparison, setComparison] = useState(linked?.runs.some(isPerturbed) ? undefined : linked);
  const [viewing, setViewing] = useState(initial.viewing);
  const [notice, setNotice] = useState(opened !== undefined && !linked ? BROKEN : undefined);
  const [task, setTask] = useState<Propose | undefined>(() =>
    comparison ? undefined : linked ? linkedComparison(linked) : usualComparison(chase),
  );
  const [asked, setAsked] = useState(linked?.source ?? chase.getState().wanted?.source);
  const proposal = useTask(task, asked !== undefined && isBulky(asked));
  const { runs: measured, ran, busy, error } = useRuns(comparison, viewing);

  useEffect(() => {
    if (!proposal.value) return;
    setComparison(proposal.value.comparison);
    if (proposal.value.moved) setViewing(({ unit, axis }) => ({ unit, axis, work: 0 }));
  }, [proposal.value]);
  useEffect(() => {
    if (!error || measured || !linked || comparison?.source !== linked.source) return;
    setNotice(`${BROKEN} ${error}`);
    setTask(() => usualComparison(chase));
  }, [error, measured, comparison, linked, chase]);
  const published = useRef<Comparison>(undefined);
  const moved = proposal.value?.moved && proposal.value.comparison === comparison;
  useEffect(() => {
    if (!comparison) return;
    const isNewPlace = moved && published.current && !shallow(published.current.source, comparison.source);
    published.current = comparison;
    publishState('compare', { ...comparison, ...viewing }, isNewPlace ? 'push' : 'replace');
  }, [comparison, viewing, moved]);

  const onView = useCallback((change: Partial<Viewing>) => setViewing((old) => ({ ...old, ...change })), []);
  const edit = useCallback((change: Partial<Comparison>) => {
    setNotice(undefined);
    setTask(undefined);
    setComparison((old) => {
      const leavesBranch = change.source && old?.runs.some(({ interventions }) => interventions);
      return old && { ...old, ...(leavesBranch && { runs: old.runs.map(unbranched) }), ...change };
    });
  }, []);
  const onSource = useCallback((source: Source) => edit({ source }), [edit]);

  const fault = proposal.error ?? error;
  useEmbeddable(measured && { subject: 'this comparison', height: 680 });
  useEmbedRefusal((notice ?? fault) && `${UNOPENED}. ${fault ?? ''}`);
  if (isEmbedded) {
    return (
      <main className={styles.embedded}>
        {measured ? (
          <>
            <Lockstep runs={measured} viewing={viewing} onView={onView} />
            <section className={`card ${styles.card}`}>
              <Verdict runs={measured} />
              <FollowedBlock runs={measured} viewing={viewing} />
              {proposal.value?.remark && <p className="hint">{proposal.value.remark}</p>}
            </section>
          </>
        ) : (
          <p role="status">Computing…</p>
        )}
      </main>
    );
  }
  const message = (notice ?? fault) && (
    <Alert>{notice ?? `${fault}${measured ? ' Below is the last comparison that ran.' : ''}`}</Alert>
  );
  if (!comparison) return <main className={styles.page}>{message || <p role="status">Computing…</p>}</main>;
  const { source, runs } = comparison;
  // After a failure the reasons are those of an earlier problem.
  const offers = (measured?.[0].summary.methods ?? []).map((offer) =>
    error ? { ...offer, whyUnsuitable: undefined } : offer,
  );
  const take = (spec: RunSpec): void => {
    setNotice(undefined);
    setAsked(spec.source);
    setTask(() => movedComparison(runs, spec));
  };
  const computing = busy || (task !== undefined && !proposal.value && !proposal.error);
  const returnTo = (last: Comparison): void => {
    // What was typed stays in the box.
    changeInput('compare', { asked: keyOf(last.source), fresh: false });
    setTask(undefined);
    setComparison(last);
  };
  const another = (last: Options): Options => ({
    ...last,
    shift: last.shift === 'rayleigh' ? 'wilkinson' : 'rayleigh',
  });
  return (
    <main className={styles.page}>
      <div className={styles.setup}>
        <section className={`card ${styles.card}`}>
          <h2 className="card-title">Problem</h2>
          <ProblemInput
            name="compare"
            source={source}
            wanted={task && !proposal.value ? asked : undefined}
            onChange={(other, { suggested }) => take({ source: other, options: suggested ?? {} })}
          />
          <button type="button" onClick={() => take(specOf(chase))}>
            Take the problem from Chase
          </button>
        </section>
        <section className={`card ${styles.card}`}>
          <div className={styles.columns}>
            {runs.map((options, i) => (
              <RunControls
                key={LOOKS[i].letter}
                look={LOOKS[i]}
                options={options}
                offers={offers}
                order={measured?.[0]?.summary.order}
                ran={measured?.[i]?.summary.method.id}
                onChange={(changed) => edit({ runs: runs.with(i, changed) })}
                onOpen={() => openChase({ spec: { source, options } })}
                onRemove={runs.length > MIN_RUNS ? () => edit({ runs: runs.toSpliced(i, 1) }) : undefined}
              />
            ))}
          </div>
          <div className={styles.row}>
            <button
              type="button"
              disabled={runs.length >= MAX_RUNS}
              onClick={() => edit({ runs: [...runs, another(runs[runs.length - MIN_RUNS])] })}
            >
              Add a run
            </button>
            {computing && ran && (
              <button type="button" onClick={() => returnTo(ran)}>
                Cancel
              </button>
            )}
            <span className="muted" role="status">
              {computing ? 'Computing…' : proposal.value?.remark}
            </span>
            {message}
          </div>
        </section>
        {measured && <CostTable runs={measured} />}
      </div>
      {measured && (
        <>
          <Lockstep runs={measured} viewing={viewing} onView={onView} />
          <Spectra
            runs={measured}
            viewing={viewing}
            onView={onView}
            onSteer={(i, options) =>
              measured[i].spec.source === source && i < runs.length && edit({ runs: withSteered(runs, i, options) })
            }
          />
          <Convergence runs={measured} viewing={viewing} onView={onView} />
        </>
      )}
      <Explore
        order={measured?.[0].spec.source === source ? measured[0].summary.order : undefined}
        kind={measured?.[0].summary.kind}
        source={source}
        runs={runs}
        onSource={onSource}
      />
    </main>
  );
}
