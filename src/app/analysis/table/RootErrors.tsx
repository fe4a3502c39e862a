import { formatReal } from '../../../core/numeric/format.ts';
import type { RootMeasures } from './use-root-report.ts';

/** The coefficient error, and what the table's column of correct digits means. */
export function RootErrors({ value: report, error, wanted, toggle }: RootMeasures) {
  const pending = wanted && !report && !error;
  return (
    <>
      <p className="verdict-error">
        <span>Coefficient error</span>
        {report?.coefficientError !== undefined && <strong>{formatReal(report.coefficientError, 2)}</strong>}
        {pending && <span className="muted">computing…</span>}
        {report && report.coefficientError === undefined && <span className="muted">needs all the roots</span>}
        {toggle && (pending || !wanted) && (
          <button type="button" onClick={toggle}>
            {pending ? 'Cancel' : 'Compute, with digits'}
          </button>
        )}
      </p>
      <p className="verdict-formula">
        max |<i>p</i>
        <sub>k</sub> − <i>q</i>
        <sub>k</sub>| / max |<i>p</i>
        <sub>k</sub>|
      </p>
      <p className="muted">
        q is the polynomial with the roots listed. Correct digits are counted against refined roots of p, whose
        coefficients are rounded to doubles.
        {report?.accuracy?.some(({ capped }) => capped) &&
          ' “≥” marks where their error bound vouches for no more, as at a multiple root.'}
        {report && !report.accuracy && ' That refinement did not finish, so none are shown.'}
        {error && ` ${error}`}
      </p>
    </>
  );
}
