import { max } from 'd3-array';
import type { ReactNode } from 'react';
import type { Stretch } from '../../core/analysis/diagnosis/diagnose.ts';
import { lengthOf } from '../../diagram/scene.ts';
import { indexAxis } from '../plots/axis.ts';
import { swatch } from '../plots/legend.tsx';
import { type Look, Series, tint, useArea } from '../plots/marks.tsx';
import { Plot } from '../plots/Plot.tsx';
import { diamond, type Point } from '../plots/symbols.ts';
import { CAUSES, headingOf } from './wording.ts';

const PLAIN = 'var(--control)';
const FLAG: Look = { colour: 'var(--accent)', fill: 'var(--accent)', shape: diamond, radius: 3.5 };
const WIDEST_BAR = 36;

function Bars({ tops, fill }: { tops: Point[]; fill: string }): ReactNode {
  const { x, y } = useArea();
  const width = Math.min(WIDEST_BAR, 0.8 * (x(2) - x(1)));
  return (
    <path fill={fill} d={tops.map(([k, top]) => `M${x(k) - width / 2} ${y(0)}V${y(top)}h${width}V${y(0)}Z`).join('')} />
  );
}

interface StretchChartProps {
  stretches: Stretch[];
  chosen: number;
  onChoose(place: number): void;
}

/** A bar for each stretch, as high as it has sweeps. */
export function StretchChart({ stretches, chosen, onChoose }: StretchChartProps): ReactNode {
  const tops = stretches.map(({ sweeps }, k): Point => [k + 1, lengthOf(sweeps)]);
  const flagged = tops.filter((_, k) => stretches[k].findings.length > 0);
  const choose = (place: number): void => onChoose(Math.max(0, Math.min(stretches.length - 1, place)));
  return (
    <Plot
      title="Stretches without a split"
      x={indexAxis('Stretch', stretches.length)}
      y={{
        label: 'Sweeps',
        domain: [0, 1.15 * (max(tops, ([, top]) => top) ?? 1)],
        kind: 'whole',
        grid: true,
        pitch: 28,
      }}
      height={90}
      table={() => [
        ['First sweep', 'Last sweep', 'First row', 'Last row', 'Causes'],
        ...stretches.map(({ sweeps, block, findings }) => [
          ...[sweeps.first, sweeps.last, block.first + 1, block.last + 1],
          findings.map(({ cause }) => CAUSES[cause]).join('; '),
        ]),
      ]}
      legend={[
        { text: 'a cause was found', look: FLAG },
        { text: 'none applies', look: swatch(PLAIN) },
      ]}
      cursor={chosen + 1}
      seek={{ to: (value) => choose(Math.round(value) - 1), step: (direction) => choose(chosen + direction) }}
      surface={{ 'aria-valuetext': headingOf(stretches[chosen]) }}
    >
      <Bars tops={tops} fill={PLAIN} />
      <Bars tops={flagged} fill={tint('--accent', 45)} />
      <Series points={[flagged]} look={FLAG} />
    </Plot>
  );
}
