import { useMemo, useState } from 'react';
import type { ShiftUse } from '../../../../core/analysis/first-shift.ts';
import type { Options } from '../../../../core/methods/options.ts';
import { formatScalar } from '../../../../core/numeric/format.ts';
import type { Source } from '../../../../formats/run-spec.ts';
import { counted } from '../../../../viewer/wording.ts';
import type { MapSurvey } from '../../../../viewer/worker/explore.ts';
import { MAP_LIMITS } from '../../../../viewer/worker/limits.ts';
import { openChase } from '../../../ui/navigation.ts';
import styles from './explore.module.css';
import { ShiftMapPlot } from './ShiftMapPlot.tsx';
import { gridWindow, type Painted, SAMPLES, shiftAt } from './shift-grid.ts';
import { useShiftMap } from './use-shift-map.ts';

const USES: Record<ShiftUse, string> = {
  whole: '',
  'real-part': 'In real arithmetic only the real part of the shift is used, so each column is one run.',
  'with-conjugate': 'In real arithmetic the shift is used with its conjugate. A pair found together has one colour.',
  direction: 'The shift is moved to the unit circle, so each ray is one run.',
  replaced: 'This run replaces the shift that it is given with one of its own.',
  unused: 'This run takes no sweep, so there is nothing for a shift to change.',
};

interface MapsProps {
  source: Source;
  runs: Options[];
  survey: MapSurvey;
  cells: Painted[][];
}

function Maps({ source, runs, survey, cells }: MapsProps) {
  const [cursor, setCursor] = useState<number>();
  const { eigenvalues } = survey;
  const view = useMemo(() => gridWindow(eigenvalues), [eigenvalues]);
  const describe = ({ from, landing }: Painted): string => {
    const shift = `Shift ${formatScalar(shiftAt(view, from))}`;
    if (!landing) return `${shift} finds no eigenvalue.`;
    const { eigenvalue, sweeps } = landing;
    return `${shift} finds eigenvalue ${eigenvalue + 1} (${formatScalar(eigenvalues[eigenvalue])}) in ${counted(sweeps, 'sweep')}.`;
  };
  const open = (run: number, cell: number): void => {
    const interventions = [{ sweep: 1, shift: shiftAt(view, cells[run][cell].from) }];
    void openChase({ spec: { source, options: { ...runs[run], interventions } } });
  };
  return (
    <div className={styles.maps}>
      {survey.runs.map(({ name, use }, run) => (
        <figure key={name}>
          <figcaption>{name}</figcaption>
          <ShiftMapPlot
            {...{ name, view, eigenvalues, cursor }}
            cells={cells[run]}
            onCursor={setCursor}
            onOpen={(cell) => open(run, cell)}
          />
          <output>
            {cursor === undefined ? 'Point at a shift; click to open its run.' : describe(cells[run][cursor])}
          </output>
          <p className="hint">{USES[use]}</p>
        </figure>
      ))}
    </div>
  );
}

export function ShiftMapCard({ source, runs, order }: { source: Source; runs: Options[]; order?: number }) {
  const { map, stale, done, error, busy, canStart, setWanted } = useShiftMap(source, runs, order);
  return (
    <section className={`card ${styles.card}`} aria-label="Where a first shift leads">
      <header>
        <h2 className="card-title">Where a first shift leads</h2>
        {busy && <progress aria-label="Shifts tried" max={SAMPLES.length} value={done} />}
        {(busy || canStart) && (
          <button type="button" onClick={() => setWanted(!busy)}>
            {busy ? 'Cancel' : 'Draw the maps'}
          </button>
        )}
      </header>
      <p className="hint">
        Each point is the shift of sweep 1; later sweeps follow the run’s own rule. The colour is the eigenvalue that
        splits off first, and darker means more sweeps. Maps are drawn at once up to order {MAP_LIMITS.unaskedOrder},
        and on request up to order {MAP_LIMITS.order}.
        {order !== undefined && order > MAP_LIMITS.unaskedOrder && ` This problem has order ${order}.`}
      </p>
      {error && <p className="hint bad">{error}</p>}
      {map && (
        <div className={stale ? styles.stale : undefined}>
          <Maps source={map.source} runs={map.runs} survey={map.survey} cells={map.cells} />
        </div>
      )}
    </section>
  );
}
