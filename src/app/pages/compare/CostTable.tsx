import { memo, type ReactNode, useState } from 'react';
import { workOf } from '../../../core/analysis/convergence.ts';
import { observedOrder } from '../../../core/analysis/observed-order.ts';
import { type Task, useWorkerTask } from '../../../react/hooks/use-worker-task.ts';
import { formatCount } from '../../../viewer/wording.ts';
import { RunKey } from './looks.tsx';
import type { Lane } from './use-lanes.ts';
import { verdictOf } from './verdict.ts';

const COLUMNS = ['Run', 'Eigenvalues', 'Sweeps', 'Each', 'Rotations', 'Time', 'Order', 'Backward error'];

const rotationsOf = ({ run: { sweeps } }: Lane): number => workOf(sweeps, sweeps.length, 'rotations');

function BackwardError({ lane }: { lane: Lane }): ReactNode {
  const [asked, setAsked] = useState<{ lane: Lane; task: Task<number> }>();
  const task = asked?.lane === lane ? asked.task : undefined;
  const { value, error } = useWorkerTask(task);
  const size = lane.backwardError ?? value;
  if (lane.run.result.eigenvalues.length === 0) return '–';
  if (size !== undefined) return Number.isFinite(size) ? size.toExponential(1).replace('-', '−') : 'overflow';
  if (task) return error ?? 'Computing…';
  return (
    <button
      type="button"
      className="link"
      onClick={() => setAsked({ lane, task: (api) => api.backwardErrorOf(lane.spec, lane.run.result.eigenvalues) })}
    >
      Compute
    </button>
  );
}

function Row({ lane }: { lane: Lane }): ReactNode {
  const { status, sweeps, eigenvalues } = lane.run.result;
  const order = observedOrder(lane.run.sweeps);
  return (
    <tr>
      <th scope="row">
        <RunKey look={lane.look}>{lane.name}</RunKey>
      </th>
      <td className={status === 'converged' ? undefined : 'bad'}>
        {formatCount(eigenvalues.length)}
        {status !== 'converged' && ` (${status})`}
      </td>
      <td>{formatCount(sweeps)}</td>
      <td>{eigenvalues.length > 0 ? (sweeps / eigenvalues.length).toFixed(2) : '–'}</td>
      <td>{formatCount(rotationsOf(lane))}</td>
      <td>{Number(lane.times.at(-1)?.toPrecision(2))} ms</td>
      <td>{order ? `${order.median.toFixed(1)} (of ${formatCount(order.count)})` : '–'}</td>
      <td>
        <BackwardError lane={lane} />
      </td>
    </tr>
  );
}

export const CostTable = memo(({ lanes }: { lanes: Lane[] }): ReactNode => {
  const scores = lanes.map((lane) => ({
    name: `${lane.run.method.shortTitle} (${lane.look.letter})`,
    converged: lane.run.result.status === 'converged',
    sweeps: lane.run.result.sweeps,
    rotations: rotationsOf(lane),
  }));
  return (
    <section className="card compare-card">
      <h2 className="card-title">Cost and error on this {lanes[0].run.description}</h2>
      <p className="compare-verdict" data-testid="verdict">
        {verdictOf(scores)}
      </p>
      <div className="compare-table">
        <table aria-label="Cost and error">
          <thead>
            <tr>
              {COLUMNS.map((column) => (
                <th key={column} scope="col">
                  {column}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {lanes.map((lane) => (
              <Row key={lane.look.letter} lane={lane} />
            ))}
          </tbody>
        </table>
      </div>
      <p className="hint">
        A rotation is one similarity. Costs leave out the set-up, and times are rough, since the runs share your
        processor. The order of convergence is the median over the eigenvalues that took enough sweeps to show one: 1 is
        linear, 2 quadratic.
      </p>
    </section>
  );
});
