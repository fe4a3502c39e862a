import { useMemo, useState } from 'react';
import { type Cell, cornerAt, type Side } from '../../../core/analysis/corners.ts';
import type { RunSpec } from '../../../formats/run-spec.ts';
import { MAX_MAGNITUDE_ORDER, MAX_RANK_ORDER } from '../limits.ts';
import { Switch } from '../Switch.tsx';
import { formatCount } from '../wording.ts';
import { MagnitudePanel } from './MagnitudePanel.tsx';
import { RankPanel } from './RankPanel.tsx';
import { useHeatmaps } from './use-heatmaps.ts';
import './heatmaps.css';

export function HeatmapPanels({ spec, order, index }: { spec: RunSpec; order: number; index: number }) {
  const [label, setLabel] = useState<string>();
  const [side, setSide] = useState<Side>('lower');
  const [pointed, setPointed] = useState<Cell>();
  const request = useMemo(() => {
    if (order > MAX_MAGNITUDE_ORDER) return undefined;
    return order > MAX_RANK_ORDER ? { index, label } : { index, label, side, cell: pointed };
  }, [order, index, label, side, pointed]);
  const { value: maps, error, stale } = useHeatmaps(spec, request);

  const size = maps?.matrix.height ?? 0;
  const cell = pointed && maps?.ranks && Math.max(pointed.row, pointed.column) < size ? pointed : undefined;
  const shared = { maps, stale, outline: cell && cornerAt(cell, side, size) };
  const noticeFor = (what: string, limit: number): string =>
    order > limit
      ? `${what} are mapped up to order ${limit}. This matrix has order ${formatCount(order)}.`
      : (error ?? 'Computing…');
  return (
    <>
      <MagnitudePanel
        {...shared}
        notice={noticeFor('Magnitudes', MAX_MAGNITUDE_ORDER)}
        control={
          maps &&
          maps.labels.length > 1 && (
            <Switch label="Matrix in both maps" values={maps.labels} value={maps.label} onChange={setLabel} />
          )
        }
      />
      <RankPanel
        {...shared}
        notice={noticeFor('Ranks', MAX_RANK_ORDER)}
        side={side}
        onSide={setSide}
        cell={cell}
        onPoint={setPointed}
      />
    </>
  );
}
