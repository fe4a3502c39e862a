import { type ReactNode, useMemo, useState } from 'react';
import { rankTable, tileTable } from '../../app/panels/export/plot-tables.ts';
import type { Cell, Side } from '../../core/analysis/corners.ts';
import { lengthOf } from '../../diagram/scene.ts';
import { Panel } from '../parts/Panel.tsx';
import { Switch } from '../parts/Switch.tsx';
import { Grid } from './Grid.tsx';
import { Ramp } from './MagnitudePanel.tsx';
import { paintMagnitudes } from './magnitude-painting.ts';
import { rankTitle, SIDES, StructureStatus } from './RankPanel.tsx';
import { paintRanks } from './rank-painting.ts';
import type { AskedMaps } from './use-asked-maps.tsx';

export function AskedMagnitudes({ maps, stale, prompt, control }: AskedMaps & { control: ReactNode }) {
  const [cell, setCell] = useState<Cell>();
  const painting = useMemo(() => maps && paintMagnitudes(maps.matrix), [maps]);
  const title = `Magnitude of ${maps?.label ?? 'A'}`;
  const legend = painting && (
    <>
      <Ramp top={painting.top} />
      <span>Each dot is the largest of its tile.</span>
    </>
  );
  return (
    <Panel className="magnitude-panel" title={title} control={control} legend={legend}>
      {maps && painting ? (
        <Grid
          label={title}
          subject={maps.label}
          painting={painting}
          table={() => tileTable(maps.matrix)}
          range={{ first: 0, last: maps.size - 1 }}
          stale={stale}
          cell={cell}
          onPoint={setCell}
        />
      ) : (
        <p className="heatmap-notice muted">{prompt}</p>
      )}
    </Panel>
  );
}

/** The rank map of the rows that the diagram showed. */
export function AskedRanks({
  maps,
  window,
  stale,
  prompt,
  side,
  onSide,
}: AskedMaps & { side: Side; onSide(side: Side): void }) {
  const [cell, setCell] = useState<Cell>();
  const painting = useMemo(() => {
    const ranks = maps?.windowRanks[side];
    return ranks && window && paintRanks(ranks, lengthOf(window), side, maps.structure);
  }, [maps, window, side]);
  const title = rankTitle(maps?.label, side);
  const first = window?.first ?? 0;
  const broken = painting?.broken.map(({ row, column }) => ({ row: first + row, column: first + column }));
  const legend = maps && (
    <>
      {broken && <StructureStatus maps={maps} side={side} broken={broken} />}
      {prompt}
    </>
  );
  return (
    <Panel
      className="rank-panel"
      title={title}
      control={<Switch label="Corner blocks" values={SIDES} value={side} onChange={onSide} />}
      legend={legend}
    >
      {maps && painting ? (
        <Grid
          label={title}
          subject={maps.label}
          painting={painting}
          table={() => rankTable(maps.windowRanks[side], first)}
          range={window}
          stale={stale}
          cell={cell}
          onPoint={setCell}
        />
      ) : (
        <p className="heatmap-notice muted">{maps ? `The ${side} blocks here are not of low rank.` : prompt}</p>
      )}
    </Panel>
  );
}
