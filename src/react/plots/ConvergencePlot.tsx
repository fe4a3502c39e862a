import { max } from 'd3-array';
import { memo, type ReactNode, useMemo } from 'react';
import { type ConvergencePoint, convergenceCurves, type WorkUnit, workOf } from '../../core/analysis/convergence.ts';
import type { SweepSummary } from '../../core/run/history.ts';
import { counted } from '../../viewer/wording.ts';
import type { Interval } from './axis.ts';
import { flooredLogAxis } from './axis.ts';
import type { Keys } from './legend.tsx';
import { type Look, Series, useArea } from './marks.tsx';
import type { CurveWindow } from './nearby-curves.ts';
import { Plot, type PlotProps } from './Plot.tsx';
import { diamond, type Point, triangle } from './symbols.ts';
import { convergenceTable } from './tables.ts';

export interface ConvergenceSeries extends Pick<Look, 'colour' | 'line'> {
  name: string;
  sweeps: SweepSummary[];
  /** How many of the sweeps the axis must reach. Default: all. */
  plotted?: number;
  /** Follows the totals in the legend. */
  remark?: string;
}

interface ConvergencePlotProps extends Pick<PlotProps, 'cursor'> {
  /** Memoized. The first lies on top. */
  series: ConvergenceSeries[];
  unit: WorkUnit;
  /** What the couplings are. */
  quantity: string;
  /** A stretch of work to shade. */
  band?: [number, number];
  /** Without it every curve is shown. */
  nearby?: CurveWindow;
  onPick?(work: number): void;
}

/** Couplings below 10^FLOOR, zero included, are drawn there. */
const FLOOR = -16;
/** Pixels that a curve needs to be told from the next. */
const CURVE_PITCH = 12;

const UNUSUAL = [
  { mark: 'exceptional', text: 'exceptional shift', shape: diamond },
  { mark: 'fallback', text: 'fallback step', shape: triangle },
];

/** A crowded plot draws only one curve in this many. */
const strideOf = (curves: number, span: number): number => Math.max(1, Math.ceil((curves * CURVE_PITCH) / span));
const pointOf = ({ work, coupling }: ConvergencePoint): Point => [work, coupling];

const Curves = memo(function Curves(props: ConvergenceSeries & { curves: ConvergencePoint[][] }): ReactNode {
  const { name, colour, line, curves } = props;
  const { ends } = useArea().x;
  const stride = strideOf(curves.length, ends[1] - ends[0]);
  const drawn = curves.filter((_, k) => k % stride === 0).map((curve) => curve.map(pointOf));
  return (
    <>
      <Series name={name} points={drawn} look={{ colour, line, weight: curves.length > 16 ? 1.25 : 1.75 }} />
      {UNUSUAL.map(({ mark, shape }) => (
        <Series
          key={mark}
          points={curves.map((curve) => curve.filter((point) => point.mark === mark).map(pointOf))}
          look={{ colour, shape, radius: 3.5 }}
        />
      ))}
    </>
  );
});

function Band({ from, to }: { from: number; to: number }): ReactNode {
  const { x, height } = useArea();
  return <rect x={x(from)} width={x(to) - x(from)} height={height} fill="var(--second-accent)" opacity={0.12} />;
}

function survey(series: ConvergenceSeries[], unit: WorkUnit) {
  const traced = series.map((one) => ({ ...one, curves: convergenceCurves(one.sweeps, unit) }));
  const marks = new Set(traced.flatMap(({ curves }) => curves.flat().map(({ mark }): string | undefined => mark)));
  const largest = max(series, ({ sweeps }) => max(sweeps, ({ before }) => before)) ?? 1;
  return {
    traced,
    unusual: UNUSUAL.filter(({ mark }) => marks.has(mark)),
    total: max(series, ({ sweeps, plotted = sweeps.length }) => workOf(sweeps, plotted, unit)) || 1,
    top: Math.min(-FLOOR, Math.ceil(Math.log10(Math.max(1, 0.99 * largest)))),
  };
}

function curvesWithin(curves: ConvergencePoint[][], [from, to]: Interval): ConvergencePoint[][] {
  return curves.filter((curve) => curve[0].work < to && curve[curve.length - 1].work > from);
}

/** How the last coupling of each active block falls, on a log scale, for any number of runs. */
export function ConvergencePlot(props: ConvergencePlotProps): ReactNode {
  const { series, unit, quantity, cursor, band, nearby, onPick } = props;
  const { traced: whole, unusual, total, top } = useMemo(() => survey(series, unit), [series, unit]);
  const [from, to] = nearby?.work ?? [0, total];
  const traced = useMemo(
    () => whole.map((one) => ({ ...one, curves: curvesWithin(one.curves, [from, to]) })),
    [whole, from, to],
  );
  const part = nearby ? `, curves ${nearby.first + 1}–${nearby.last + 1} of ${whole[0].curves.length}` : '';
  const legend = (span: number): Keys => [
    ...traced.map(({ name, sweeps, curves, colour, line, remark }) => {
      const stride = strideOf(curves.length, span);
      const totals = [
        counted(sweeps.length, 'sweep'),
        counted(workOf(sweeps, sweeps.length, 'rotations'), 'rotation'),
        stride > 1 && `1 curve in ${stride} drawn`,
        remark,
      ];
      return { name, text: totals.filter(Boolean).join(', '), look: { colour, line, weight: 2 } };
    }),
    ...unusual.map(({ text, shape }) => ({ text, look: { colour: 'var(--muted)', shape, radius: 3.5 } })),
  ];
  return (
    <Plot
      title="Convergence"
      table={() => convergenceTable(series)}
      x={{
        label: `${unit === 'sweeps' ? 'Sweeps' : 'Rotations'}${part}`,
        domain: [from, to],
        kind: 'whole',
      }}
      y={flooredLogAxis(`${quantity} / ‖A‖`, FLOOR, top)}
      legend={legend}
      cropped={nearby !== undefined || series.some(({ sweeps }) => workOf(sweeps, sweeps.length, unit) > to)}
      cursor={cursor}
      seek={
        onPick && { to: onPick, step: (direction) => onPick((cursor ?? 0) + direction * Math.ceil((to - from) / 50)) }
      }
      surface={{ 'aria-label': `Convergence of ${series.map(({ name }) => name).join(' and ')}, by ${unit}` }}
      notice={series.every(({ sweeps }) => sweeps.length === 0) && 'This run has no sweeps.'}
    >
      {band && <Band from={band[0]} to={band[1]} />}
      {traced.toReversed().map((one) => (
        <Curves key={one.colour} {...one} />
      ))}
    </Plot>
  );
}
