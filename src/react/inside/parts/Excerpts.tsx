import { max, min, sum } from 'd3-array';
import type { ReactNode } from 'react';
import { abs, type Complex } from '../../../core/numeric/complex.ts';
import { formatReal, formatScalar } from '../../../core/numeric/format.ts';
import type { Excerpt } from '../../../core/trace/composite.ts';
import { useSize } from '../../plots/use-size.ts';
import styles from './parts.module.css';

interface ExcerptsProps {
  label: string;
  excerpts: Excerpt[];
  /** Which cells stand out. By default, those of the rows that have changed. */
  isMarked?(row: number, column: number): boolean;
}

const [ROW_LABELS, HEAD, GAP] = [20, 16, 0.3];
const [MAX_COLUMNS, MAX_STRIP_COLUMNS] = [10, 3];
/** A narrower or lower cell has only its shade. */
const [NUMBER_WIDTH, NUMBER_HEIGHT] = [30, 11];

/** Five characters or so. A complex number gives its modulus. */
function brief(value: Complex): string {
  const x = value[1] === 0 ? value[0] : abs(value);
  if (!Number.isFinite(x)) return '∞';
  const size = Math.abs(x);
  if (size > 0 && (size < 0.01 || size >= 1e4)) return x.toExponential(0).replace('+', '').replaceAll('-', '−');
  return formatReal(size < 1 ? Number(x.toFixed(2)) : x, size < 10 ? 2 : Math.floor(Math.log10(size)) + 1);
}

function extentOf({ rows, carried }: Excerpt, isFirst: boolean): { first: number; columns: number } {
  const first = min(rows, (row) => row.first) ?? 0;
  const ends = [...rows, ...(carried ? [carried] : [])].map((row) => row.first + Math.max(1, row.values.length));
  return { first, columns: Math.min(isFirst ? MAX_COLUMNS : MAX_STRIP_COLUMNS, Math.max(...ends) - first) };
}

/** Parts of stored arrays side by side, each cell shaded by the logarithm of its size. */
export function Excerpts({ label, excerpts, isMarked }: ExcerptsProps): ReactNode {
  const [ref, { width, height }] = useSize();
  const extents = excerpts.map((excerpt, k) => extentOf(excerpt, k === 0));
  const starts = extents.map((_, k) => sum(extents.slice(0, k), ({ columns }) => columns + GAP));
  const span = sum(extents, ({ columns }) => columns + GAP) - GAP;
  const { rows } = excerpts[0];
  const carried = excerpts.find((excerpt) => excerpt.carried)?.carried;
  const depth = rows.length + (carried ? 1 + GAP : 0);
  // A few cells are drawn larger, and so is their type.
  const growth = depth <= 2 ? 1.6 : 1;
  const across = Math.min(46 * growth, (width - ROW_LABELS) / span);
  const down = Math.min(30 * growth, (height - HEAD) / depth);
  const left = (width + ROW_LABELS - span * across) / 2;
  const hasNumbers = across >= NUMBER_WIDTH && down >= NUMBER_HEIGHT;
  const cell = (value: Complex, x: number, y: number, largest: number, marked: boolean): ReactNode => {
    const share = Math.max(0, 1 + Math.log10(abs(value) / largest) / 16) || 0;
    return (
      <g key={x} transform={`translate(${left + x * across} ${HEAD + y * down})`}>
        <title>{formatScalar(value)}</title>
        <rect
          {...{ x: 1, y: 1, width: across - 2, height: down - 2, rx: 3 }}
          fill={marked ? 'var(--accent)' : 'var(--second-accent)'}
          fillOpacity={Math.min(1, share) ** 6 * (hasNumbers ? 0.25 : 0.7)}
          stroke={marked ? 'var(--accent)' : 'var(--line)'}
          strokeWidth={marked ? 1.5 : 1}
        />
        <text
          x={across / 2}
          y={down / 2 + 3.5}
          fill="var(--ink)"
          fontSize={across < 38 ? 9 : across < 56 || down < 20 ? 10 : 13}
        >
          {hasNumbers ? brief(value) : abs(value) === 0 && '0'}
        </text>
      </g>
    );
  };
  const drawn = excerpts.map((excerpt, k) => {
    const { first, columns } = extents[k];
    const largest = max(excerpt.rows, ({ values }) => max(values, abs)) || 1;
    const line = (part: { first: number; values: Complex[] }, y: number, marks: (column: number) => boolean) =>
      part.values
        .slice(0, Math.max(0, first + columns - part.first))
        .map((value, j) => cell(value, starts[k] + part.first - first + j, y, largest, marks(part.first + j)));
    return (
      <g key={excerpt.name}>
        <text x={left + (starts[k] + columns / 2) * across} y={11} fill="var(--ink)" fontSize={11} fontStyle="italic">
          {excerpt.name}
        </text>
        {excerpt.rows.map((part, i) => (
          <g key={part.row}>{line(part, i, (j) => isMarked?.(part.row, j) ?? excerpt.changed.includes(part.row))}</g>
        ))}
        {excerpt.carried && line(excerpt.carried, rows.length + GAP, () => true)}
      </g>
    );
  });
  const names = [
    ...rows.map(({ row }, i) => [String(row + 1), i] as const),
    ...(carried ? [[carried.name, rows.length + GAP] as const] : []),
  ];
  return (
    <div ref={ref} className={styles.plane} style={{ minHeight: HEAD + 12 * depth }}>
      {across > 2 && down > 2 && (
        // biome-ignore lint/a11y/useSemanticElements: SVG has no figure
        <svg role="figure" aria-label={label} {...{ width, height }} fontSize={10} textAnchor="middle">
          {names.map(([name, y]) => (
            <text key={name} x={left - 3} y={HEAD + (y + 0.5) * down + 3.5} textAnchor="end" fill="var(--muted)">
              {name}
            </text>
          ))}
          {drawn}
        </svg>
      )}
    </div>
  );
}
