import { formatReal } from '../../../core/numeric/format.ts';
import { IndexAxes } from '../../analysis/plots/IndexAxes.tsx';
import type { PlaneWindow } from '../../analysis/plots/plane-window.ts';
import { powerOfTen } from '../../analysis/wording.ts';

/** Index axes mark only whole numbers across, so the real parts are marked here. */
export function PlaneAxes({ x, y, exponent }: PlaneWindow) {
  const unit = exponent === 0 ? '' : ` / ${powerOfTen(exponent)}`;
  const [bottom, top] = y.range();
  return (
    <g className="plot-axes">
      <IndexAxes x={x} y={y} xLabel={`Real part${unit}`} yLabel={`Imaginary part${unit}`} xTick={() => ''} grid />
      {x.ticks(5).map((re) => (
        <g key={re} transform={`translate(${x(re)} 0)`}>
          <line y1={top} y2={bottom + 3} className={re === 0 ? 'plot-baseline' : undefined} />
          <text y={bottom + 13} textAnchor="middle">
            {formatReal(re)}
          </text>
        </g>
      ))}
    </g>
  );
}
