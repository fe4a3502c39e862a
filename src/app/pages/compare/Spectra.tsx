import { type ReactNode, useMemo } from 'react';
import type { Options } from '../../../core/methods/options.ts';
import { ViewerProvider } from '../../../react/hooks/viewer.tsx';
import { Slider } from '../../../react/parts/Slider.tsx';
import { ScopeSwitch } from '../../../react/spectrum/ScopeSwitch.tsx';
import { Spectrum } from '../../../react/spectrum/Spectrum.tsx';
import { withShiftsPutBack } from '../../../viewer/steering.ts';
import { followedPosition, sweepOf, totalOf, type ViewingProps } from './comparison.ts';
import { Distances } from './Distances.tsx';
import compare from './shared/compare.module.css';
import { RunKey } from './shared/looks.tsx';
import styles from './shared/plots.module.css';

interface SpectraProps extends ViewingProps {
  /** Gets the index of a run whose shift or pole is dragged, and its new options. */
  onSteer(index: number, options: Options): void;
}

/** What the same sweep of each run does to the spectrum, and how near the subspaces have come. */
export function Spectra({ runs, viewing, onView, onSteer }: SpectraProps): ReactNode {
  const { scope = 'this' } = viewing;
  const framed = useMemo(() => runs.flatMap(({ summary }) => summary.sweeps), [runs]);
  if (framed.length === 0) return null;
  const position = followedPosition(runs, viewing);
  const sweeps = Math.max(...runs.map((run) => totalOf(run, 'sweeps')));
  const sweep = Math.max(...runs.map((run) => sweepOf(run, viewing)));
  const goTo = (count: number): void => onView({ unit: 'sweeps', work: Math.max(0, Math.min(sweeps, count)) });
  const resetOf = (i: number): (() => void) | undefined => {
    const options = withShiftsPutBack(runs[i].spec.options);
    return options && (() => onSteer(i, options));
  };
  return (
    <section className={`card ${compare.card}`}>
      <header>
        <h2 className="card-title">Effect on the spectrum</h2>
        <ScopeSwitch scope={scope} onChange={(other) => onView({ scope: other })} />
        <div className={styles.sweep}>
          <Slider
            label={`Sweep ${Math.max(1, sweep)}`}
            valueText={`sweep ${Math.max(1, sweep)} of ${sweeps}`}
            min={1}
            max={sweeps}
            value={Math.max(1, sweep)}
            onChange={goTo}
          />
        </div>
      </header>
      <div className={styles.spectra}>
        {runs.map((run, i) => (
          <figure key={run.look.letter}>
            <RunKey look={run.look}>
              {run.name}, sweep {Math.max(1, sweepOf(run, viewing))}
            </RunKey>
            <ViewerProvider viewer={run.viewer}>
              <Spectrum
                {...{ scope, position, framed }}
                onFollow={(other) => onView({ position: other })}
                onSteer={(_start, { options }) => onSteer(i, options)}
                onReset={resetOf(i)}
              />
            </ViewerProvider>
          </figure>
        ))}
      </div>
      <Distances {...{ runs, position, sweep }} onSweep={goTo} />
    </section>
  );
}
