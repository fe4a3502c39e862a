import { type ReactNode, useMemo } from 'react';
import type { Reading } from '../../core/analysis/diagnostic-series.ts';
import { formatReal } from '../../core/numeric/format.ts';
import { formatCount } from '../../viewer/wording.ts';
import { useShown, useViewer } from '../hooks/viewer.tsx';
import { indexAxis, linearAxis, logAxis } from './axis.ts';
import { type Look, Series } from './marks.tsx';
import { Plot } from './Plot.tsx';
import { circle, type Point } from './symbols.ts';
import { readingsTable } from './tables.ts';

interface LinePlotProps {
  /** Memoized, finite, and in the order of their frames. */
  readings: Reading[];
  scale: 'linear' | 'log';
  /** Of the vertical axis. */
  label: string;
  title?: string;
  /** The heading of the readings in the plot's table. */
  quantity?: string;
  /** Stands in the legend. */
  remark?: string | false;
}

const LOOK: Look = { colour: 'var(--accent)', line: 'solid', shape: circle, radius: 2, weight: 1 };

/** One quantity against the steps of the run. A click goes to a step, and an arrow key to the next reading. */
export function LinePlot(props: LinePlotProps): ReactNode {
  const { readings, scale, label, title = label, quantity = label, remark } = props;
  const viewer = useViewer();
  const { run, frame } = useShown();
  const { y, points } = useMemo(() => {
    const values = readings.map(({ value }) => value);
    return {
      y: scale === 'log' ? logAxis(label, values) : linearAxis(label, [0, ...values]),
      points: [readings.map((one): Point => [one.frame + 1, one.value])],
    };
  }, [readings, scale, label]);
  const last = readings.findLast((one) => one.frame <= frame.index);
  const neighbour = (direction: number): Reading | undefined =>
    direction > 0
      ? readings.find((one) => one.frame > frame.index)
      : readings.findLast((one) => one.frame < frame.index);
  return (
    <Plot
      title={title}
      table={() => readingsTable(quantity, readings)}
      x={indexAxis('Step', run.length)}
      y={y}
      height={128}
      legend={[
        last
          ? { name: formatReal(last.value, 3), text: `at step ${formatCount(last.frame + 1)}`, alone: true }
          : { text: 'No reading yet', alone: true },
        remark ? { text: remark } : undefined,
      ]}
      cursor={frame.index + 1}
      seek={{
        to: (step) => viewer.seek(Math.max(0, Math.min(run.length - 1, Math.round(step) - 1))),
        step: (direction) => viewer.seek(neighbour(direction)?.frame ?? frame.index),
      }}
      notice={readings.length === 0 && 'The steps measured have nothing of this kind.'}
    >
      <Series points={points} look={LOOK} name={label} />
    </Plot>
  );
}
