import { type ReactNode, useMemo, useState } from 'react';
import { explainTies } from '../../../react/diagnosis/ties.ts';
import { Slider } from '../../../react/parts/Slider.tsx';
import { Switch } from '../../../react/parts/Switch.tsx';
import { Toggle } from '../../ui/fields.tsx';
import { AXES, followedPosition, sweepOf, type Viewing, type ViewingProps } from './comparison.ts';
import { abscissas, NormCurves } from './NormCurves.tsx';
import { NormMap } from './NormMap.tsx';
import { mostSweeps, SweepBars } from './SweepBars.tsx';
import compare from './shared/compare.module.css';
import { RunKey } from './shared/looks.tsx';
import styles from './shared/plots.module.css';
import type { MeasuredRun } from './use-runs.ts';

/** The place of the followed block among those measured, and the end of the horizontal axis. Undefined if there are no curves. */
function followedIn(runs: MeasuredRun[], viewing: Viewing): { place: number; end: number } | undefined {
  const { positions } = runs[0].norms;
  if (positions.length === 0 || runs.some(({ summary }) => summary.result.singular)) return undefined;
  const asked = followedPosition(runs, viewing);
  return {
    place: Math.max(
      0,
      positions.findLastIndex((k) => k <= asked),
    ),
    end: Math.max(...runs.map((run) => abscissas(run, viewing.axis)[run.norms.plotted - 1])),
  };
}

/** The one plot that has all the runs in it. */
export function FollowedBlock({ runs, viewing }: Omit<ViewingProps, 'onView'>): ReactNode {
  const followed = followedIn(runs, viewing);
  if (!followed) return null;
  const position = runs[0].norms.positions[followed.place];
  return <NormCurves runs={runs} all={false} axis={viewing.axis} end={followed.end} position={position} predictions />;
}

export function Convergence({ runs, viewing, onView }: ViewingProps): ReactNode {
  const { axis } = viewing;
  const [predictions, setPredictions] = useState(true);
  const { alone, most } = useMemo(
    () => ({ alone: runs.map((run) => [run]), most: Math.max(...runs.map(mostSweeps)) }),
    [runs],
  );
  const { positions } = runs[0].norms;
  const followed = followedIn(runs, viewing);
  if (!followed) return null;
  const { place, end } = followed;
  const longest = Math.max(...runs.map(({ norms }) => norms.counts[norms.plotted - 1]));
  const curves = { axis, end, predictions, position: positions[place] };
  const thinned = runs.some(
    ({ norms, summary }) =>
      norms.counts.length <= summary.sweeps.length || norms.positions.length <= (norms.positions.at(-1) ?? 0),
  );
  return (
    <section className={`card ${compare.card}`}>
      <header>
        <h2 className="card-title">Norms of the off-diagonal blocks</h2>
        <Switch label="Horizontal axis" values={AXES} value={axis} onChange={(other) => onView({ axis: other })} />
        <Toggle label="Predicted rates" value={predictions} onChange={setPredictions} />
      </header>
      <div className={styles.overlay}>
        <NormCurves runs={runs} all={false} {...curves} />
        <div>
          <Slider
            label={`Follow the block below row ${curves.position + 1}`}
            valueText={`row ${curves.position + 1}`}
            min={0}
            max={positions.length - 1}
            value={place}
            onChange={(i) => onView({ position: positions[i] })}
          />
          <p className="hint">
            A sweep scales the eigenvector of λ by p(λ): by λ − μ in QR, and by (λ − μ)/(λ − κ) in QH. Sort the run's
            eigenvalues by the product of all |p| so far. The block below row k shrinks like the ratio of number k + 1
            to number k (the QH paper, section 4.2). The pole κ acts in every row, so QH can gain away from the corner,
            where |λ − κ| grows quickly down the rows.
          </p>
          <p className="hint">
            The theory leaves a constant open. Each prediction starts at the measured norm, so compare slopes.
            {runs.some(({ summary }) => summary.method.options.includes('pattern')) &&
              ' In a zigzag each row has the p of its letter: that of QR for l, and that of QH for r.'}
            {runs.some(({ summary }) => summary.pair) &&
              ' QZ has the p of QR, and in rational QZ each row has the p of QH with the pole that passes it.'}
            {thinned && ' Only some rows or sweeps of these long runs are drawn.'}
          </p>
        </div>
      </div>
      <div className={compare.columns}>
        {runs.map((run, i) => {
          const sweep = sweepOf(run, viewing);
          return (
            <figure key={run.look.letter}>
              <RunKey look={run.look}>{run.name}</RunKey>
              <div className={styles.stack}>
                <NormCurves runs={alone[i]} all {...curves} />
                <NormMap run={run} end={longest} sweep={Math.min(sweep, longest)} />
                <SweepBars run={run} most={most} />
              </div>
              {typeof run.norms.predicted === 'string' && (
                <figcaption className="muted">No prediction: {run.norms.predicted}.</figcaption>
              )}
              {run.norms.ties.length > 0 && (
                <figcaption>{explainTies(run.norms.ties, run.summary.sweeps.at(-1)?.block.first ?? 0)}</figcaption>
              )}
            </figure>
          );
        })}
      </div>
    </section>
  );
}
