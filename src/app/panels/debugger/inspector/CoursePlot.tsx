import { extent } from 'd3-array';
import { scaleLinear } from 'd3-scale';
import { formatReal } from '../../../../core/numeric/format.ts';
import { usePlotExport } from '../../export/plot-registry.ts';
import { readingsTable } from '../../export/plot-tables.ts';
import type { Course } from './queries.ts';

const [WIDTH, HEIGHT, LEFT, PAD] = [250, 50, 56, 6];

/** A modulus over one sweep, on a log scale if it spans decades. Zeros lie on the floor. */
export function CoursePlot({
  course: { frames, readings },
  index,
  caption,
}: {
  course: Course;
  index: number;
  caption: string;
}) {
  const ref = usePlotExport(caption, () => readingsTable(caption, readings), '.inspector-course figcaption');
  if (readings.length === 0) return null;
  const [low = 0, high = 0] = extent(readings, ({ value }) => value);
  const least = Math.min(...readings.map(({ value }) => value || high));
  const log = high > 1000 * least;
  const heightOf = (value: number): number => (log ? Math.log10(value || least / 10) : value);
  const x = scaleLinear([frames.first, frames.last], [LEFT, WIDTH - PAD]);
  const y = scaleLinear([heightOf(low), heightOf(high)], [HEIGHT - PAD, PAD]);
  const points = readings.map(({ frame, value }) => [x(frame), y(heightOf(value))]);
  return (
    <figure className="inspector-course">
      <svg
        ref={ref}
        viewBox={`0 0 ${WIDTH} ${HEIGHT}`}
        role="img"
        aria-label={`From ${formatReal(low)} to ${formatReal(high)}`}
      >
        {[...new Set([low, high])].map((value) => (
          <text key={value} x={LEFT - PAD} y={y(heightOf(value))}>
            {formatReal(value, 3)}
          </text>
        ))}
        <line x1={x(index)} x2={x(index)} y2={HEIGHT} />
        <path d={points.map(([px, py], k) => (k === 0 ? `M${px} ${py}` : `H${px}V${py}`)).join('')} />
        <path className="dots" d={points.map(([px, py]) => `M${px} ${py}h0`).join('')} />
      </svg>
      <figcaption className="muted">
        {caption}
        {log && ', log scale'}
      </figcaption>
    </figure>
  );
}
