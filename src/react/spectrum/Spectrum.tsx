import type { ReactNode } from 'react';
import type { SweepSummary } from '../../core/run/history.ts';
import { type ShownRun, withRun } from '../parts/with-run.tsx';
import { useSize } from '../plots/use-size.ts';
import { Plane } from './Plane.tsx';
import { Ranking } from './Ranking.tsx';
import styles from './spectrum.module.css';
import type { OnSteer } from './use-gesture.ts';
import { type Scope, useSpectrum } from './use-spectrum.ts';
import { captionOf, formulaOf } from './wording.ts';

/** A lower picture has no room for a legend. */
const LEGEND_HEIGHT = 240;

interface SpectrumProps extends ShownRun {
  scope: Scope;
  /** The rate below this row, from 0, is followed. By default it is the one that the shifts aim at. */
  position?: number;
  /** The sweeps whose shifts and poles the plane should hold, so that two planes can have the same axes. */
  framed?: SweepSummary[];
  onFollow(position: number): void;
  onSteer: OnSteer;
  /** Given while a shift or a pole has been moved. */
  onReset?(): void;
}

/** What the sweep of the frame shown does to the spectrum: |p| in the plane, the ranking, and the rate that follows. */
export const Spectrum = withRun(function Spectrum(props: SpectrumProps): ReactNode {
  const { spec, run, frame, scope, position, framed, onFollow, onSteer, onReset } = props;
  const { eigenvalues, effect, awaited } = useSpectrum(props, Math.max(1, frame.sweep), scope, position);
  const formula = effect ? formulaOf(effect, scope) : '';
  const [ref, { width, height }] = useSize();
  return (
    <div className={styles.spectrum} data-testid="spectrum">
      <div ref={ref} className={styles.plots} data-stacked={height > 0.85 * width}>
        <div className={styles.plane}>
          <Plane
            now={{ spec, run, step: frame.index }}
            withLegend={height >= LEGEND_HEIGHT}
            {...{ eigenvalues, effect, formula, framed, onSteer }}
          />
        </div>
        <div className={styles.ranking}>
          {effect?.ranking && (
            <Ranking effect={effect} ranking={effect.ranking} formula={formula} onFollow={onFollow} />
          )}
        </div>
      </div>
      <div className={styles.foot}>
        <p data-testid="rates" data-reading>
          {captionOf(effect, awaited, run.result)}
          {effect?.predicted !== undefined && !onReset && ' Drag a ring.'}
        </p>
        {onReset && (
          <button type="button" title="Put the shifts and poles back" onClick={onReset}>
            Reset
          </button>
        )}
      </div>
    </div>
  );
});
