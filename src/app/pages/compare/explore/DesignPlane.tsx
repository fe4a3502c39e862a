import { scaleLinear } from 'd3-scale';
import type { KeyboardEvent, PointerEvent } from 'react';
import { add, type Complex, conjugate, multiply, polar, scale } from '../../../../core/numeric/complex.ts';
import { formatScalar } from '../../../../core/numeric/format.ts';
import { constrain, type Family, hasPairs } from '../../../../core/problems/gallery/designed.ts';
import { useWidth } from '../../../../react/hooks/use-width.ts';
import { PlaneAxes } from '../../../../react/plots/PlaneAxes.tsx';
import { Plot } from '../../../../react/plots/Plot.tsx';
import { circle } from '../../../../react/plots/symbols.ts';
import { arrowStep, fitSquare, placeOf, pointerIn } from './square.ts';

const REACH = 2.5;
const STEP = 0.05;
/** A conjugate pair dragged this near to the axis becomes one real eigenvalue. */
const SNAP = 0.04;
const AXIS = scaleLinear([-REACH, REACH], [0, 1]);

const tidy = (x: number): number => Math.round(1000 * Math.max(-REACH, Math.min(REACH, x))) / 1000 + 0;

interface DesignPlaneProps {
  points: Complex[];
  family: Family;
  selected: number;
  onSelect(index: number): void;
  onMove(index: number, point: Complex): void;
  onRemove(): void;
}

export function DesignPlane({ points, family, selected, onSelect, onMove, onRemove }: DesignPlaneProps) {
  const [ref, width] = useWidth();
  const square = fitSquare({ x: AXIS, y: AXIS, exponent: 0 }, width || 300);
  const shown = points.map((point) => constrain(point, family));
  const move = (index: number, [re, im]: Complex): void =>
    onMove(index, [tidy(re), hasPairs(family) && Math.abs(im) < SNAP ? 0 : tidy(im)]);
  const drag = (index: number, event: PointerEvent<SVGGElement>): void => {
    const plot = event.currentTarget.ownerSVGElement;
    if (!plot || !event.currentTarget.hasPointerCapture(event.pointerId)) return;
    const [x, y] = pointerIn(plot, event);
    move(index, [square.x.invert(x), square.y.invert(y)]);
  };
  const press = (index: number, event: KeyboardEvent): void => {
    const step = arrowStep(event);
    if (step && family === 'unitary') move(index, multiply(shown[index], polar(1, STEP * (step[1] - step[0]))));
    else if (step) move(index, add(shown[index], scale(step, STEP)));
    else if (event.key === 'Delete' || event.key === 'Backspace') onRemove();
  };
  const mirrored = hasPairs(family) ? shown.filter(([, im]) => im !== 0).map(conjugate) : [];
  return (
    <div ref={ref} className="plot-frame design-plane" style={{ height: square.height }}>
      <Plot
        title="The designed eigenvalues"
        table={() => [['Real part', 'Imaginary part'], ...shown, ...mirrored]}
        role="application"
        width={width}
        height={square.height}
      >
        <PlaneAxes {...square} />
        <path className="plane-circle" d={circle(placeOf(square, [0, 0]), square.side / (2 * REACH))} />
        <path className="design-mirror" d={mirrored.map((point) => circle(placeOf(square, point), 6)).join('')} />
        {shown.map((point, k) => (
          // biome-ignore lint/a11y/useSemanticElements: SVG has no button
          <g
            // biome-ignore lint/suspicious/noArrayIndexKey: a point keeps its place in the list as it moves
            key={k}
            className="design-point"
            transform={`translate(${placeOf(square, point)})`}
            role="button"
            tabIndex={0}
            aria-label={`Eigenvalue at ${formatScalar(point)}`}
            aria-pressed={k === selected}
            onFocus={() => onSelect(k)}
            onPointerDown={(event) => event.currentTarget.setPointerCapture(event.pointerId)}
            onPointerMove={(event) => drag(k, event)}
            onKeyDown={(event) => press(k, event)}
          >
            <circle r={14} />
            <circle r={k === selected ? 8 : 6} />
          </g>
        ))}
      </Plot>
    </div>
  );
}
