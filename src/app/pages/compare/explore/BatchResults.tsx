import { batchRows, headToHead, type Quartiles } from '../../../../core/analysis/batch.ts';
import { formatReal } from '../../../../core/numeric/format.ts';
import { formatCount } from '../../../../viewer/wording.ts';
import { ColumnHeads } from '../../../ui/ColumnHeads.tsx';
import compare from '../shared/compare.module.css';
import { BatchPlot, MEASURES, type Measure } from './BatchPlot.tsx';
import { batchSentence } from './batch-sentence.ts';
import type { Batch } from './use-batch.ts';

const COLUMNS = Object.keys(MEASURES) as Measure[];

function Spread({ of }: { of: Quartiles | undefined }) {
  if (!of) return <td>none</td>;
  const [lower, median, upper] = of.map((value) =>
    value < 100 ? formatReal(value, 3) : formatCount(Math.round(value)),
  );
  return (
    <td>
      {median} <span className="muted">{`(${lower}–${upper})`}</span>
    </td>
  );
}

export function BatchResults({ cases, names }: Batch) {
  const rows = names.map((_, run) => batchRows(cases, run));
  return (
    <>
      <div data-testid="batch-verdict">
        {names.slice(1).map((other, k) => (
          <p key={other}>{batchSentence(headToHead(cases, 0, k + 1), names[0], other)}</p>
        ))}
      </div>
      <div className={compare.columns}>
        {COLUMNS.map((measure) => (
          <BatchPlot key={measure} names={names} rows={rows} measure={measure} />
        ))}
      </div>
      <p className="hint">
        Medians and quartiles of the runs that converged. Rotations are counted as in the table of costs, after the
        set-up; times include it.
      </p>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls on a narrow screen */}
      <div className={compare.table} tabIndex={0}>
        <table>
          <ColumnHeads titles={['Size', 'Run', ...Object.values(MEASURES), 'Converged']} />
          <tbody>
            {rows[0].flatMap(({ size }, k) =>
              names.map((name, run) => (
                <tr key={`${size} ${name}`}>
                  <td>{size}</td>
                  <td>{name}</td>
                  {COLUMNS.map((measure) => (
                    <Spread key={measure} of={rows[run][k][measure]} />
                  ))}
                  <td>{`${rows[run][k].converged} of ${rows[run][k].cases}`}</td>
                </tr>
              )),
            )}
          </tbody>
        </table>
      </div>
    </>
  );
}
