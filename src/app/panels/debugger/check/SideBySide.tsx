import type { ReactNode } from 'react';
import type { Pair } from '../../../../core/analysis/check/compare.ts';
import { differs } from '../../../../core/analysis/check/compare.ts';
import { MEANINGLESS_TOLERANCE, type Rotation } from '../../../../core/analysis/check/log.ts';
import { formatReal, formatScalar } from '../../../../core/numeric/format.ts';
import { useViewer, useViewerState } from '../../../../react/hooks/viewer.tsx';
import { ColumnHeads } from '../../../ui/ColumnHeads.tsx';
import styles from './check.module.css';

const ROWS = 7;

const describe = (g?: Rotation): string =>
  g ? `row ${g.row + 1}: c = ${formatScalar(g.c)}, s = ${formatScalar(g.s)}` : 'none';

function sideOf(pair: Pair, side: 'ours' | 'theirs', open: boolean): ReactNode {
  if (pair.kind === 'rotation') return describe(pair[side]);
  if (pair.kind === 'product') return 'the whole sweep';
  const entries = pair.entries?.filter(({ gap }, i) => i === 0 || (open && gap > pair.tolerance));
  return entries?.map(({ row, column, ...values }) => (
    <div key={`${row} ${column}`}>
      entry ({row + 1}, {column + 1}): {formatScalar(values[side], 6)}
    </div>
  ));
}

function verdictOn(pair: Pair): ReactNode {
  if (differs(pair)) return <td className="bad">✗ differs</td>;
  return pair.tolerance > MEANINGLESS_TOLERANCE ? (
    <td className="muted">? unsure</td>
  ) : (
    <td className="good">✓ agrees</td>
  );
}

/** The comparisons around the current step. */
export function SideBySide({ pairs }: { pairs: Pair[] }): ReactNode {
  const { seek } = useViewer();
  const step = useViewerState((state) => state.step);
  const faulty = pairs.findIndex((pair) => pair.frame === step && differs(pair));
  const current = faulty >= 0 ? faulty : pairs.findLastIndex(({ frame }) => frame <= step);
  const first = Math.max(0, Math.min(pairs.length - ROWS, current - Math.floor(ROWS / 2)));
  return (
    <div className={styles.table}>
      <table>
        <caption className="hint">
          Rotations are shown as logged; matrix entries are those that differ most, in our phases.
        </caption>
        <ColumnHeads titles={['Step', 'Sweep', 'Ours', 'Yours', 'Line', 'Gap', 'Verdict']} />
        <tbody>
          {pairs.slice(first, first + ROWS).map((pair, i) => (
            <tr
              key={`${pair.kind} ${pair.frame} ${pair.line} ${pair.ours?.row} ${pair.theirs?.row}`}
              aria-current={first + i === current}
              onClick={() => seek(pair.frame)}
            >
              <td>
                <button type="button" aria-label={`Go to step ${pair.frame + 1}`}>
                  {pair.frame + 1}
                </button>
              </td>
              <td>{pair.sweep}</td>
              <td>{sideOf(pair, 'ours', first + i === current)}</td>
              <td>{sideOf(pair, 'theirs', first + i === current)}</td>
              <td>{pair.line}</td>
              <td title={`Tolerance ${formatReal(pair.tolerance, 2)}`}>{formatReal(pair.gap, 2)}</td>
              {verdictOn(pair)}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
