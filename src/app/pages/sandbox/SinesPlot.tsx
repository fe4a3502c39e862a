import { type ReactNode, useMemo } from 'react';
import { EPS } from '../../../core/numeric/complex.ts';
import { logAxis } from '../../../react/plots/axis.ts';
import { type Look, SERIES, Series } from '../../../react/plots/marks.tsx';
import { Plot } from '../../../react/plots/Plot.tsx';
import type { Point } from '../../../react/plots/symbols.ts';

/** Beyond this many rows, the legend would be larger than the plot. */
const MAX_KEYS = 12;
/** A sine below this is drawn at it, so that one very small sine does not flatten the others. */
const FLOOR = 1e-20;
const LINES = ['solid', 'dashed', 'dotted'] as const;

const lookOf = (row: number): Look => ({
  ...SERIES[row % SERIES.length],
  line: LINES[Math.floor(row / SERIES.length) % LINES.length],
});
const nameOf = (row: number): string => `Rows ${row + 1}–${row + 2}`;

/** A zero is drawn only in the sweep that brings it about. */
const curveOf = (sines: number[][], row: number): Point[] =>
  sines.flatMap((all, sweep): Point[] =>
    all[row] > 0 || sines[sweep - 1]?.[row] > EPS ? [[sweep, Math.max(FLOOR, all[row])]] : [],
  );

/** A curve for each pair of rows, which ends where its rotation is dropped. */
export function SinesPlot({ sines }: { sines: number[][] }): ReactNode {
  const curves = useMemo(() => sines[0].map((_, row) => ({ row, points: [curveOf(sines, row)] })), [sines]);
  const values = curves.flatMap(({ points }) => points[0].map(([, sine]) => sine));
  return (
    <Plot
      title="The sines, sweep by sweep"
      table={() => [['sweep', ...curves.map(({ row }) => nameOf(row))], ...sines.map((all, sweep) => [sweep, ...all])]}
      x={{ label: 'Sweep', domain: [-0.5, Math.max(4, sines.length - 1) + 0.5], kind: 'whole' }}
      y={logAxis('Sine', [1, 0.01, ...values])}
      height={170}
      subject={sines}
      legend={curves.length <= MAX_KEYS ? curves.map(({ row }) => ({ text: nameOf(row), look: lookOf(row) })) : []}
      notice={values.length === 0 && 'This product has no rotations between sweeps.'}
    >
      {curves.map(({ row, points }) => (
        <Series key={row} points={points} look={lookOf(row)} name={nameOf(row)} />
      ))}
    </Plot>
  );
}
