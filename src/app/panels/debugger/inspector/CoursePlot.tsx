import type { ReactNode } from 'react';
import { linearAxis, logAxis } from '../../../../react/plots/axis.ts';
import { Series } from '../../../../react/plots/marks.tsx';
import { Plot } from '../../../../react/plots/Plot.tsx';
import { circle, type Point } from '../../../../react/plots/symbols.ts';
import { readingsTable } from '../../../../react/plots/tables.ts';
import type { Course } from './queries.ts';

interface CoursePlotProps {
  course: Course;
  index: number;
  caption: string;
}

/** A modulus over one sweep, on a log scale if it spans decades. It keeps its value between readings. */
export function CoursePlot({ course: { frames, readings }, index, caption }: CoursePlotProps): ReactNode {
  if (readings.length === 0) return null;
  const values = readings.map(({ value }) => value);
  const log = Math.max(...values) > 1000 * Math.min(...values.filter((value) => value > 0));
  const points = readings.map(({ frame, value }): Point => [frame + 1, value]);
  const stairs = points.flatMap((point, k): Point[] => (k > 0 ? [[point[0], values[k - 1]], point] : [point]));
  return (
    <Plot
      title={caption}
      table={() => readingsTable(caption, readings)}
      x={{ label: 'Step', domain: [frames.first + 0.5, frames.last + 1.5], kind: 'whole' }}
      y={{ ...(log ? logAxis(caption, values) : linearAxis(caption, [0, ...values])), pitch: 20 }}
      height={54}
      cursor={index + 1}
    >
      <Series points={[stairs]} look={{ colour: 'var(--accent)', line: 'solid' }} />
      <Series points={[points]} look={{ colour: 'var(--accent)', shape: circle, radius: 1 }} />
    </Plot>
  );
}
