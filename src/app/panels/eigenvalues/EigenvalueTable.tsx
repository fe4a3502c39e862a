import type { Discovery } from '../../../core/analysis/discoveries.ts';
import { abs } from '../../../core/numeric/complex.ts';
import { useViewer } from '../../../react/hooks/viewer.tsx';
import { useStateFor } from '../../../react/parts/state.ts';
import type { ShownRun } from '../../../react/parts/with-run.tsx';
import { formatCount } from '../../../viewer/wording.ts';
import { obstacleToVectors, useChoice } from '../vectors/choice.ts';
import { AccuracyCells, Digits } from './AccuracyCells.tsx';
import styles from './eigenvalues.module.css';
import { InfiniteNote, InfiniteRow } from './InfiniteValues.tsx';
import { TrustNote, TrustWarning } from './TrustNotes.tsx';
import { useErrorEstimates } from './use-error-estimates.ts';

const PAGE_SIZE = 10;
const MODULUS_DIGITS = 6;

/** The sign hangs in the margin, so that the digits line up. */
const PartCell = ({ value, error }: { value: number; error: number | undefined }) => (
  <td className={styles.part} data-negative={value < 0} data-testid="part">
    <Digits value={value} error={error} />
  </td>
);

const foundIn = ({ sweep, rescued }: Discovery): string =>
  rescued ? 'refinement' : sweep === 0 ? 'set-up' : `sweep ${formatCount(sweep)}`;

function Pager({ page, count, onPage }: { page: number; count: number; onPage(page: number): void }) {
  const lastPage = Math.ceil(count / PAGE_SIZE) - 1;
  return (
    <nav className={styles.pager} aria-label="Pages of eigenvalues">
      <span className="muted">
        {formatCount(page * PAGE_SIZE + 1)}–{formatCount(Math.min(count, (page + 1) * PAGE_SIZE))} of{' '}
        {formatCount(count)}
      </span>
      {lastPage > 2 && (
        <input
          type="range"
          aria-label="Page"
          min={1}
          max={lastPage + 1}
          value={page + 1}
          onChange={(event) => onPage(event.target.valueAsNumber - 1)}
        />
      )}
      <button type="button" aria-label="Previous page" disabled={page === 0} onClick={() => onPage(page - 1)}>
        ‹
      </button>
      <button type="button" aria-label="Next page" disabled={page === lastPage} onClick={() => onPage(page + 1)}>
        ›
      </button>
    </nav>
  );
}

export function EigenvalueTable({ spec, run, frame: { index } }: ShownRun) {
  const viewer = useViewer();
  const estimates = useErrorEstimates(spec, run);
  const { discoveries, chosen: place, choose } = useChoice(run);
  const chosen = obstacleToVectors(run) ? undefined : discoveries[place];
  const [page = 0, setPage] = useStateFor<number>(discoveries);
  const { infinite = 0, singular } = run.result;
  if (discoveries.length + infinite === 0) {
    const words = singular
      ? 'Every number λ makes the determinant zero, so none is listed.'
      : 'No eigenvalue was found.';
    return <p className={styles.none}>{words}</p>;
  }
  const measured = estimates.pending || estimates.value !== undefined;
  const shown = estimates.value?.slice(page * PAGE_SIZE, (page + 1) * PAGE_SIZE) ?? [];
  return (
    <div className={styles.table}>
      <TrustWarning {...estimates} />
      <div className="table-box">
        <table aria-label="Eigenvalues">
          <thead>
            <tr>
              <th scope="col">Row</th>
              <th scope="col" className={styles.part}>
                Real part
              </th>
              <th scope="col" className={styles.part}>
                Imaginary part
              </th>
              <th scope="col" className={styles.modulus}>
                Modulus
              </th>
              {measured && (
                <>
                  <th scope="col" className={styles.condition}>
                    Condition number
                  </th>
                  <th scope="col" className={styles.digits}>
                    Trusted digits
                  </th>
                </>
              )}
              <th scope="col">Found in</th>
            </tr>
          </thead>
          <tbody>
            {discoveries.slice(page * PAGE_SIZE, (page + 1) * PAGE_SIZE).map(({ value, row, frame }, k) => (
              <tr key={row} data-found={frame <= index} data-chosen={row === chosen?.row}>
                <th scope="row">
                  {chosen ? (
                    <button
                      type="button"
                      className="link"
                      title="Show its eigenvector"
                      aria-label={`Show the eigenvector of row ${row + 1}`}
                      aria-pressed={row === chosen.row}
                      onClick={() => choose(page * PAGE_SIZE + k)}
                    >
                      {row + 1}
                    </button>
                  ) : (
                    row + 1
                  )}
                </th>
                <PartCell value={value[0]} error={shown[k]?.error} />
                <PartCell value={value[1]} error={shown[k]?.error} />
                <td className={styles.modulus}>
                  <Digits value={abs(value)} error={shown[k]?.error} digits={MODULUS_DIGITS} />
                </td>
                {measured && <AccuracyCells value={value} estimate={shown[k]} />}
                <td>
                  <button
                    type="button"
                    className="link"
                    title="Go to the step that finds it"
                    onClick={() => viewer.seek(frame)}
                  >
                    {foundIn(discoveries[page * PAGE_SIZE + k])}
                  </button>
                </td>
              </tr>
            ))}
            {infinite > 0 && <InfiniteRow count={infinite} columns={measured ? 7 : 5} />}
          </tbody>
        </table>
      </div>
      {discoveries.length > PAGE_SIZE && <Pager page={page} count={discoveries.length} onPage={setPage} />}
      {discoveries.length > 0 && <TrustNote {...estimates} />}
      {infinite > 0 && <InfiniteNote ofPolynomial={run.kind !== 'pencil'} />}
    </div>
  );
}
