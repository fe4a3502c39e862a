import { type ReactNode, useMemo } from 'react';
import { type Cell, countedFrom, type Side } from '../../core/analysis/corners.ts';
import { position } from '../../core/trace/phrases.ts';
import { counted } from '../../viewer/wording.ts';
import type { Heatmaps, LargeMaps } from '../../viewer/worker/maps.ts';
import { Panel } from '../parts/Panel.tsx';
import type { Key } from '../plots/legend.tsx';
import { type Look, Series } from '../plots/marks.tsx';
import { circle, type Point } from '../plots/symbols.ts';
import { rankTable } from '../plots/tables.ts';
import { MAX_LABELLED_ORDER } from './Cells.tsx';
import { Grid } from './Grid.tsx';
import type { MapProps } from './MagnitudePanel.tsx';
import styles from './maps.module.css';
import { paintRanks } from './rank-painting.ts';
import { CornerTip } from './tips.tsx';

interface RankPanelProps extends MapProps {
  side: Side;
  cell: Cell | undefined;
  onPoint(cell: Cell | undefined): void;
}

/** A few tiny raised cells get a ring each. More than this form a patch that is seen anyway. */
const MAX_RINGS = 8;
const RING: Look = { colour: 'var(--accent)', shape: circle, radius: 8, fill: 'none', weight: 1.5 };

function statusOf({ structure, excess }: Heatmaps | LargeMaps, side: Side, raised: Cell[]): Key {
  if (!structure[side]?.length) return { text: `No ${side} structure is promised here.`, alone: true };
  if (raised.length === 0)
    return { name: '✓ Structure intact', text: '', look: { colour: 'var(--good)' }, alone: true };
  const where =
    raised.length === 1
      ? `at ${position(raised[0].row, raised[0].column).replace(' ', '\u00a0')}`
      : `in ${counted(raised.length, 'cell')}`;
  if (excess[side] === 'lost') {
    const text = `${where}. The sweep does not restore it.`;
    return { name: '✕ Structure lost', text, look: { colour: 'var(--bad)' }, alone: true };
  }
  const text =
    excess[side] === 'reducing'
      ? `The reduction has yet to lower the rank ${where}.`
      : `The chase has raised the rank ${where}. It will drop again.`;
  return { text, alone: true };
}

/** A large matrix has ranks only in the rows that the diagram showed. */
function rankMapOf(maps: Heatmaps | LargeMaps, wanted: Side) {
  const { side = wanted, values } = ('size' in maps ? { values: maps.windowRanks[wanted] } : maps.ranks) ?? {};
  if (!values) return undefined;
  const [first, size] = ['size' in maps ? maps.window.first : 0, Math.sqrt(values.length)];
  const painting = paintRanks(values, size, side, countedFrom(first, maps.structure), maps.excess[side] === 'lost');
  const raised = painting.raised.map(({ row, column }) => ({ row: first + row, column: first + column }));
  return { side, values, painting, raised, range: { first, last: first + size - 1 } };
}

export function RankPanel({ maps, stale, notice, side, control, cell, onPoint, outline }: RankPanelProps): ReactNode {
  const map = useMemo(() => maps && rankMapOf(maps, side), [maps, side]);
  const { label = 'A' } = maps ?? {};
  const corner = (map?.side ?? side) === 'lower' ? 'i:n, 1:j' : '1:i, j:n';
  const title = `Rank of ${label.includes(' ') ? `(${label})` : label}(${corner})`;
  const windowed = maps !== undefined && 'size' in maps;
  const shaded = map !== undefined && map.painting.size > MAX_LABELLED_ORDER;
  return (
    <Panel title={title} size="square" control={control} testId="rank-map" footer={windowed && notice}>
      {maps && map ? (
        <Grid
          {...{ title, stale, cell, onPoint, outline }}
          subject={label}
          legendWidth={94}
          legendRows={shaded ? 4 : 3}
          painting={map.painting}
          range={map.range}
          table={() => rankTable(map.values, map.range.first)}
          legend={[statusOf(maps, map.side, map.raised), shaded && { text: 'Darker grey is higher rank.' }]}
        >
          {shaded && map.raised.length <= MAX_RINGS && (
            <Series points={[map.raised.map(({ row, column }): Point => [column + 1, row + 1])]} look={RING} />
          )}
        </Grid>
      ) : (
        <p className={styles.notice}>{windowed ? `The ${side} blocks here are not of low rank.` : notice}</p>
      )}
      {cell && map && !windowed && maps?.corner && <CornerTip maps={maps} side={map.side} corner={maps.corner} />}
    </Panel>
  );
}
