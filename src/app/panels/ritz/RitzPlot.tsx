import { extent, least } from 'd3-array';
import { type ReactNode, useMemo } from 'react';
import type { RitzStage } from '../../../core/analysis/ritz-values.ts';
import type { Complex } from '../../../core/numeric/complex.ts';
import { type Axis, indexAxis, unitExponent } from '../../../react/plots/axis.ts';
import { type Look, Series } from '../../../react/plots/marks.tsx';
import { Plot } from '../../../react/plots/Plot.tsx';
import { circle, type Point, pin } from '../../../react/plots/symbols.ts';
import { formatCount } from '../../../viewer/wording.ts';

interface RitzPlotProps {
  stages: RitzStage[];
  eigenvalues: Complex[];
  current: RitzStage | undefined;
  onPick(stage: RitzStage): void;
}

const EIGENVALUE: Look = { colour: 'var(--good)', line: 'solid', weight: 1, opacity: 0.45 };
const RITZ_VALUE: Look = { colour: 'var(--accent)', fill: 'var(--accent)', shape: circle, weight: 0 };
const NOW: Look = { colour: 'var(--ink)', fill: 'var(--ink)', shape: pin, radius: 5 };

function survey(stages: RitzStage[], eigenvalues: Complex[]) {
  const finals = eigenvalues.map(([re]) => re);
  const [low = 0, high = 0] = extent([...finals, ...stages.flatMap(({ values }) => values)].filter(Number.isFinite));
  const largest = Math.max(-low, high) || 1;
  const exponent = unitExponent(largest);
  const unit = 10 ** exponent;
  // A spectrum that is nearly one point still needs ticks that can be told apart.
  const padding = Math.max(0.05 * (high / unit - low / unit), 0.01 * (largest / unit));
  const x = indexAxis('Order of the leading block', stages[stages.length - 1].order);
  const y: Axis = { label: 'Ritz value', domain: [low / unit - padding, high / unit + padding], exponent };
  return {
    ...{ x, y },
    lines: finals.map((value) => x.domain.map((end): Point => [end, value])),
    dots: stages.map(({ order, values }) => values.map((value): Point => [order, value])),
    look: { ...RITZ_VALUE, radius: Math.max(1.25, Math.min(3, 60 / x.domain[1])) },
  };
}

export function RitzPlot({ stages, eigenvalues, current, onPick }: RitzPlotProps): ReactNode {
  const { x, y, lines, dots, look } = useMemo(() => survey(stages, eigenvalues), [stages, eigenvalues]);
  return (
    <Plot
      title="Ritz values by block order"
      table={() => [[x.label, y.label], ...dots.flat()]}
      {...{ x, y }}
      height={192}
      legend={[
        { text: 'Ritz value', look: RITZ_VALUE },
        { text: 'eigenvalue', look: EIGENVALUE },
        current && { text: `now: order ${formatCount(current.order)}`, look: NOW },
      ]}
      cursor={current?.order}
      seek={{
        to: (order) => onPick(least(stages, (stage) => Math.abs(stage.order - order)) ?? stages[0]),
        step: (direction) => onPick(current ? (stages[stages.indexOf(current) + direction] ?? current) : stages[0]),
      }}
    >
      <Series points={lines} look={EIGENVALUE} />
      <Series points={dots} look={look} />
    </Plot>
  );
}
