import { type ReactNode, useMemo, useState } from 'react';
import type { Block, Cell } from '../../core/analysis/corners.ts';
import { powerOfTen } from '../../viewer/wording.ts';
import type { Heatmaps, LargeMaps } from '../../viewer/worker/maps.ts';
import { Panel } from '../parts/Panel.tsx';
import { swatch } from '../plots/legend.tsx';
import { magnitudeTable, tileTable } from '../plots/tables.ts';
import { Grid } from './Grid.tsx';
import { DECADES, paintMagnitudes, RAMP } from './magnitude-painting.ts';
import styles from './maps.module.css';
import { EntryTip } from './tips.tsx';

export interface MapProps {
  maps: Heatmaps | LargeMaps | undefined;
  stale: boolean;
  /** Shown when there is no map. */
  notice: ReactNode;
  outline: Block | undefined;
  control: ReactNode;
}

const LEGEND_RAMP = RAMP.filter((_, level) => level % 2 === 0);

export function MagnitudePanel({ maps, stale, notice, outline, control }: MapProps): ReactNode {
  const [pointed, setPointed] = useState<Cell>();
  const painting = useMemo(() => maps && paintMagnitudes(maps.matrix), [maps]);
  const tiled = maps !== undefined && 'size' in maps;
  const size = tiled ? maps.size : (painting?.size ?? 0);
  const cell = pointed && Math.max(pointed.row, pointed.column) < size ? pointed : undefined;
  const title = `Magnitude of ${maps?.label ?? 'A'}`;
  const [least, ...others] = [DECADES, DECADES / 2, 0].map((below) => powerOfTen((painting?.top ?? 0) - below));
  return (
    <Panel title={title} size="square" control={control}>
      {maps && painting ? (
        <Grid
          {...{ title, painting, stale, cell, outline }}
          subject={maps.label}
          legendWidth={54}
          range={{ first: 0, last: size - 1 }}
          table={() => (tiled ? tileTable : magnitudeTable)(maps.matrix)}
          legend={[
            { text: '0', look: swatch('var(--card)', 'var(--control)') },
            { ramp: LEGEND_RAMP, labels: [`≤${least}`, ...others] },
            tiled && { text: 'Largest of each tile' },
          ]}
          onPoint={setPointed}
        />
      ) : (
        <p className={styles.notice}>{notice}</p>
      )}
      {maps && !tiled && cell && <EntryTip maps={maps} cell={cell} />}
    </Panel>
  );
}
