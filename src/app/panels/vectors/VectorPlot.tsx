import { max, range } from 'd3-array';
import { line } from 'd3-shape';
import { entry, type Matrix } from '../../../core/numeric/matrix.ts';
import type { Table } from '../../../formats/write-table.ts';
import { useWidth } from '../../../react/hooks/use-width.ts';
import { IndexAxes, indexScales } from '../../../react/plots/IndexAxes.tsx';
import { Key } from '../../../react/plots/Key.tsx';
import { Plot } from '../../../react/plots/Plot.tsx';
import { circle, diamond, type Point } from '../../../react/plots/symbols.ts';

const HEIGHT = 194;
/** Pixels that a component needs for a mark of its own. */
const MARK_PITCH = 8;

const PARTS = [
  { name: 'real part', colour: 'var(--accent)', dash: undefined, shape: circle },
  { name: 'imaginary part', colour: 'var(--rival)', dash: '4 3', shape: diamond },
];

/** The components of one row of `vectors`. */
export function VectorPlot({ vectors, index }: { vectors: Matrix; index: number }) {
  const [ref, width] = useWidth();
  const components = range(vectors.width).map((j) => entry(vectors, index, j));
  const isReal = components.every(([, im]) => im === 0);
  const parts = isReal ? PARTS.slice(0, 1) : PARTS;
  const reach = 1.1 * (max(components.flat(), Math.abs) || 1);
  const { x, y } = indexScales(components.length, [-reach, reach], width, HEIGHT);
  const marked = x(1) - x(0) >= MARK_PITCH;
  const table = (): Table => [['Index', 'Real part', 'Imaginary part'], ...components.map((z, j) => [j + 1, ...z])];
  return (
    <div>
      <div ref={ref} className="plot-frame" style={{ height: HEIGHT }}>
        {width > 0 && (
          <Plot title="Components of the eigenvector" table={table} width={width} height={HEIGHT}>
            <IndexAxes x={x} y={y} xLabel="Index i" yLabel="Component xᵢ" grid />
            {parts.map(({ name, colour, dash, shape }, part) => {
              const points = components.map((z, j): Point => [x(j + 1), y(z[part])]);
              return (
                <g key={name} style={{ color: colour }} data-series={name}>
                  <path className="plot-curve" d={line().digits(1)(points) ?? ''} strokeDasharray={dash} />
                  {marked && <path className="plot-mark" d={points.map((point) => shape(point, 3)).join('')} />}
                </g>
              );
            })}
          </Plot>
        )}
      </div>
      <div className="analysis-legend muted">
        {parts.map(({ name, colour, dash }) => (
          <Key key={name} path="M1 6H19" className="plot-curve" width={20} colour={colour} dash={dash}>
            {name}
          </Key>
        ))}
        {isReal && <span>The imaginary part is zero.</span>}
      </div>
    </div>
  );
}
