import { range } from 'd3-array';
import { memo, type ReactNode } from 'react';
import { DECADES } from '../../../react/maps/magnitude-painting.ts';
import { swatch } from '../../../react/plots/legend.tsx';
import { useArea } from '../../../react/plots/marks.tsx';
import { Plot } from '../../../react/plots/Plot.tsx';
import { pin } from '../../../react/plots/symbols.ts';
import { powerOfTen } from '../../../viewer/wording.ts';
import { normTable } from './norm-table.ts';
import type { MeasuredRun } from './use-runs.ts';

/** The fill of a norm that has fallen by this many powers of ten. */
const SHADES = range(DECADES + 1).map(
  (decades) => `color-mix(in oklab, var(--ink) ${92 - (80 * decades) / DECADES}%, var(--card))`,
);

/** Each sample reaches halfway to its neighbours. */
const edgesOf = (centres: number[]): number[] => [
  ...centres.map((centre, i) => (centre + (centres[i - 1] ?? centre - 1)) / 2),
  (centres.at(-1) ?? 0) + 0.5,
];

const Tiles = memo(function Tiles({ norms }: Pick<MeasuredRun, 'norms'>): ReactNode {
  const { x, y } = useArea();
  const xs = edgesOf(norms.counts.slice(0, norms.plotted)).map((count) => x(count).toFixed(1));
  const ys = edgesOf(norms.positions).map((k) => y(k + 1).toFixed(1));
  const paths = SHADES.map(() => '');
  norms.measured.slice(0, norms.plotted).forEach((row, s) => {
    row.forEach((exponent, i) => {
      if (Number.isNaN(exponent)) return;
      const decades = Math.max(0, Math.min(DECADES, Math.round(-exponent)));
      paths[decades] += `M${xs[s]} ${ys[i]}H${xs[s + 1]}V${ys[i + 1]}H${xs[s]}z`;
    });
  });
  return SHADES.map((fill, k) => <path key={fill} d={paths[k]} fill={fill} shapeRendering="crispEdges" />);
});

interface NormMapProps {
  run: MeasuredRun;
  /** The sweeps of the longest run. */
  end: number;
  /** The sweep to mark. */
  sweep: number;
}

export function NormMap({ run, end, sweep }: NormMapProps): ReactNode {
  return (
    <Plot
      title={`Block norms of ${run.name}, by row and sweep`}
      table={() => normTable([run])}
      x={{ label: 'sweeps', domain: [-0.5, end + 0.5], kind: 'whole' }}
      y={{ label: 'The block below row', domain: [(run.norms.positions.at(-1) ?? 0) + 1.5, 0.5], kind: 'whole' }}
      cursor={sweep}
      legend={[
        { ramp: SHADES.toReversed(), labels: [`≤${powerOfTen(-DECADES)}`, powerOfTen(-DECADES / 2), '1'] },
        { text: 'split', look: swatch('var(--card)', 'var(--control)') },
        { text: 'diagram', look: { colour: 'var(--ink)', fill: 'var(--ink)', shape: pin, radius: 5 } },
      ]}
    >
      <Tiles norms={run.norms} />
    </Plot>
  );
}
