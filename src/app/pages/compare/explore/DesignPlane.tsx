import type { KeyboardEvent, ReactNode } from 'react';
import { add, type Complex, conjugate, multiply, polar, scale } from '../../../../core/numeric/complex.ts';
import { formatScalar } from '../../../../core/numeric/format.ts';
import { constrain, type Family, hasPairs } from '../../../../core/problems/gallery/designed.ts';
import { arrowStep } from '../../../../react/plots/arrow-step.ts';
import { Handle } from '../../../../react/plots/Handle.tsx';
import { type Look, Series } from '../../../../react/plots/marks.tsx';
import { Plot } from '../../../../react/plots/Plot.tsx';
import { planeAxes } from '../../../../react/plots/plane-axes.ts';
import { circle } from '../../../../react/plots/symbols.ts';
import { UnitCircle } from '../../../../react/plots/UnitCircle.tsx';
import styles from '../shared/plots.module.css';

const REACH = 2.5;
const STEP = 0.05;
/** A conjugate pair dragged this near to the axis becomes one real eigenvalue. */
const SNAP = 0.04;
const AXES = planeAxes([0, 0], [2 * REACH, 2 * REACH]);
const MIRRORED: Look = { colour: 'var(--second-accent)', shape: circle, radius: 6, fill: 'none', weight: 1.5 };

const tidy = (x: number): number => Math.round(1000 * Math.max(-REACH, Math.min(REACH, x))) / 1000 + 0;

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
            at={point}
            label={`Eigenvalue at ${formatScalar(point)}`}
            aria-pressed={k === selected}
            onHold={(held) => held && onSelect(k)}
            onFocus={() => onSelect(k)}
            onMove={(to) => move(k, to)}
            onKeyDown={(event) => press(k, event)}
          >
            <circle r={k === selected ? 8 : 6} fill={k === selected ? 'var(--accent)' : 'var(--second-accent)'} />
          </Handle>
        ))}
      </Plot>
    </div>
  );
}
