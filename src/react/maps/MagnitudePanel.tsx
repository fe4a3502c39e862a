import { type ReactNode, useMemo, useState } from 'react';
import { magnitudeTable } from '../../app/panels/export/plot-tables.ts';
import type { Block, Cell } from '../../core/analysis/corners.ts';
import { abs, isZero } from '../../core/numeric/complex.ts';
import { formatReal, formatScalar } from '../../core/numeric/format.ts';
import { entry } from '../../core/numeric/matrix.ts';
import { powerOfTen } from '../../viewer/wording.ts';
import type { Heatmaps } from '../../viewer/worker/analysis.ts';
import { Panel } from '../parts/Panel.tsx';
import { Grid } from './Grid.tsx';
import { DECADES, paintMagnitudes, RAMP } from './magnitude-painting.ts';

interface MagnitudePanelProps {
  maps: Heatmaps | undefined;
  stale: boolean;
  /** Shown when there are no maps. */
  notice: string;
  outline: Block | undefined;
  control: ReactNode;
}

const GRADIENT = `linear-gradient(to right, ${RAMP.join(', ')})`;

export function Ramp({ top }: { top: number }) {
  return (
    <div className="magnitude-legend">
      <span className="magnitude-zero" />
      <span style={{ background: GRADIENT }} />
      <span>0</span>
      <span className="magnitude-ticks">
        <span>≤{powerOfTen(top - DECADES)}</span>
        <span>{powerOfTen(top - DECADES / 2)}</span>
        <span>{powerOfTen(top)}</span>
      </span>
    </div>
  );
}

function Entry({ maps: { label, matrix }, cell: { row, column } }: { maps: Heatmaps; cell: Cell }) {
  const value = entry(matrix, row, column);
  return (
    <div className="heatmap-tip" role="status">
      <strong>
        {label}({row + 1}, {column + 1}) = {formatScalar(value)}
      </strong>
      <span className="muted">{isZero(value) ? 'Exactly zero' : `Magnitude ${formatReal(abs(value))}`}</span>
    </div>
  );
}

export function MagnitudePanel({ maps, stale, notice, outline, control }: MagnitudePanelProps) {
  const [pointed, setPointed] = useState<Cell>();
  const painting = useMemo(() => maps && paintMagnitudes(maps.matrix), [maps]);
  const cell = pointed && painting && Math.max(pointed.row, pointed.column) < painting.size ? pointed : undefined;
  const title = `Magnitude of ${maps?.label ?? 'A'}`;
  return (
    <Panel className="magnitude-panel" title={title} control={control} legend={painting && <Ramp top={painting.top} />}>
      {maps && painting ? (
        <Grid
          label={title}
          subject={maps.label}
          painting={painting}
          table={() => magnitudeTable(maps.matrix)}
          stale={stale}
          cell={cell}
          onPoint={setPointed}
          outline={outline}
        />
      ) : (
        <p className="heatmap-notice muted">{notice}</p>
      )}
      {maps && cell && <Entry maps={maps} cell={cell} />}
    </Panel>
  );
}
