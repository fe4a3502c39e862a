import { type KeyboardEvent, type ReactNode, useRef } from 'react';
import { type Complex, isFiniteComplex } from '../../core/numeric/complex.ts';
import { type Grip, INFINITY } from '../../viewer/steering.ts';
import { Handle } from '../plots/Handle.tsx';
import { type Look, Strokes, useArea } from '../plots/marks.tsx';
import type { Point } from '../plots/symbols.ts';
import { widthOf } from '../plots/text.ts';
import { type AtInfinity, dockIn } from './Dock.tsx';
import type { Gesture } from './use-gesture.ts';
import { formatPoint } from './wording.ts';

/** In pixels: the step of an arrow key, and how near to the real axis a dragged point becomes real. */
const KEY_STEP = 3;
const SNAP = 4;
const LABEL_GAP = 18;
/** A handle's ring, and how much it grows for each handle that lies on it. */
const [RING, RING_GROWTH] = [10, 12];

/** Keeps a text legible over bands and grid lines. */
export const HALO = { stroke: 'var(--card)', strokeWidth: 3, strokeLinejoin: 'round', paintOrder: 'stroke' } as const;

interface MarkerProps {
  /** Tells it from the other markers, also from one run to the next. */
  name: string;
  label?: string;
  labelBelow?: boolean;
  /** The label changes sides if one of these markers, or its label, is in its way. */
  avoiding: Complex[];
  point: Complex;
  look: Look;
  /** Without it the marker cannot be moved. */
  grip?: Grip;
  /** The points whose handles are drawn over its own. Its ring widens to show from under those that are near. */
  beneath?: Complex[];
  gesture: Gesture;
  /** For a pole that may be infinite: the dock, and its place there. */
  berth?: { content: AtInfinity; place: number };
}

const within = (value: number, low: number, high: number): number => Math.max(low, Math.min(high, value));

/** A shift or a pole. One that lies outside the area is drawn on its edge. */
export function Marker(props: MarkerProps): ReactNode {
  const { name, label, labelBelow = false, avoiding, point, look, grip, beneath = [], gesture, berth } = props;
  const area = useArea();
  const { x, y, width, height } = area;
  const dock = berth && dockIn(area, berth.content);
  const pixelOf = (at: Complex): Point =>
    dock && !isFiniteComplex(at)
      ? dock.placeOf(berth.place)
      : [within(x(at[0]), 0, width), within(y(at[1]), 0, height)];
  const asked = gesture.pending?.handle === name ? gesture.pending.point : point;
  const [[left, top], [askedLeft, askedTop]] = [pixelOf(point), pixelOf(asked)];
  const outside = isFiniteComplex(point) && (left !== x(point[0]) || top !== y(point[1]));
  const text = label && isFiniteComplex(point) && `${label}${outside ? ' (outside)' : ''}`;
  const half = widthOf(text || '') / 2;
  const covers = beneath
    .filter(isFiniteComplex)
    .map(pixelOf)
    .filter(([across, down]) => Math.hypot(across - askedLeft, down - askedTop) < RING).length;
  const growth = grip ? covers * RING_GROWTH : 0;
  const gap = LABEL_GAP + growth;
  const isInTheWay = ([across, down]: Point): boolean => {
    const ahead = labelBelow ? down - top : top - down;
    return Math.abs(across - left) < 2 * half && ahead > 0 && ahead < 3 * LABEL_GAP;
  };
  const wantsBelow = labelBelow !== avoiding.filter(isFiniteComplex).map(pixelOf).some(isInTheWay);
  const below = wantsBelow ? top < height - gap - 10 : top < gap + 10;

  /** With no more digits than a pixel can tell. */
  const moveTo = (target: Complex, snap: number): void => {
    const [across, down] = pixelOf(target);
    const quantum = 10 ** Math.floor(Math.log10(Math.abs(x.invert(1) - x.invert(0))));
    const tidy = (part: number): number => Number((Math.round(part / quantum) * quantum).toPrecision(14)) + 0;
    const im = Math.abs(down - y(0)) <= snap ? 0 : tidy(y.invert(down));
    const isDocked = dock && across > dock.left && down > dock.top;
    if (grip && quantum > 0) gesture.move(name, grip, isDocked ? INFINITY : [tidy(x.invert(across)), im]);
  };
  const leftFrom = useRef<Complex>(undefined);
  /** A pole comes back from infinity to where it was, or else to the real axis on the right. */
  const toggleInfinity = (): void => {
    if (!grip || !dock) return;
    if (isFiniteComplex(asked)) {
      leftFrom.current = asked;
      gesture.move(name, grip, INFINITY);
    } else if (leftFrom.current) gesture.move(name, grip, leftFrom.current);
    else moveTo([x.invert(0.8 * width), y.invert(Math.min(y(0), dock.top - KEY_STEP))], SNAP);
  };
  const stepBy = ([right, up]: Point): void => {
    if (!isFiniteComplex(asked)) toggleInfinity();
    else moveTo([x.invert(askedLeft + KEY_STEP * right), y.invert(askedTop - KEY_STEP * up)], KEY_STEP / 2);
  };
  const onKeyDown = ({ key }: KeyboardEvent): void => void (key === 'Enter' && toggleInfinity());
  const way = dock ? `, or press Enter to move it ${isFiniteComplex(point) ? 'to' : 'from'} ∞` : '';
  return (
    <>
      <Strokes look={{ ...look, opacity: outside ? 0.5 : look.opacity }} lines={[]} markers={[[left, top]]} />
      {text && (
        <text
          x={within(left, half, width - half)}
          y={top + (below ? gap + 7 : -gap)}
          textAnchor="middle"
          fill={look.colour}
          fontWeight={600}
          {...HALO}
        >
          {text}
        </text>
      )}
      {grip && (
        // biome-ignore lint/a11y/noStaticElementInteractions: the key comes from the handle inside
        <g data-page-only onKeyDown={onKeyDown}>
          {/* Inside the handle, the tooltip would count as a label that its name leaves out. */}
          <title>{`${name} at ${formatPoint(point)}. Drag it to rerun the chase${way}.`}</title>
          <Handle
            at={[x.invert(askedLeft), y.invert(askedTop)]}
            label={name}
            valueText={formatPoint(point)}
            onHold={gesture.hold}
            onMove={(to) => moveTo(to, SNAP)}
            onStep={stepBy}
            onBlur={gesture.end}
          >
            <circle
              r={RING + growth}
              fill="none"
              stroke="transparent"
              strokeWidth={RING_GROWTH}
              pointerEvents="stroke"
            />
            <circle
              r={RING + growth}
              pointerEvents="none"
              fill="none"
              stroke={look.colour}
              strokeWidth={1.25}
              opacity={0.8}
            />
          </Handle>
        </g>
      )}
    </>
  );
}
