import { formatReal } from '../../core/numeric/format.ts';
import { powerOfTen } from '../../viewer/wording.ts';
import type { PlaneWindow } from './plane-window.ts';

export function PlaneAxes({ x, y, exponent }: PlaneWindow) {
  const [[left, right], [bottom, top]] = [x.range(), y.range()];
  const unit = exponent === 0 ? '' : ` / ${powerOfTen(exponent)}`;
  return (
    <g className="plot-axes">
      <rect x={left} y={top} width={right - left} height={bottom - top} rx={3} />
      {x.ticks((right - left) / 55).map((re) => (
        <g key={re} transform={`translate(${x(re)} 0)`}>
          <line y1={top} y2={bottom} className={re === 0 ? 'plot-baseline' : undefined} />
          <text y={bottom + 13} textAnchor="middle">
            {formatReal(re)}
          </text>
        </g>
      ))}
      {y.ticks((bottom - top) / 55).map((im) => (
        <g key={im} transform={`translate(0 ${y(im)})`}>
          <line x1={left} x2={right} className={im === 0 ? 'plot-baseline' : undefined} />
          <text x={left - 5} dy="0.33em" textAnchor="end">
            {formatReal(im)}
          </text>
        </g>
      ))}
      <text x={0} y={9}>
        Imaginary part{unit}
      </text>
      <text x={(left + right) / 2} y={bottom + 25} textAnchor="middle">
        Real part{unit}
      </text>
    </g>
  );
}
