import type { ReactNode } from 'react';
import type { Complex } from '../../core/numeric/complex.ts';
import { formatScalar } from '../../core/numeric/format.ts';
import type { Grip } from '../../viewer/steering.ts';
import { Handle } from '../plots/Handle.tsx';
import { type Look, Strokes, useArea } from '../plots/marks.tsx';
import type { Point } from '../plots/symbols.ts';
import { widthOf } from '../plots/text.ts';
import type { Gesture } from './use-gesture.ts';

/** In pixels: the step of an arrow key, and how near to the real axis a dragged point becomes real. */
const KEY_STEP = 3;
const SNAP = 4;
const LABEL_GAP = 18;

/** Keeps a text legible over bands and grid lines. */
export const HALO = { stroke: 'var(--card)', strokeWidth: 3, strokeLinejoin: 'round', paintOrder: 'stroke' } as const;

interface MarkerProps {
  /** Tells it from the other markers, also from one run to the next. */
  name: string;
  label?: string;
  labelBelow?: boolean;
  point: Complex;
  look: Look;
  /** Without it the marker cannot be moved. */
  grip?: Grip;
  gesture: Gesture;
}

const within = (value: number, low: number, high: number): number => Math.max(low, Math.min(high, value));

/** A shift or a pole. One that lies outside the area is drawn on its edge. */
export function Marker({ name, label, labelBelow, point, look, grip, gesture }: MarkerProps): ReactNode {
  const { x, y, width, height } = useArea();
  const pixelOf = ([re, im]: Complex): Point => [within(x(re), 0, width), within(y(im), 0, height)];
  const asked = gesture.pending?.handle === name ? gesture.pending.point : point;
  const [[left, top], [askedLeft, askedTop]] = [pixelOf(point), pixelOf(asked)];
  const outside = left !== x(point[0]) || top !== y(point[1]);
  const text = label && `${label}${outside ? ' (outside)' : ''}`;
  const half = widthOf(text ?? '') / 2;
  const below = labelBelow ? top < height - LABEL_GAP - 10 : top < LABEL_GAP + 10;

  /** With no more digits than a pixel can tell. */
  const moveTo = (target: Complex, snap: number): void => {
    const [across, down] = pixelOf(target);
    const quantum = 10 ** Math.floor(Math.log10(Math.abs(x.invert(1) - x.invert(0))));
    const tidy = (part: number): number => Number((Math.round(part / quantum) * quantum).toPrecision(14)) + 0;
    const im = Math.abs(down - y(0)) <= snap ? 0 : tidy(y.invert(down));
    if (grip && quantum > 0) gesture.move(name, grip, [tidy(x.invert(across)), im]);
  };
  const stepBy = ([right, up]: Point): void =>
    moveTo([x.invert(askedLeft + KEY_STEP * right), y.invert(askedTop - KEY_STEP * up)], KEY_STEP / 2);
  return (
    <>
      <Strokes look={{ ...look, opacity: outside ? 0.5 : look.opacity }} lines={[]} markers={[[left, top]]} />
      {text && (
        <text
          x={within(left, half, width - half)}
          y={top + (below ? LABEL_GAP + 7 : -LABEL_GAP)}
          textAnchor="middle"
          fill={look.colour}
          fontWeight={600}
          {...HALO}
        >
          {text}
        </text>
      )}
      {grip && (
        <g data-page-only>
          {/* Inside the handle, the tooltip would count as a label that its name leaves out. */}
          <title>{`${name} at ${formatScalar(point)}. Drag it to rerun the chase.`}</title>
          <Handle
            at={[x.invert(askedLeft), y.invert(askedTop)]}
            label={name}
            valueText={formatScalar(point)}
            onHold={gesture.hold}
            onMove={(to) => moveTo(to, SNAP)}
            onStep={stepBy}
            onBlur={gesture.end}
          >
            <circle r={10} fill="none" stroke={look.colour} strokeWidth={1.25} opacity={0.8} />
          </Handle>
        </g>
      )}
    </>
  );
}
