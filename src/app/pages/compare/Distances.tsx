import { max } from 'd3-array';
import { type ReactNode, useCallback } from 'react';
import type { SubspaceDistances } from '../../../core/analysis/spectrum/subspace-distances.ts';
import { formatReal } from '../../../core/numeric/format.ts';
import { useTask } from '../../../react/hooks/use-task.ts';
import { useLastDefined } from '../../../react/parts/state.ts';
import { flooredLogAxis } from '../../../react/plots/axis.ts';
import { Series } from '../../../react/plots/marks.tsx';
import { Plot } from '../../../react/plots/Plot.tsx';
import type { Point } from '../../../react/plots/symbols.ts';
import type { Api } from '../../../viewer/backend.ts';
import { MAX_SURVEY_ORDER } from '../../../viewer/worker/limits.ts';
import styles from './shared/plots.module.css';
import type { MeasuredRun } from './use-runs.ts';

/** The powers of ten between which distances and bounds are drawn. */
const [FLOOR, CEILING] = [-17, 4];

type Found = { run: MeasuredRun; found: SubspaceDistances | string }[];

interface DistancesProps {
  runs: MeasuredRun[];
  position: number;
  /** Gets the count of sweeps that the user points at. */
  onSweep(count: number): void;
  sweep: number;
}

/** Both sides of the QH paper's Theorem 4.1, for each run. */
export function Distances({ runs, position, sweep, onSweep }: DistancesProps): ReactNode {
  const { order } = runs[0].summary;
  const work = useCallback(
    async (api: Api): Promise<Found> => {
      // A cheap question holds the place in the shared worker's queue, so a task that is replaced there costs nothing.
      await api.runs.order(runs[0].spec);
      const all: Found = [];
      for (const run of runs) all.push({ run, found: await api.spectrum.distances(run.spec, position) });
      return all;
    },
    [runs, position],
  );
  const small = order <= MAX_SURVEY_ORDER;
  const { value, error } = useTask(small ? work : undefined);
  // The last curves stay while a drag asks for new ones.
  const last = useLastDefined(value);
  const answers = (small && !error && last) || [];
  const drawn = answers.flatMap(({ run, found }) => (typeof found === 'string' ? [] : { run, ...found }));
  const end = max(drawn, ({ distances }) => distances.length - 1) ?? 1;
  const k = position + 1;
  return (
    <div className={styles.overlay} data-testid="distances">
      <Plot
        title={`Subspace distances for k = ${k}`}
        table={() => [
          ['Run', 'Sweeps', 'Distance', 'Bound'],
          ...drawn.flatMap(({ run, distances, bounds }) => distances.map((d, i) => [run.name, i, d, 10 ** bounds[i]])),
        ]}
        x={{ label: 'sweeps', domain: [0, end], kind: 'whole' }}
        y={flooredLogAxis(`Distance d(S, T) for k = ${k}`, FLOOR, CEILING)}
        height={190}
        legend={[
          ...runs.map(({ name, look }) => ({ name, text: '', look })),
          { text: 'bound of Theorem 4.1', look: { colour: 'var(--ink)', line: 'dotted', weight: 1.5 } },
        ]}
        cursor={sweep}
        seek={{ to: (count) => onSweep(Math.round(count)), step: (direction) => onSweep(sweep + direction) }}
        notice={error ?? (!small && `The distances are computed up to order ${MAX_SURVEY_ORDER}.`)}
      >
        {drawn.map(({ run: { name, look }, distances, bounds }) => (
          <g key={name}>
            <Series
              points={[bounds.map((bound, i): Point => [i, 10 ** Math.min(CEILING + 2, bound)])]}
              look={{ colour: look.colour, line: 'dotted', weight: 2 }}
            />
            <Series name={name} points={[distances.map((distance, i): Point => [i, distance])]} look={look} />
          </g>
        ))}
      </Plot>
      <div>
        <p className="hint">
          Multiply the similarities of the sweeps so far, and let S be spanned by the first k = {k} columns. Let T be
          spanned by the eigenvectors whose eigenvalues end in the first k rows. Their distance d(S, T) is the sine of
          the largest angle between them. When it reaches rounding error, the matrix splits below row {k}.
          {runs.some(({ summary }) => summary.pair) &&
            ' For a pair, the matrix is A B⁻¹ and its similarities are the left rotations.'}
        </p>
        <p className="hint">
          Theorem 4.1 of the QH paper bounds the distance by C · cond V · r. Here r is the largest |p| of the lower
          eigenvalues over the smallest of the upper ones, for all sweeps so far. V holds the eigenvectors, and C
          measures how far from T the first S was.
        </p>
        {answers.map(({ run, found }) => (
          <p key={run.look.letter} className="hint">
            {typeof found === 'string'
              ? `${run.name} has no curve: ${found}.`
              : `${run.name} has C = ${formatReal(found.tangent, 2)} and cond V = ${formatReal(found.condition, 2)}.`}
          </p>
        ))}
      </div>
    </div>
  );
}
