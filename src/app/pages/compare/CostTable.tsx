import { memo, type ReactNode } from 'react';
import { observedOrder } from '../../../core/analysis/convergence.ts';
import { countOf } from '../../../core/run/result.ts';
import { type Task, useTask } from '../../../react/hooks/use-task.ts';
import { useStateFor } from '../../../react/parts/state.ts';
import { formatCount } from '../../../viewer/wording.ts';
import { ColumnHeads } from '../../ui/ColumnHeads.tsx';
import { totalOf } from './comparison.ts';
import styles from './shared/compare.module.css';
import { RunKey } from './shared/looks.tsx';
import type { MeasuredRun } from './use-runs.ts';
import { verdictOf } from './verdict.ts';

const COLUMNS = [
  'Run',
  'Eigenvalues',
  'Sweeps',
  'Sweeps each',
  'Rotations',
  'Time',
  'Convergence order',
  'Backward error',
];

const SINGULAR = 'The problem is singular, so every run ends in its set-up and there is nothing to rank.';

function BackwardError({ run }: { run: MeasuredRun }): ReactNode {
  const [task, setTask] = useStateFor<Task<number>>(run);
  const { eigenvalues } = run.summary.result;
  const { value, error } = useTask(task, true);
  const size = run.backwardError ?? value;
  if (eigenvalues.length === 0) return '–';
  if (size !== undefined) return Number.isFinite(size) ? size.toExponential(1).replace('-', '−') : 'overflow';
  if (task) return error ?? 'Computing…';
  return (
    <button
      type="button"
      className="link"
      onClick={() => setTask((api) => api.analysis.backwardErrorOf(run.spec, eigenvalues))}
    >
      Compute
    </button>
  );
}

function Row({ run }: { run: MeasuredRun }): ReactNode {
  const { status, sweeps, eigenvalues, infinite = 0, singular } = run.summary.result;
  const found = countOf(run.summary.result);
  const order = observedOrder(run.summary.sweeps);
  return (
    <tr>
      <th scope="row">
        <RunKey look={run.look}>{run.name}</RunKey>
      </th>
      <td className={status === 'converged' ? undefined : 'bad'}>
        {formatCount(eigenvalues.length)}
        {infinite > 0 && ` and ${formatCount(infinite)} at ∞`}
        {status !== 'converged' && ` (${singular ? 'singular' : status})`}
      </td>
      <td>{formatCount(sweeps)}</td>
      <td>{found > 0 ? (sweeps / found).toFixed(2) : '–'}</td>
      <td>{formatCount(totalOf(run, 'rotations'))}</td>
      <td>{Number(run.times.at(-1)?.toPrecision(2))} ms</td>
      <td>{order ? `${order.median.toFixed(1)} (of ${formatCount(order.count)})` : '–'}</td>
      <td>
        <BackwardError run={run} />
      </td>
    </tr>
  );
}

export function Verdict({ runs }: { runs: MeasuredRun[] }): ReactNode {
  const scores = runs.map((run) => ({
    name: `${run.summary.method.shortTitle} (${run.look.letter})`,
    converged: run.summary.result.status === 'converged',
    sweeps: run.summary.result.sweeps,
    rotations: totalOf(run, 'rotations'),
  }));
  return (
    <p className={styles.verdict} data-testid="verdict">
      {runs.every(({ summary }) => summary.result.singular) ? SINGULAR : verdictOf(scores)}
    </p>
  );
}

export const CostTable = memo(({ runs }: { runs: MeasuredRun[] }): ReactNode => {
  return (
    <section className={`card ${styles.card}`}>
      <h2 className="card-title">Cost and error on this {runs[0].summary.description}</h2>
      <Verdict runs={runs} />
      <div className={styles.table}>
        <table aria-label="Cost and error">
          <ColumnHeads titles={COLUMNS} />
          <tbody>
            {runs.map((run) => (
              <Row key={run.look.letter} run={run} />
            ))}
          </tbody>
        </table>
      </div>
      {runs.map(
        ({ look: { letter }, summary: { result } }) =>
          result.status !== 'converged' && (
            <p key={letter} className="hint bad">
              Run {letter}: {result.message}
            </p>
          ),
      )}
      <p className="hint">
        Each similarity counts as one rotation.
        {runs.some(({ summary }) => summary.pair) &&
          ' On a pair of matrices, the left and the right rotation count as one each.'}{' '}
        Costs leave out the set-up, and times are rough, since the runs share your processor. The order of convergence
        is the median over the eigenvalues that took enough sweeps to show one: 1 is linear, 2 quadratic.
      </p>
    </section>
  );
});
