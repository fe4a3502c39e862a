import { allowedRank, type Cell, cornerAt, type Side } from '../../core/analysis/corners.ts';
import { abs, isZero } from '../../core/numeric/complex.ts';
import { formatReal, formatScalar } from '../../core/numeric/format.ts';
import { entry, type Range } from '../../core/numeric/matrix.ts';
import type { Heatmaps } from '../../viewer/worker/maps.ts';
import styles from './maps.module.css';

interface CornerTipProps {
  maps: Heatmaps;
  side: Side;
  corner: NonNullable<Heatmaps['corner']>;
}

const EXCESS_WORDS = { reducing: 'Not yet reduced', chasing: 'Raised by the chase', lost: 'Lost' };

const span = ({ first, last }: Range): string => `${first + 1}:${last + 1}`;

/** Decades of the bars below the tolerance and above it. */
const [BELOW, ABOVE] = [4, 15];
const barWidth = (value: number, tolerance: number): string =>
  `${value === 0 ? 0 : Math.max(1, Math.min(100, (100 * (Math.log10(value / tolerance) + BELOW)) / (BELOW + ABOVE)))}%`;

/** A long list keeps its two ends. `first` is the place of its first value among all. */
function Values({ values, first, tolerance }: { values: number[]; first: number; tolerance: number }) {
  const places = values.length <= 5 ? [...values.keys()] : [0, 1, -1, values.length - 2, values.length - 1];
  return places.map((k) =>
    k < 0 ? (
      <li key={k} className="muted">
        <span>⋮</span>
        <span>{values.length - 4} more</span>
      </li>
    ) : (
      <li key={k} className={values[k] > tolerance ? undefined : 'muted'}>
        <span>
          σ<sub>{first + k + 1}</sub>
        </span>
        <span>{formatReal(values[k], 3)}</span>
        <span className={styles.bar} style={{ width: barWidth(values[k], tolerance) }} />
      </li>
    ),
  );
}

/** A corner block's singular values, on either side of the tolerance. */
export function CornerTip({ maps, side, corner: { cell, singularValues } }: CornerTipProps) {
  const { label, matrix, structure, tolerance, excess } = maps;
  const { rows, columns } = cornerAt(cell, side, matrix.height);
  const rank = singularValues.filter((value) => value > tolerance).length;
  const allowed = allowedRank(cell, side, structure);
  return (
    <div className={`${styles.tip} ${styles.corner}`} role="status">
      <strong>
        {label}({span(rows)}, {span(columns)}) has rank {rank}
      </strong>
      {allowed !== undefined && (
        <span className={rank <= allowed ? styles.intact : excess[side] === 'lost' ? styles.lost : undefined}>
          {rank > allowed ? EXCESS_WORDS[excess[side] ?? 'chasing'] : 'Intact'}: the structure allows {allowed}.
        </span>
      )}
      <ul className={styles.values}>
        <Values values={singularValues.slice(0, rank)} first={0} tolerance={tolerance} />
        <li className={styles.tolerance}>tolerance {formatReal(tolerance, 2)}</li>
        <Values values={singularValues.slice(rank)} first={rank} tolerance={tolerance} />
      </ul>
    </div>
  );
}

export function EntryTip({ maps: { label, matrix }, cell: { row, column } }: { maps: Heatmaps; cell: Cell }) {
  const value = entry(matrix, row, column);
  return (
    <div className={styles.tip} role="status">
      <strong>
        {label}({row + 1}, {column + 1}) = {formatScalar(value)}
      </strong>
      <span className="muted">{isZero(value) ? 'Exactly zero' : `Magnitude ${formatReal(abs(value))}`}</span>
    </div>
  );
}
