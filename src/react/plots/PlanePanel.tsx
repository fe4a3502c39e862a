import { least } from 'd3-array';
import { type ReactNode, useMemo } from 'react';
import { type Discovery, discoveriesOf } from '../../core/analysis/discoveries.ts';
import { hugsUnitCircle } from '../../core/analysis/unit-circle.ts';
import { type Complex, conjugate, distance, equals, isFiniteComplex } from '../../core/numeric/complex.ts';
import { formatReal, formatScalar } from '../../core/numeric/format.ts';
import type { SweepSummary } from '../../core/run/history.ts';
import type { Shift } from '../../core/trace/frame.ts';
import type { Table } from '../../formats/write-table.ts';
import { selectedRowOf, type Viewer } from '../../viewer/viewer.ts';
import { formatCount } from '../../viewer/wording.ts';
import type { RunSummary } from '../../viewer/worker/types.ts';
import { useViewer, useViewerState } from '../hooks/viewer.tsx';
import { Panel } from '../parts/Panel.tsx';
import { type ShownRun, withRun } from '../parts/with-run.tsx';
import { type Look, Series, Strokes, useArea } from './marks.tsx';
import { Plot } from './Plot.tsx';
import { axesAround } from './plane-axes.ts';
import { circle, cross, type Point } from './symbols.ts';

interface PlanePanelProps extends ShownRun {
  title?: string;
  /** By default a click selects the nearest eigenvalue. */
  onPick?(point: Complex): void;
}

const CIRCLE: Look = { colour: 'var(--muted)', line: 'dashed', weight: 1 };
const SHIFT: Look = { colour: 'var(--accent)', shape: cross, radius: 4, weight: 2.25 };
const SELECTED: Look = { colour: 'var(--second-accent)', shape: circle, fill: 'none', weight: 2 };

const looksOf = (radius: number) =>
  ({
    found: { colour: 'var(--good)', fill: 'var(--good)', shape: circle, radius, weight: 1 },
    toCome: { colour: 'var(--ink)', fill: 'none', shape: circle, radius, weight: radius / 3 },
    past: { colour: 'var(--accent)', shape: cross, radius: radius / 2, weight: 1, opacity: 0.65 },
  }) satisfies Record<string, Look>;
const KEYS = looksOf(3.5);

/** The axes must hold these if they are to hold the unit circle. */
// biome-ignore format: two corners
const CIRCLE_EXTREMES: Complex[] = [[-1, -1], [1, 1]];

/** An eigenvalue is selected as the diagonal entry of the row in which it is found. */
export const selectEigenvalue = (viewer: Viewer, { row }: Discovery): void =>
  viewer.select({ kind: 'cell', label: 'A', row, column: row });

/** A double step has two. */
const valuesOf = (shift: Shift | undefined): Complex[] =>
  [shift?.value, ...(shift?.others ?? [])].filter((value) => value !== undefined).filter(isFiniteComplex);

function describeShift({ value, others = [] }: Shift): string {
  const [partner] = others;
  if (others.length > 1) return `${others.length + 1} shifts`;
  if (!partner) return `shift ${formatScalar(value)}`;
  return value[1] !== 0 && equals(partner, conjugate(value))
    ? `shifts ${formatReal(value[0])} ± ${formatReal(Math.abs(value[1]))}i`
    : `shifts ${formatScalar(value)} and ${formatScalar(partner)}`;
}

const tableOf = (discoveries: Discovery[], sweeps: SweepSummary[]): Table => [
  ['Kind', 'Real part', 'Imaginary part', 'Sweep', 'Row'],
  ...discoveries.map(({ value, sweep, row }) => ['eigenvalue', ...value, sweep, row + 1]),
  ...sweeps.flatMap(({ shift }, k) => valuesOf(shift).map((value) => ['shift', ...value, k + 1, undefined])),
];

export function UnitCircle(): ReactNode {
  const { x, y } = useArea();
  const place = { cx: x(0), cy: y(0), r: x(1) - x(0) };
  return <circle {...place} fill="none" stroke={CIRCLE.colour} strokeDasharray="4 3" data-testid="unit-circle" />;
}

/** A shift outside the area is drawn on its edge. */
function CurrentShifts({ shifts }: { shifts: Complex[] }): ReactNode {
  const { x, y, width, height } = useArea();
  const within = (pixel: number, length: number): number => Math.max(0, Math.min(length, pixel));
  const markers = shifts.map(([re, im]): Point => [within(x(re), width), within(y(im), height)]);
  const outside = shifts.some(([re, im], k) => !equals([x(re), y(im)], markers[k]));
  return (
    <>
      <Strokes look={{ ...SHIFT, opacity: outside ? 0.5 : 1 }} lines={[]} markers={markers} />
      {outside && (
        <text x={width - 6} y={13} textAnchor="end" fill={SHIFT.colour}>
          shift is outside
        </text>
      )}
    </>
  );
}

/** All that stays the same through a run. */
function survey(run: RunSummary) {
  const discoveries = discoveriesOf(run);
  const values = discoveries.map(({ value }) => value);
  const shifts = run.sweeps.map(({ shift }) => valuesOf(shift));
  const circled = hugsUnitCircle(values);
  const radius = Math.max(1.25, Math.min(4, 18 / Math.sqrt(values.length)));
  return {
    ...{ discoveries, shifts, circled, radius },
    inOrder: discoveries.toSorted((a, b) => a.frame - b.frame).map(({ value }) => value),
    axes: axesAround(circled ? [...values, ...CIRCLE_EXTREMES] : values, shifts.flat()),
    looks: looksOf(radius),
  };
}

export const PlanePanel = withRun(function PlanePanel(props: PlanePanelProps) {
  const { run, frame, title = 'Eigenvalues and shifts', onPick } = props;
  const viewer = useViewer();
  const { discoveries, inOrder, shifts, circled, radius, axes, looks } = useMemo(() => survey(run), [run]);
  const known = discoveries.filter((discovery) => discovery.frame <= frame.index).length;
  const [found, toCome] = useMemo(() => [[inOrder.slice(0, known)], [inOrder.slice(known)]], [inOrder, known]);
  const past = useMemo(() => shifts.slice(0, Math.max(0, frame.sweep - 1)), [shifts, frame.sweep]);
  const shift = run.sweeps[frame.sweep - 1]?.shift;
  const selectedRow = useViewerState(selectedRowOf);
  const selected = discoveries.find(({ row }) => row === selectedRow);
  const selectNearest = (point: Complex): void => {
    const nearest = least(discoveries, ({ value }) => distance(value, point));
    if (nearest) selectEigenvalue(viewer, nearest);
  };
  const [across, up] = [axes.x, axes.y].map(({ domain }) => domain[1] - domain[0]);
  const count = `${formatCount(known)} of ${formatCount(discoveries.length)}`;
  return (
    <Panel title={title} size="medium">
      <Plot
        {...{ title, ...axes }}
        form="plane"
        legendRows={2}
        legendWidth={up > across / 2 ? 88 : undefined}
        table={() => tableOf(discoveries, run.sweeps)}
        legend={[
          { text: 'found', look: KEYS.found },
          { text: 'to come', look: KEYS.toCome },
          circled && { text: 'unit circle', look: CIRCLE },
          { text: 'past shifts', look: KEYS.past },
          { text: shift ? describeShift(shift) : 'no shift yet', look: SHIFT, alone: true },
        ]}
        surface={{ 'aria-label': `The complex plane, with ${count} eigenvalues found` }}
        onPick={onPick ?? selectNearest}
      >
        {circled && <UnitCircle />}
        <Series points={past} look={looks.past} />
        <Series points={toCome} look={looks.toCome} />
        <Series points={found} look={looks.found} />
        {selected && <Series points={[[selected.value]]} look={{ ...SELECTED, radius: radius + 4 }} />}
        <CurrentShifts shifts={valuesOf(shift)} />
      </Plot>
    </Panel>
  );
});
