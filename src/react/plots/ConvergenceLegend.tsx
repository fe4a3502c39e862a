import { memo } from 'react';
import { convergenceCurves, workOf } from '../../core/analysis/convergence.ts';
import { counted } from '../../viewer/wording.ts';
import { type ConvergenceSeries, curveStride, MARK_SHAPES } from './ConvergencePlot.tsx';
import { KEY_CENTRE, Key } from './Key.tsx';

export interface LegendSeries extends ConvergenceSeries {
  /** Follows the totals. */
  remark?: string;
}

const MARK_NAMES = { exceptional: 'exceptional shift', fallback: 'fallback step' };

/** The totals of each series, and the meaning of the marks that occur. `width` is that of the plot. */
export const ConvergenceLegend = memo(function ConvergenceLegend(props: { series: LegendSeries[]; width: number }) {
  const { series, width } = props;
  const curves = series.map(({ sweeps }) => convergenceCurves(sweeps, 'sweeps'));
  const marks = new Set(curves.flat(2).map(({ mark }) => mark));
  return (
    <>
      {series.map(({ name, sweeps, colour, dash, remark }, k) => {
        const stride = curveStride(curves[k].length, width);
        const totals = [
          counted(sweeps.length, 'sweep'),
          counted(workOf(sweeps, sweeps.length, 'rotations'), 'rotation'),
          stride > 1 && `1 curve in ${stride} drawn`,
          remark,
        ];
        return (
          <Key key={colour} path="M1 6H19" className="plot-curve" width={20} colour={colour} dash={dash}>
            <strong style={{ color: colour }}>{name}</strong> {totals.filter(Boolean).join(', ')}
          </Key>
        );
      })}
      {(['exceptional', 'fallback'] as const)
        .filter((mark) => marks.has(mark))
        .map((mark) => (
          <Key key={mark} path={MARK_SHAPES[mark](KEY_CENTRE, 3.5)} className="plot-mark">
            {MARK_NAMES[mark]}
          </Key>
        ))}
    </>
  );
});
