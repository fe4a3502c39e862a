import { extent, least } from 'd3-array';
import { useMemo } from 'react';
import type { RitzStage } from '../../../core/analysis/ritz-values.ts';
import type { Complex } from '../../../core/numeric/complex.ts';
import type { Table } from '../../../formats/write-table.ts';
import { IndexAxes, indexScales } from '../../../react/plots/IndexAxes.tsx';
import { Plot } from '../../../react/plots/Plot.tsx';
import { unitExponent } from '../../../react/plots/plane-window.ts';
import { seeking } from '../../../react/plots/seeking.ts';
import { circle, type Point, thin } from '../../../react/plots/symbols.ts';
import { powerOfTen } from '../../../viewer/wording.ts';

interface RitzPlotProps {
  stages: RitzStage[];
  eigenvalues: Complex[];
  current: RitzStage | undefined;
  width: number;
  height: number;
  onPick(stage: RitzStage): void;
}

function layOut(stages: RitzStage[], eigenvalues: Complex[], width: number, height: number) {
  const finals = eigenvalues.map(([re]) => re);
  const [low = 0, high = 0] = extent([...finals, ...stages.flatMap(({ values }) => values)].filter(Number.isFinite));
  const largest = Math.max(-low, high) || 1;
  const exponent = unitExponent(largest);
  const unit = 10 ** exponent;
  // A spectrum that is nearly one point still needs ticks that can be told apart.
  const padding = Math.max(0.05 * (high / unit - low / unit), 0.01 * (largest / unit));
  const count = stages[stages.length - 1].order;
  const scales = indexScales(count, [low / unit - padding, high / unit + padding], width, height);
  const { x, y } = scales;
  const radius = Math.max(1.25, Math.min(3, 60 / count));
  const place = (at: number, values: number[], pitch: number): Point[] =>
    thin(
      values.filter(Number.isFinite).map((value): Point => [at, y(value / unit)]),
      (point) => point,
      pitch,
    );
  const [left, right] = x.range();
  const lines = place(left, finals, 2).map((point) => `M${point.join(' ')}H${right}`);
  const dots = stages.flatMap(({ order, values }) => place(x(order), values, 1).map((point) => circle(point, radius)));
  return { scales, exponent, lines: lines.join(''), dots: dots.join('') };
}

export function RitzPlot({ stages, eigenvalues, current, width, height, onPick }: RitzPlotProps) {
  const { scales, exponent, lines, dots } = useMemo(
    () => layOut(stages, eigenvalues, width, height),
    [stages, eigenvalues, width, height],
  );
  const [bottom, top] = scales.y.range();
  const interaction = seeking(
    scales.x,
    (current ?? stages[0]).order,
    (order) => onPick(least(stages, (stage) => Math.abs(stage.order - order)) ?? stages[0]),
    (direction) => onPick(current ? (stages[stages.indexOf(current) + direction] ?? current) : stages[0]),
  );
  const yLabel = exponent === 0 ? 'Ritz value' : `Ritz value / ${powerOfTen(exponent)}`;
  const table = (): Table => [
    ['Order of the leading block', 'Ritz value'],
    ...stages.flatMap(({ order, values }) => values.map((value) => [order, value])),
  ];
  return (
    <Plot title="Ritz values by block order" {...{ table, width, height, ...interaction }}>
      <IndexAxes {...scales} xLabel="Order of the leading block" yLabel={yLabel} grid={false} />
      <path className="ritz-eigenvalues" d={lines} />
      {current && <path className="plot-cursor" d={`M${scales.x(current.order)} ${bottom}V${top}l-3 -5h6l-3 5`} />}
      <path className="ritz-values" d={dots} />
    </Plot>
  );
}
