import { least } from 'd3-array';
import { type ReactNode, useMemo } from 'react';
import { poleOf, type StepFunction, shiftsOf } from '../../core/analysis/spectrum/step-function.ts';
import { hugsUnitCircle } from '../../core/analysis/unit-circle.ts';
import { type Complex, distance, isFiniteComplex } from '../../core/numeric/complex.ts';
import type { SweepSummary } from '../../core/run/history.ts';
import { subscript } from '../../core/trace/phrases.ts';
import type { Table } from '../../formats/write-table.ts';
import { canMovePoles, listedPoles, type Start } from '../../viewer/steering.ts';
import { selectedRowOf } from '../../viewer/viewer.ts';
import { formatCount } from '../../viewer/wording.ts';
import { useViewer, useViewerState } from '../hooks/viewer.tsx';
import { useStateFor } from '../parts/state.ts';
import { type Keys, swatch } from '../plots/legend.tsx';
import { type Look, Series } from '../plots/marks.tsx';
import { Plot } from '../plots/Plot.tsx';
import { axesAround, type PlaneAxes } from '../plots/plane-axes.ts';
import { circle, cross, diamond } from '../plots/symbols.ts';
import { UnitCircle } from '../plots/UnitCircle.tsx';
import { Bands, bandWidthOf, RISES, SINKS } from './Bands.tsx';
import { Dock, dockHeight } from './Dock.tsx';
import { Marker } from './Marker.tsx';
import { selectEigenvalue } from './select-eigenvalue.ts';
import { type OnSteer, useGesture } from './use-gesture.ts';
import type { Effect, Eigenvalue } from './use-spectrum.ts';
import { formatPower } from './wording.ts';

const SHIFT: Look = { colour: SINKS, shape: cross, radius: 4, weight: 2.25 };
const POLE: Look = { colour: RISES, fill: RISES, shape: diamond, radius: 4, weight: 1 };
const OTHER_POLE: Look = { ...POLE, fill: 'none', radius: 3, opacity: 0.7 };
export const SELECTED: Look = { colour: 'var(--ink)', shape: circle, fill: 'none', weight: 2 };

const looksOf = (radius: number) =>
  ({
    found: { colour: 'var(--good)', fill: 'var(--good)', shape: circle, radius, weight: 1 },
    active: { colour: 'var(--ink)', shape: circle, radius, weight: radius / 3 },
    waiting: { colour: 'var(--muted)', fill: 'none', shape: circle, radius, weight: radius / 4, opacity: 0.6 },
    past: { colour: SINKS, shape: cross, radius: radius / 2, weight: 1, opacity: 0.65 },
  }) satisfies Record<string, Look>;
const KEYS = looksOf(3.5);

/** Further entries of a list of poles are drawn, but cannot be moved. */
const MAX_MOVABLE_POLES = 6;

/** The axes must hold these if they are to hold the unit circle. */
// biome-ignore format: two corners
const CIRCLE_EXTREMES: Complex[] = [[-1, -1], [1, 1]];

const polesOf = ({ poles }: SweepSummary): Complex[] =>
  Array.isArray(poles) ? poles.filter((pole) => pole !== null) : [];

const tableOf = (eigenvalues: Eigenvalue[], sweeps: SweepSummary[]): Table => [
  ['Kind', 'Real part', 'Imaginary part', 'Sweep', 'Row'],
  ...eigenvalues.map(({ value, frame, row }) => {
    const sweep = sweeps.findLastIndex(({ frames }) => frames.first <= frame) + 1;
    return [
      'eigenvalue',
      ...(isFiniteComplex(value) ? value : ['Inf', 0]),
      Number.isFinite(frame) ? sweep : undefined,
      row + 1,
    ];
  }),
  ...sweeps.flatMap((sweep, k) => shiftsOf(sweep).map((value) => ['shift', ...value, k + 1, undefined])),
  ...sweeps.flatMap((sweep, k) => polesOf(sweep).map((value) => ['pole', ...value, k + 1, undefined])),
];

/** Holds the eigenvalues, with the shifts and poles of these sweeps that lie near them. */
function axesFor(values: Complex[], sweeps: SweepSummary[]): PlaneAxes {
  const points = sweeps.flatMap((sweep) => [...shiftsOf(sweep), ...polesOf(sweep)]).filter(isFiniteComplex);
  return axesAround(hugsUnitCircle(values) ? [...values, ...CIRCLE_EXTREMES] : values, points);
}

function legendOf(p: StepFunction | undefined, formula: string): Keys {
  return [
    { text: 'eigenvalue', look: KEYS.active },
    { text: 'found', look: KEYS.found },
    { text: 'past shift', look: KEYS.past },
    p && { text: 'light', look: { ...swatch(SINKS), opacity: 0.45 } },
    p && { text: 'heavy', look: { ...swatch(RISES), opacity: 0.45 } },
    p && { text: `weight ${formula}, ×${formatPower(bandWidthOf(p))} a band`, alone: true },
  ];
}

interface PlaneProps {
  title?: string;
  now: Start;
  eigenvalues: Eigenvalue[];
  effect?: Effect;
  /** |p| in symbols, for the legend. */
  formula?: string;
  /** The sweeps whose shifts and poles the axes should hold. By default they are the run's. */
  framed?: SweepSummary[];
  withLegend: boolean;
  /** Without it nothing can be dragged. */
  onSteer?: OnSteer;
  /** By default a click selects the nearest eigenvalue. */
  onPick?(point: Complex): void;
}

/** |p| in the complex plane, with the eigenvalues, the shifts and the poles. */
export function Plane(props: PlaneProps): ReactNode {
  const { title = 'Eigenvalues and shifts', now, eigenvalues, effect, framed, withLegend, onSteer, onPick } = props;
  const { spec, run, step } = now;
  const viewer = useViewer();
  const finite = useMemo(() => eigenvalues.filter(({ value }) => isFiniteComplex(value)), [eigenvalues]);
  const { fitted, circled, looks } = useMemo(() => {
    const values = finite.map(({ value }) => value);
    return {
      fitted: axesFor(values, framed ?? run.sweeps),
      circled: hugsUnitCircle(values),
      looks: looksOf(Math.max(1.25, Math.min(4, 18 / Math.sqrt(values.length)))),
    };
  }, [finite, run, framed]);
  // From the first drag on the axes stand still, or the plane would slide under the pointer.
  const [frozen, setFrozen] = useStateFor<PlaneAxes>(spec.source);
  const axes = frozen ?? fitted;
  const gesture = useGesture(now, (start, change) => {
    if (!frozen) setFrozen(axes);
    onSteer?.(start, change);
  });

  const { number = 0, sweep, p, position = 0 } = effect ?? {};
  const known = eigenvalues.filter(({ frame }) => frame <= step).length;
  // biome-ignore lint/correctness/useExhaustiveDependencies: the step matters only through the number found
  const groups = useMemo(() => {
    const { first = 0, last = -1 } = sweep?.block ?? {};
    const kindOf = ({ frame, row }: Eigenvalue) =>
      frame <= step ? 'found' : first <= row && row <= last ? 'active' : 'waiting';
    return (['waiting', 'found', 'active'] as const).map((kind) => ({
      kind,
      points: [finite.filter((one) => kindOf(one) === kind).map(({ value }) => value)],
    }));
  }, [finite, sweep, known]);
  const past = useMemo(
    () => run.sweeps.slice(0, Math.max(0, number - 1)).map((one) => shiftsOf(one).filter(isFiniteComplex)),
    [run, number],
  );
  const selectedRow = useViewerState(selectedRowOf);
  const selected = finite.find(({ row }) => row === selectedRow);
  const selectNearest = (point: Complex): void => {
    const nearest = least(finite, ({ value }) => distance(value, point));
    if (nearest) selectEigenvalue(viewer, nearest);
  };
  const shifts = sweep ? shiftsOf(sweep).filter(isFiniteComplex) : [];
  const listed = sweep && listedPoles(now);
  const pole = sweep && !listed && poleOf(sweep, position);
  const movable = listed?.slice(0, MAX_MOVABLE_POLES) ?? [];
  const dockedBefore = (k: number): number => movable.slice(0, k).filter((one) => !isFiniteComplex(one)).length;
  const atInfinity = {
    eigenvalues: eigenvalues.length - finite.length,
    places: Math.max(dockedBefore(movable.length), Number(Boolean(listed && onSteer))),
  };
  // The room is kept during the set-up too, so that the axes stand still.
  const takesPoles = listedPoles(now) !== undefined;
  const footroom = takesPoles || atInfinity.eigenvalues > 0 ? dockHeight(takesPoles) : 0;
  const heldShift = shifts.slice(0, 1);
  const [across, up] = [axes.x, axes.y].map(({ domain }) => domain[1] - domain[0]);
  const count = `${formatCount(known)} of ${formatCount(eigenvalues.length)}`;
  return (
    <Plot
      title={title}
      {...axes}
      form="plane"
      footroom={footroom}
      subject={spec.source}
      table={() => tableOf(eigenvalues, run.sweeps)}
      legend={withLegend ? legendOf(p, props.formula ?? '|p|') : []}
      legendWidth={withLegend && !p && up > across / 2 ? 88 : undefined}
      surface={{ 'aria-label': `The complex plane, with ${count} eigenvalues found` }}
      onPick={onPick ?? selectNearest}
    >
      {p && <Bands p={p} />}
      {circled && <UnitCircle />}
      <Series points={past} look={looks.past} />
      {sweep && effect?.differing && !listed && <Series points={[polesOf(sweep)]} look={OTHER_POLE} />}
      {listed && <Series points={[listed.slice(MAX_MOVABLE_POLES).filter(isFiniteComplex)]} look={OTHER_POLE} />}
      {atInfinity.eigenvalues + atInfinity.places > 0 && <Dock content={atInfinity} />}
      {groups.map(({ kind, points }) => (
        <Series key={kind} name={kind} points={points} look={looks[kind]} />
      ))}
      {selected && <Series points={[[selected.value]]} look={{ ...SELECTED, radius: looks.active.radius + 3 }} />}
      {pole && (
        <Marker
          name="Pole"
          label="pole κ"
          labelBelow
          avoiding={shifts}
          point={pole}
          look={POLE}
          grip={onSteer && canMovePoles(run) ? { pole } : undefined}
          beneath={heldShift}
          gesture={gesture}
        />
      )}
      {[...movable.entries()].map(([k, point]) => (
        <Marker
          key={k}
          name={movable.length > 1 ? `Pole ${k + 1}` : 'Pole'}
          label={movable.length > 1 ? `κ${subscript(k)}` : 'pole κ'}
          labelBelow
          avoiding={shifts}
          point={point}
          look={POLE}
          grip={onSteer && { listed: k }}
          beneath={[...movable.slice(k + 1), ...heldShift]}
          gesture={gesture}
          berth={{ content: atInfinity, place: dockedBefore(k) }}
        />
      ))}
      {[...shifts.entries()].map(([k, shift]) => (
        <Marker
          key={k}
          name={k === 0 ? 'Shift' : `Shift ${k + 1}`}
          label={k === 0 ? 'shift μ' : shifts.length === 2 ? 'μ′' : undefined}
          labelBelow={k > 0}
          avoiding={[...(pole ? [pole] : movable), ...(shifts.length === 2 ? [shifts[1 - k]] : [])]}
          point={shift}
          look={SHIFT}
          grip={onSteer && k === 0 ? { sweep: number } : undefined}
          gesture={gesture}
        />
      ))}
    </Plot>
  );
}
