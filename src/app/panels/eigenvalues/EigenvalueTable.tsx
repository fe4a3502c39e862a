import { useState } from 'react';
import type { Discovery } from '../../../core/analysis/discoveries.ts';
import { abs } from '../../../core/numeric/complex.ts';
import { formatCount } from '../../../viewer/wording.ts';
import { AccuracyCells, Digits } from './AccuracyCells.tsx';
import { TrustNote, TrustWarning } from './TrustNotes.tsx';
import type { Estimates } from './use-error-estimates.ts';
import './table.css';

interface EigenvalueTableProps {
  discoveries: Discovery[];
  estimates: Estimates;
  /** Of the current frame. */
  index: number;
  onSeek(frameIndex: number): void;
  /** The eigenvalue whose vector is shown. Undefined if there can be no vectors. */
  chosen: Discovery | undefined;
  onChoose(place: number): void;
}

const PAGE_SIZE = 10;
const MODULUS_DIGITS = 6;

/** The sign hangs in the margin, so that the digits line up. */
const PartCell = ({ value, error }: { value: number; error: number | undefined }) => (
  <td className={value < 0 ? 'eigenvalue-part negative' : 'eigenvalue-part'}>
    <Digits value={value} error={error} />
  </td>
);

const foundIn = ({ sweep, rescued }: Discovery): string =>
  rescued ? 'refinement' : sweep === 0 ? 'set-up' : `sweep ${formatCount(sweep)}`;

function Pager({ page, count, onPage }: { page: number; count: number; onPage(page: number): void }) {
  const lastPage = Math.ceil(count / PAGE_SIZE) - 1;
  return (
    <nav className="eigenvalue-pager" aria-label="Pages of eigenvalues">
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

export function EigenvalueTable({ discoveries, estimates, index, onSeek, chosen, onChoose }: EigenvalueTableProps) {
  const [turned, setTurned] = useState({ discoveries, page: 0 });
  const page = turned.discoveries === discoveries ? turned.page : 0;
  if (discoveries.length === 0) return <p className="eigenvalue-none muted">No eigenvalue was found.</p>;
  const measured = estimates.wanted && !estimates.error;
  const shown = estimates.value?.slice(page * PAGE_SIZE, (page + 1) * PAGE_SIZE) ?? [];
  return (
    <div className="eigenvalue-table">
      <TrustWarning {...estimates} />
      <div className="eigenvalue-scroll">
        <table aria-label="Eigenvalues">
          <thead>
            <tr>
              <th scope="col">Row</th>
              <th scope="col" className="eigenvalue-part">
                Real part
              </th>
              <th scope="col" className="eigenvalue-part">
                Imaginary part
              </th>
              <th scope="col" className="eigenvalue-modulus">
                Modulus
              </th>
              {measured && (
                <>
                  <th scope="col" className="eigenvalue-condition">
                    Condition number
                  </th>
                  <th scope="col" className="eigenvalue-digits">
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
                      onClick={() => onChoose(page * PAGE_SIZE + k)}
                    >
                      {row + 1}
                    </button>
                  ) : (
                    row + 1
                  )}
                </th>
                <PartCell value={value[0]} error={shown[k]?.error} />
                <PartCell value={value[1]} error={shown[k]?.error} />
                <td className="eigenvalue-modulus">
                  <Digits value={abs(value)} error={shown[k]?.error} digits={MODULUS_DIGITS} />
                </td>
                {measured && <AccuracyCells value={value} estimate={shown[k]} />}
                <td>
                  <button
                    type="button"
                    className="link"
                    title="Go to the step that finds it"
                    onClick={() => onSeek(frame)}
                  >
                    {foundIn(discoveries[page * PAGE_SIZE + k])}
                  </button>
                </td>
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      {discoveries.length > PAGE_SIZE && (
        <Pager page={page} count={discoveries.length} onPage={(next) => setTurned({ discoveries, page: next })} />
      )}
      <TrustNote {...estimates} />
    </div>
  );
}
