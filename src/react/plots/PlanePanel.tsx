import { type PointerEvent, useMemo } from 'react';
import type { Discovery } from '../../core/analysis/discoveries.ts';
import { hugsUnitCircle } from '../../core/analysis/unit-circle.ts';
import { type Complex, conjugate, equals, isFiniteComplex, scale } from '../../core/numeric/complex.ts';
import { formatReal, formatScalar } from '../../core/numeric/format.ts';
import type { SweepSummary } from '../../core/run/history.ts';
import type { Shift } from '../../core/trace/frame.ts';
import type { Table } from '../../formats/write-table.ts';
import { formatCount } from '../../viewer/wording.ts';
import type { FrameHeader } from '../../viewer/worker/types.ts';
import { useWidth } from '../hooks/use-width.ts';
import { Panel } from '../parts/Panel.tsx';
import { KEY_CENTRE, Key } from './Key.tsx';
import { PlaneAxes } from './PlaneAxes.tsx';
import { Plot } from './Plot.tsx';
import { type PlaneWindow, planeWindow } from './plane-window.ts';
import { circle, cross, type Point, thin } from './symbols.ts';
import './plots.css';

interface PlanePanelProps {
  discoveries: Discovery[];
  sweeps: SweepSummary[];
  frame: FrameHeader;
  /** The eigenvalue that is found in this row gets a ring. */
  selectedRow?: number;
  onPick?(point: Complex): void;
  title?: string;
}

const HEIGHT = 194;
const TITLE = 'Eigenvalues and shifts';

/** The window must hold these if it is to hold the unit circle. */
const CIRCLE_EXTREMES: Complex[] = [
  [-1, -1],
  [1, 1],
];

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

const placeIn = ({ x, y, exponent }: PlaneWindow, [re, im]: Complex): Point => [
  x(re / 10 ** exponent),
  y(im / 10 ** exponent),
];

/** The scales put whatever lies outside on the edge. */
const isInside = ({ x, y }: PlaneWindow, point: Point): boolean =>
  !x.range().includes(point[0]) && !y.range().includes(point[1]);

/** All that stays the same through a run. Of points that coincide, the earliest is kept. */
function layOut(discoveries: Discovery[], sweeps: SweepSummary[], width: number, circled: boolean) {
  const shifts = sweeps.flatMap(({ shift }, k) => valuesOf(shift).map((value) => ({ value, sweep: k + 1 })));
  const box = { left: 34, right: width - 1, top: 14, bottom: HEIGHT - 28 };
  const values = discoveries.map(({ value }) => value);
  const view = planeWindow(
    circled ? [...values, ...CIRCLE_EXTREMES] : values,
    shifts.map(({ value }) => value),
    box,
  );
  const inOrder = discoveries.toSorted((a, b) => a.frame - b.frame);
  const placedEigenvalues = inOrder.map(({ value, frame }) => ({ point: placeIn(view, value), frame }));
  const placedShifts = shifts
    .map(({ value, sweep }) => ({ point: placeIn(view, value), sweep }))
    .filter(({ point }) => isFiniteComplex(point) && isInside(view, point));
  return {
    view,
    unitCircle: circled && circle(placeIn(view, [0, 0]), placeIn(view, [1, 0])[0] - placeIn(view, [0, 0])[0]),
    eigenvalues: thin(placedEigenvalues, ({ point }) => point, 1.5),
    shifts: thin(placedShifts, ({ point }) => point, 2),
  };
}

const tableOf = (discoveries: Discovery[], sweeps: SweepSummary[]): Table => [
  ['Kind', 'Real part', 'Imaginary part', 'Sweep', 'Row'],
  ...discoveries.map(({ value, sweep, row }) => ['eigenvalue', ...value, sweep, row + 1]),
  ...sweeps.flatMap(({ shift }, k) => valuesOf(shift).map((value) => ['shift', ...value, k + 1, undefined])),
];

function Plane({
  discoveries,
  sweeps,
  frame,
  selectedRow,
  onPick,
  title = TITLE,
  width,
  circled,
}: PlanePanelProps & { width: number; circled: boolean }) {
  const { view, unitCircle, eigenvalues, shifts } = useMemo(
    () => layOut(discoveries, sweeps, width, circled),
    [discoveries, sweeps, width, circled],
  );
  const radius = Math.max(1.25, Math.min(4, 18 / Math.sqrt(eigenvalues.length)));
  const foundCount = eigenvalues.findLastIndex((eigenvalue) => eigenvalue.frame <= frame.index) + 1;
  const [found, toCome] = useMemo(() => {
    const circles = eigenvalues.map(({ point }) => circle(point, radius));
    return [circles.slice(0, foundCount).join(''), circles.slice(foundCount).join('')];
  }, [eigenvalues, foundCount, radius]);
  const earlier = useMemo(
    () => shifts.map(({ point, sweep }) => (sweep < frame.sweep ? cross(point, radius / 2) : '')).join(''),
    [shifts, frame.sweep, radius],
  );
  const current = valuesOf(sweeps[frame.sweep - 1]?.shift).map((value) => placeIn(view, value));
  const [inside, outside] = [true, false].map((wanted) => current.filter((point) => isInside(view, point) === wanted));
  const known = discoveries.filter((discovery) => discovery.frame <= frame.index).length;
  const label = `The complex plane, with ${formatCount(known)} of ${formatCount(discoveries.length)} eigenvalues found`;
  const selected = useMemo(() => discoveries.find(({ row }) => row === selectedRow), [discoveries, selectedRow]);
  const pick = (event: PointerEvent<SVGSVGElement>): void => {
    const { left, top } = event.currentTarget.getBoundingClientRect();
    onPick?.(scale([view.x.invert(event.clientX - left), view.y.invert(event.clientY - top)], 10 ** view.exponent));
  };
  return (
    <Plot
      title={title}
      table={() => tableOf(discoveries, sweeps)}
      width={width}
      height={HEIGHT}
      aria-label={label}
      onPointerUp={pick}
      cursor={onPick && 'crosshair'}
    >
      <PlaneAxes {...view} />
      {unitCircle && <path className="plane-circle" d={unitCircle} />}
      <path className="plane-shifts" d={earlier} />
      <path className="plane-to-come" d={toCome} strokeWidth={radius / 3} />
      <path className="plane-found" d={found} />
      {selected && (
        <path d={circle(placeIn(view, selected.value), radius + 4)} fill="none" stroke="var(--rival)" strokeWidth={2} />
      )}
      <path className="plane-shift" d={inside.map((point) => cross(point, 4)).join('')} />
      <path className="plane-shift" d={outside.map((point) => cross(point, 4)).join('')} opacity={0.5} />
      {outside.length > 0 && (
        <text className="plane-note" x={width} y={9} textAnchor="end">
          shift is outside
        </text>
      )}
    </Plot>
  );
}

export function PlanePanel(props: PlanePanelProps) {
  const [ref, width] = useWidth();
  const circled = useMemo(() => hugsUnitCircle(props.discoveries.map(({ value }) => value)), [props.discoveries]);
  const shift = props.sweeps[props.frame.sweep - 1]?.shift;
  return (
    <Panel
      className="plane-panel"
      title={props.title ?? TITLE}
      legend={
        <>
          <Key path={circle(KEY_CENTRE, 3.5)} className="plane-found">
            found
          </Key>
          <Key path={circle(KEY_CENTRE, 3.5)} className="plane-to-come">
            to come
          </Key>
          {circled && (
            <Key path={circle(KEY_CENTRE, 5)} className="plane-circle">
              unit circle
            </Key>
          )}
          <Key path={cross(KEY_CENTRE, 2)} className="plane-shifts">
            past shifts
          </Key>
          <Key path={cross(KEY_CENTRE, 3.5)} className="plane-shift">
            {shift ? describeShift(shift) : 'no shift yet'}
          </Key>
        </>
      }
    >
      <div ref={ref} className="plot-frame" style={{ height: HEIGHT }}>
        {width > 0 && <Plane {...props} width={width} circled={circled} />}
      </div>
    </Panel>
  );
}
