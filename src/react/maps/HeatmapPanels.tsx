import { useMemo, useState } from 'react';
import { type Cell, cornerAt, type Side } from '../../core/analysis/corners.ts';
import type { RunSpec } from '../../formats/run-spec.ts';
import { MAX_MAGNITUDE_ORDER, MAX_RANK_ORDER } from '../../viewer/limits.ts';
import type { Heatmaps } from '../../viewer/worker/analysis.ts';
import { type Query, useRunQuery } from '../hooks/use-run-query.ts';
import { Switch } from '../parts/Switch.tsx';
import { AskedMagnitudes, AskedRanks } from './AskedMaps.tsx';
import { MagnitudePanel } from './MagnitudePanel.tsx';
import { RankPanel } from './RankPanel.tsx';
import { useAskedMaps } from './use-asked-maps.tsx';
import './heatmaps.css';

interface HeatmapPanelsProps {
  spec: RunSpec;
  order: number;
  index: number;
  firstSide?: Side;
}

export function HeatmapPanels({ spec, order, index, firstSide = 'lower' }: HeatmapPanelsProps) {
  const [label, setLabel] = useState<string>();
  const [side, setSide] = useState(firstSide);
  const [pointed, setPointed] = useState<Cell>();
  const query = useMemo((): Query<Heatmaps> | undefined => {
    if (order > MAX_MAGNITUDE_ORDER) return undefined;
    const request = order > MAX_RANK_ORDER ? { index, label } : { index, label, side, cell: pointed };
    return async function* (api) {
      yield await api.heatmaps(request);
    };
  }, [order, index, label, side, pointed]);
  const { value: maps, error, stale } = useRunQuery(spec, query);
  const asked = useAskedMaps(spec, order, index, label);

  const size = maps?.matrix.height ?? 0;
  const cell = pointed && maps?.ranks && Math.max(pointed.row, pointed.column) < size ? pointed : undefined;
  const shared = { maps, stale, outline: cell && cornerAt(cell, side, size) };
  const notice = error ?? 'Computing…';
  const choice = maps ?? asked.maps;
  const control = choice && choice.labels.length > 1 && (
    <Switch
      label="Matrix in both maps"
      values={choice.labels}
      value={choice.label}
      onChange={(next) => {
        setLabel(next);
        if (asked.maps) asked.ask(next);
      }}
    />
  );
  return (
    <>
      {order > MAX_MAGNITUDE_ORDER ? (
        <AskedMagnitudes {...asked} control={control} />
      ) : (
        <MagnitudePanel {...shared} notice={notice} control={control} />
      )}
      {order > MAX_RANK_ORDER ? (
        <AskedRanks {...asked} side={side} onSide={setSide} />
      ) : (
        <RankPanel {...shared} notice={notice} side={side} onSide={setSide} cell={cell} onPoint={setPointed} />
      )}
    </>
  );
}
