import { memo, useMemo, useState } from 'react';
import type { Range } from '../../../../core/numeric/matrix.ts';
import { useAfterPaint } from '../../../../react/hooks/use-after-paint.ts';
import { useQuery } from '../../../../react/hooks/use-query.ts';
import { useViewerState } from '../../../../react/hooks/viewer.tsx';
import { MAX_LIGHT_QUERY_ORDER } from '../../../../viewer/worker/limits.ts';
import type { TraceSummary, View } from '../../../../viewer/worker/types.ts';
import { ChangeTable } from './ChangeTable.tsx';
import { CoursePlot } from './CoursePlot.tsx';
import { Details } from './Details.tsx';
import styles from './inspector.module.css';
import { Picker } from './Picker.tsx';
import { type Course, changesQuery, findingsQuery } from './queries.ts';

/** Frames searched before the user is asked whether to go on. */
const REACH = 10_000;

/** From the start of the sweep, or of the set-up, to just before the next. */
function sweepAround(index: number, { sweeps, length }: TraceSummary): Range {
  const k = sweeps.findLastIndex(({ frames }) => frames.first <= index);
  return { first: sweeps[k]?.frames.first ?? 0, last: (sweeps[k + 1]?.frames.first ?? length) - 1 };
}

interface Inspected {
  run: TraceSummary;
  view: View;
}

const RunInspector = memo(function RunInspector({ run, view: { frame, scene } }: Inspected) {
  const selection = useViewerState((state) => state.selection);
  const { index } = frame;
  const { full, window } = scene;
  const { first, last } = window;
  const watch = useMemo(
    () => selection && { run, probe: { selection, full, window: { first, last } }, courses: new Map<number, Course>() },
    [run, selection, full, first, last],
  );
  const [search, setSearch] = useState<{ watch: typeof watch; index: number; reach: number }>();
  const reach = search && search.watch === watch && search.index === index ? search.reach : REACH;
  const query = useMemo(
    () =>
      watch
        ? findingsQuery(index, watch.probe, sweepAround(index, watch.run), reach, watch.courses)
        : changesQuery(index, full),
    [watch, index, full, reach],
  );
  const { value, error, stale } = useQuery(query, watch && run.order > MAX_LIGHT_QUERY_ORDER ? 'heavy' : 'light');
  const findings = value && 'probe' in value && value.probe.selection === selection ? value : undefined;

  return (
    <section className={styles.inspector} aria-label="Inspector" aria-busy={stale}>
      <Picker scene={scene} selection={selection} />
      {error && <p className="bad">{error}</p>}
      {!selection && value && 'changes' in value && <ChangeTable {...value} />}
      {findings && (
        <Details
          findings={findings}
          onReach={(further) => setSearch({ watch, index, reach: further ? Math.max(REACH, 4 * reach) : 0 })}
        />
      )}
      {findings?.course && (
        <CoursePlot
          course={findings.course}
          index={index}
          caption={`${selection?.kind === 'rotation' ? '|s|' : 'Modulus'} over ${frame.sweep > 0 ? `sweep ${frame.sweep}` : 'the set-up'}`}
        />
      )}
    </section>
  );
});

export function Inspector() {
  const shown = useViewerState((state) => state.shown);
  const view = useViewerState((state) => state.view);
  const inspected = useAfterPaint(useMemo(() => shown && view && { run: shown.run, view }, [shown, view]));
  return inspected && <RunInspector {...inspected} />;
}
