import { greatestIndex } from 'd3-array';
import type { ReactNode } from 'react';
import type { Finding, Stretch } from '../../core/analysis/diagnosis/diagnose.ts';
import { lengthOf } from '../../diagram/scene.ts';
import type { RunSummary } from '../../viewer/worker/types.ts';
import { useViewer } from '../hooks/viewer.tsx';
import { PanelLink } from '../parts/PanelLink.tsx';
import { useStateFor } from '../parts/state.ts';
import styles from './diagnosis.module.css';
import { StretchChart } from './StretchChart.tsx';
import { CAUSES, explain, headingOf, remarkOn } from './wording.ts';

/** A stretch on which the run gave up comes first, then one with a cause, then the longest. */
const mostTroubled = (stretches: Stretch[]): number =>
  greatestIndex(
    stretches,
    (a, b) =>
      Number(b.split) - Number(a.split) ||
      Math.sign(a.findings.length) - Math.sign(b.findings.length) ||
      lengthOf(a.sweeps) - lengthOf(b.sweeps),
  ) ?? 0;

function Evidence({ finding: { cause, sweep }, goTo }: { finding: Finding; goTo(sweep: number): void }): ReactNode {
  const { setSetting } = useViewer();
  const sensitive = cause === 'non-normal';
  const prepare = (): void => {
    goTo(sweep);
    // The condition numbers are those of the balanced matrix, and a ratio is that of one sweep.
    if (sensitive) setSetting('scaling', 'balanced');
    else setSetting('sweeps', 'this');
  };
  return (
    <p className={styles.evidence}>
      <button type="button" onClick={() => goTo(sweep)}>
        Go to sweep {sweep}
      </button>
      <PanelLink to={sensitive ? 'pseudospectra' : 'spectrum'} enlarged onFollow={prepare}>
        {sensitive ? 'See it in the pseudospectra' : 'See it in the spectrum'}
      </PanelLink>
    </p>
  );
}

/** The diagnosis of one stretch, beside a chart from which to choose another. There must be at least one. */
export function Stretches({ stretches, run }: { stretches: Stretch[]; run: RunSummary }): ReactNode {
  const viewer = useViewer();
  const [chosen = mostTroubled(stretches), setChosen] = useStateFor<number>(stretches);
  const stretch = stretches[chosen];
  const remark = remarkOn(stretch);
  const goTo = (sweep: number): void => {
    viewer.pause();
    viewer.seek(run.sweeps[sweep - 1].frames.first);
  };
  const choose = (place: number): void => {
    setChosen(place);
    goTo(stretches[place].sweeps.first);
  };
  return (
    <div className={styles.stretches}>
      <div className={styles.words} aria-live="polite" data-testid="stretch">
        <p className="muted">{headingOf(stretch)}</p>
        {stretch.findings.map((finding) => (
          <div key={finding.cause} className={styles.finding}>
            <p>
              <strong>{CAUSES[finding.cause]}.</strong> {explain(finding, stretch)}
            </p>
            <Evidence {...{ finding, goTo }} />
          </div>
        ))}
        {remark && <p>{remark}</p>}
      </div>
      <div className={styles.chart}>
        <StretchChart {...{ stretches, chosen }} onChoose={choose} />
      </div>
    </div>
  );
}
