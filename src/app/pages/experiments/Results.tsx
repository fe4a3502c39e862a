import { memo, type ReactNode } from 'react';
import { isNumericColumn, isPrinted, readableCell } from '../../../experiments/presentation.ts';
import type { ResultTable, Verdict } from '../../../experiments/shared/experiment.ts';
import { writeCsv } from '../../../formats/write-table.ts';
import { counted } from '../../../viewer/wording.ts';
import type { ExperimentResult } from '../../../viewer/worker/experiments.ts';
import { download } from '../../panels/export/download.ts';
import styles from './experiments.module.css';
import { facetsOf } from './facets.ts';
import { TablePlot } from './TablePlot.tsx';

/** A longer table scrolls, so that its plots stay in reach. */
const MAX_OPEN_ROWS = 24;

const AGREEMENTS: Record<Verdict['agreement'], { text: string; className?: string }> = {
  agrees: { text: '✓ Agrees', className: 'good' },
  'partly agrees': { text: '≈ Partly agrees' },
  differs: { text: '✗ Differs', className: 'bad' },
  'not comparable': { text: '– Not comparable', className: 'muted' },
};

/** Results never change order, so a place in a list is a sound key. */
const numbered = <Item,>(items: Item[]): [number, Item][] => [...items.entries()];

function TableCard({ table, fileName }: { table: ResultTable; fileName: string }): ReactNode {
  const { title, columns, rows, plots = [] } = table;
  const long = rows.length > MAX_OPEN_ROWS;
  const classes = columns.map(
    (header, j) => `${isNumericColumn(rows, j) ? styles.numeric : ''} ${isPrinted(header) ? styles.printed : ''}`,
  );
  return (
    <section className={`card ${styles.stack}`}>
      <header className={styles.row}>
        <h3>{title}</h3>
        <button
          type="button"
          aria-label={`Download CSV: ${title}`}
          onClick={() => download(fileName, writeCsv([columns, ...rows]))}
        >
          Download CSV
        </button>
      </header>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must be able to scroll it */}
      <section className={`${styles.table} ${long ? styles.long : ''}`} aria-label={title} tabIndex={0}>
        <table>
          <thead>
            <tr>
              {numbered(columns).map(([j, header]) => (
                <th key={j} scope="col" className={classes[j]}>
                  {header}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {numbered(rows).map(([i, row]) => (
              <tr key={i}>
                {numbered(classes).map(([j, className]) => (
                  <td key={j} className={className}>
                    {readableCell(row[j])}
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </section>
      {long && <p className="hint muted">{counted(rows.length, 'row')}: scroll the table for the rest.</p>}
      {columns.some(isPrinted) && (
        <p className="hint muted">
          Shaded columns in italics hold the paper's own figures. The rest was computed here.
        </p>
      )}
      {plots.length > 0 && (
        <div className={styles.plots}>
          {numbered(plots.flatMap((plot) => facetsOf(table, plot))).map(([k, facet]) => (
            <TablePlot key={k} facet={facet} />
          ))}
        </div>
      )}
    </section>
  );
}

export const Results = memo(({ result }: { result: ExperimentResult }): ReactNode => {
  const { experiment, size, seed } = result.selection;
  return (
    <>
      <section className={`card ${styles.stack}`} aria-label="Verdicts">
        <h3 aria-live="polite">
          What the {size} run with seed {seed} found
        </h3>
        {result.reading && <p className="muted">{result.reading}</p>}
        {numbered(result.verdicts).map(([k, { claim, measured, agreement }]) => (
          <div key={k} className={styles.verdict}>
            <strong className={AGREEMENTS[agreement].className}>{AGREEMENTS[agreement].text}</strong>
            <dl>
              <dt>Claim</dt>
              <dd>{claim}</dd>
              <dt>Measured</dt>
              <dd>{measured}</dd>
            </dl>
          </div>
        ))}
      </section>
      {numbered(result.tables).map(([k, table]) => (
        <TableCard key={k} table={table} fileName={`${experiment}-${size}-seed-${seed}-table-${k + 1}.csv`} />
      ))}
    </>
  );
});
