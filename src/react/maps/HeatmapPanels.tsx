import { createContext, type ReactNode, use, useMemo, useState } from 'react';
import { type Cell, cornerAt, type Side } from '../../core/analysis/corners.ts';
import type { RunSpec } from '../../formats/run-spec.ts';
import type { Api } from '../../viewer/backend.ts';
import { formatCount } from '../../viewer/wording.ts';
import { MAX_ASKED_MAP_ORDER, MAX_LIGHT_QUERY_ORDER, MAX_UNASKED_MAP_ORDER } from '../../viewer/worker/limits.ts';
import type { LargeMaps } from '../../viewer/worker/maps.ts';
import { useQuery } from '../hooks/use-query.ts';
import { useTask } from '../hooks/use-task.ts';
import { useSetting, useShown, useViewer, useViewerState } from '../hooks/viewer.tsx';
import { Switch } from '../parts/Switch.tsx';
import { MAX_LABELLED_ORDER } from './Cells.tsx';
import { MagnitudePanel } from './MagnitudePanel.tsx';
import { RankPanel } from './RankPanel.tsx';

const SIDES: Side[] = ['lower', 'upper'];

/** Maps of a large matrix, computed only when asked for. They stay, marked as old, while the user steps on. */
function useAskedMaps(label: string | undefined) {
  const viewer = useViewer();
  const { spec, run, frame } = useShown();
  const [latest, setLatest] = useState<{ spec: RunSpec; index: number; work(api: Api): Promise<LargeMaps> }>();
  const asked = latest?.spec === spec ? latest : undefined;
  const { value: maps, error } = useTask(asked?.work, true);
  const pending = asked && !maps && !error;

  function ask(wanted: string | undefined): void {
    const { first, last } = viewer.getState().view?.scene.window ?? { first: 0, last: run.order - 1 };
    const window = { first, last: Math.min(last, first + MAX_LABELLED_ORDER - 1) };
    setLatest({ spec, index: frame.index, work: (api) => api.maps.largeMaps(spec, frame.index, wanted, window) });
  }

  const shown =
    asked && maps ? `This is step ${formatCount(asked.index + 1)}.` : 'At this order, maps are made on request.';
  const notice =
    run.order > MAX_ASKED_MAP_ORDER ? (
      `Maps go up to order ${formatCount(MAX_ASKED_MAP_ORDER)}. This matrix has order ${formatCount(run.order)}.`
    ) : (
      <>
        <span>{error ?? (pending ? 'Computing…' : shown)}</span>
        <button type="button" onClick={() => (pending ? setLatest(undefined) : ask(label))}>
          {pending ? 'Cancel' : 'Map this step'}
        </button>
      </>
    );
  return { ask, asked: { maps, notice, stale: asked?.index !== frame.index, outline: undefined } };
}

const PointedContext = createContext<[Cell | undefined, (cell: Cell | undefined) => void] | undefined>(undefined);

/** Maps inside it share the rank that is pointed at, even if they stand apart. */
export function PairedMaps({ children }: { children: ReactNode }): ReactNode {
  const [pointed, setPointed] = useState<Cell>();
  return <PointedContext value={useMemo(() => [pointed, setPointed], [pointed])}>{children}</PointedContext>;
}

/** The magnitudes of the current matrix, and the ranks of its corner blocks. Pointing at a rank outlines its block in both. */
export function HeatmapPanels({ only }: { only?: 'magnitude' | 'rank' }): ReactNode {
  const { run, frame } = useShown();
  const [{ order }, { index }] = [run, frame];
  // Which labels there are depends on the frame, and one that it lacks gives the whole matrix.
  const label: string | undefined = useViewerState(({ settings }) => settings.mapped);
  const { setSetting } = useViewer();
  const own = useState<Cell>();
  const [pointed, setPointed] = use(PointedContext) ?? own;
  const [side, setSide] = useSetting('side', SIDES, 'lower');
  const ranked = order <= MAX_UNASKED_MAP_ORDER;
  const block = ranked ? pointed : undefined;
  const query = useMemo(() => {
    if (!ranked) return undefined;
    const request = { index, label, side, cell: block };
    return (api: Api, spec: RunSpec) => api.maps.heatmaps(spec, request);
  }, [index, label, ranked, side, block]);
  const { value: maps, error, stale } = useQuery(query, order > MAX_LIGHT_QUERY_ORDER ? 'heavy' : 'light');
  const { ask, asked } = useAskedMaps(label);

  const size = maps?.matrix.height ?? 0;
  const cell = block && maps?.ranks && Math.max(block.row, block.column) < size ? block : undefined;
  const live = { maps, stale, notice: error ?? 'Computing…', outline: cell && cornerAt(cell, side, size) };
  const choice = maps ?? asked.maps;
  const chooseLabel = (next: string): void => {
    setSetting('mapped', next);
    if (asked.maps) ask(next);
  };
  const matrices = choice && choice.labels.length > 1 && (
    <Switch label="Matrix in both maps" values={choice.labels} value={choice.label} onChange={chooseLabel} />
  );
  return (
    <>
      {only !== 'rank' && <MagnitudePanel {...(ranked ? live : asked)} control={matrices} />}
      {only !== 'magnitude' && (
        <RankPanel
          {...(ranked ? live : asked)}
          side={side}
          control={
            <>
              {only && matrices}
              <Switch label="Corner blocks" values={SIDES} value={side} onChange={setSide} />
            </>
          }
          cell={ranked ? cell : pointed}
          onPoint={setPointed}
        />
      )}
    </>
  );
}
