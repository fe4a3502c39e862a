import { type D3DragEvent, drag } from 'd3-drag';
import { select } from 'd3-selection';
import { type KeyboardEvent, type ReactNode, useEffect, useEffectEvent, useRef } from 'react';
import { add, type Complex, conjugate, multiply, polar, scale } from '../../../../core/numeric/complex.ts';
import { formatScalar } from '../../../../core/numeric/format.ts';
import { constrain, type Family, hasPairs } from '../../../../core/problems/gallery/designed.ts';
import { arrowStep } from '../../../../react/plots/arrow-step.ts';
import { type Look, Series, useArea } from '../../../../react/plots/marks.tsx';
import { UnitCircle } from '../../../../react/plots/PlanePanel.tsx';
import { Plot } from '../../../../react/plots/Plot.tsx';
import { planeAxes } from '../../../../react/plots/plane-axes.ts';
import { circle } from '../../../../react/plots/symbols.ts';
import styles from '../shared/plots.module.css';

const REACH = 2.5;
const STEP = 0.05;
/** A conjugate pair dragged this near to the axis becomes one real eigenvalue. */
const SNAP = 0.04;
const AXES = planeAxes([0, 0], [2 * REACH, 2 * REACH]);
const MIRRORED: Look = { colour: 'var(--second-accent)', shape: circle, radius: 6, fill: 'none', weight: 1.5 };

const tidy = (x: number): number => Math.round(1000 * Math.max(-REACH, Math.min(REACH, x))) / 1000 + 0;

interface HandleProps {
  point: Complex;
  selected: boolean;
  onSelect(): void;
  onMove(point: Complex): void;
  onKeyDown(event: KeyboardEvent): void;
}

function Handle({ point, selected, onSelect, onMove, onKeyDown }: HandleProps): ReactNode {
  const { x, y } = useArea();
  const ref = useRef<SVGGElement>(null);
  const dragged = useEffectEvent((event: D3DragEvent<SVGGElement, unknown, unknown>) =>
    event.type === 'start' ? onSelect() : onMove([x.invert(event.x), y.invert(event.y)]),
  );
  useEffect(() => {
    if (!ref.current) return undefined;
    const target = select(ref.current).call(drag<SVGGElement, unknown>().on('start drag', (event) => dragged(event)));
    return () => void target.on('.drag', null);
  }, []);
  return (
    // biome-ignore lint/a11y/useSemanticElements: SVG has no button
    <g
      ref={ref}
      className={styles.point}
      transform={`translate(${x(point[0])} ${y(point[1])})`}
      role="button"
      tabIndex={0}
      aria-label={`Eigenvalue at ${formatScalar(point)}`}
      aria-pressed={selected}
      onFocus={onSelect}
      onKeyDown={onKeyDown}
    >
      <circle r={14} fill="none" />
      <circle r={selected ? 8 : 6} fill={selected ? 'var(--accent)' : 'var(--second-accent)'} />
    </g>
  );
}

interface DesignPlaneProps {
  points: Complex[];
  family: Family;
  selected: number;
  onSelect(index: number): void;
  onMove(index: number, point: Complex): void;
  onRemove(): void;
}

export function DesignPlane({ points, family, selected, onSelect, onMove, onRemove }: DesignPlaneProps): ReactNode {
  const shown = points.map((point) => constrain(point, family));
  const move = (index: number, [re, im]: Complex): void =>
    onMove(index, [tidy(re), hasPairs(family) && Math.abs(im) < SNAP ? 0 : tidy(im)]);
  const press = (index: number, event: KeyboardEvent): void => {
    const step = arrowStep(event);
    if (step && family === 'unitary') move(index, multiply(shown[index], polar(1, STEP * (step[1] - step[0]))));
    else if (step) move(index, add(shown[index], scale(step, STEP)));
    else if (event.key === 'Delete' || event.key === 'Backspace') onRemove();
  };
  const mirrored = hasPairs(family) ? shown.filter(([, im]) => im !== 0).map(conjugate) : [];
  return (
    <div className={styles.design}>
      <Plot
        title="The designed eigenvalues"
        table={() => [['Real part', 'Imaginary part'], ...shown, ...mirrored]}
        {...AXES}
        form="square"
        height={380}
      >
        <UnitCircle />
        <Series points={[mirrored]} look={MIRRORED} />
        {[...shown.entries()].map(([k, point]) => (
          <Handle
            key={k}
            point={point}
            selected={k === selected}
            onSelect={() => onSelect(k)}
            onMove={(to) => move(k, to)}
            onKeyDown={(event) => press(k, event)}
          />
        ))}
      </Plot>
    </div>
  );
}
