import { useMemo } from 'react';
import { rankTable } from '../../app/panels/export/plot-tables.ts';
import type { Block, Cell, Side } from '../../core/analysis/corners.ts';
import { position } from '../../core/trace/phrases.ts';
import { counted } from '../../viewer/wording.ts';
import type { Heatmaps } from '../../viewer/worker/analysis.ts';
import { Panel } from '../parts/Panel.tsx';
import { Switch } from '../parts/Switch.tsx';
import { MAX_LABELLED_ORDER } from './Cells.tsx';
import { CornerTip } from './CornerTip.tsx';
import { Grid } from './Grid.tsx';
import { blockOf, placeOf } from './placing.ts';
import { paintRanks } from './rank-painting.ts';

interface RankPanelProps {
  maps: Heatmaps | undefined;
  stale: boolean;
  /** Shown when there are no ranks. */
  notice: string;
  side: Side;
  onSide(side: Side): void;
  cell: Cell | undefined;
  onPoint(cell: Cell | undefined): void;
  outline: Block | undefined;
}

export const SIDES: Side[] = ['lower', 'upper'];
/** A few tiny broken cells get a ring each. More than this form a patch that is seen anyway. */
const MAX_RINGS = 8;

export const rankTitle = (label: string | undefined, side: Side): string =>
  `Rank of ${label?.includes(' ') ? `(${label})` : (label ?? 'A')}(${side === 'lower' ? 'i:n, 1:j' : '1:i, j:n'})`;

export function StructureStatus({ maps, side, broken }: { maps: Heatmaps; side: Side; broken: Cell[] }) {
  if (!maps.structure[side]?.length) return <span>No {side} structure here.</span>;
  if (broken.length === 0) return <span className="rank-intact">✓ Structure intact</span>;
  const where = broken.length === 1 ? position(broken[0].row, broken[0].column) : counted(broken.length, 'cell');
  return (
    <span className="rank-broken">
      ✕ {maps.reducing ? 'Not yet' : 'Broken'} at {where}
    </span>
  );
}

export function RankPanel({ maps, stale, notice, side, onSide, cell, onPoint, outline }: RankPanelProps) {
  const painting = useMemo(
    () => maps?.ranks && paintRanks(maps.ranks.values, maps.matrix.height, maps.ranks.side, maps.structure),
    [maps],
  );
  const shownSide = maps?.ranks?.side ?? side;
  const title = rankTitle(maps?.label, shownSide);
  const ringed = painting && painting.size > MAX_LABELLED_ORDER && painting.broken.length <= MAX_RINGS;
  return (
    <Panel
      className="rank-panel"
      title={title}
      control={<Switch label="Corner blocks" values={SIDES} value={side} onChange={onSide} />}
      legend={
        maps &&
        painting && (
          <>
            <StructureStatus maps={maps} side={shownSide} broken={painting.broken} />
            {painting.size > MAX_LABELLED_ORDER ? (
              <span>Grey grows with the rank.</span>
            ) : (
              <span data-page-only>Point at a cell for its block.</span>
            )}
          </>
        )
      }
    >
      {maps && painting ? (
        <Grid
          label={title}
          subject={maps.label}
          painting={painting}
          table={() => rankTable(maps.ranks?.values)}
          stale={stale}
          cell={cell}
          onPoint={onPoint}
          outline={outline}
        >
          {ringed &&
            painting.broken.map((at) => (
              <div key={`${at.row},${at.column}`} className="rank-ring" style={placeOf(blockOf(at), painting.size)} />
            ))}
        </Grid>
      ) : (
        <p className="heatmap-notice muted">{notice}</p>
      )}
      {cell && maps?.corner && <CornerTip maps={maps} side={shownSide} corner={maps.corner} />}
    </Panel>
  );
}
