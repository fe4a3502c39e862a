import { formatReal } from '../../../core/numeric/format.ts';
import type { RootMeasures } from './use-root-report.ts';

/** How far the polynomial with the run's roots is from the given one. */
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
            {pending ? 'Cancel' : 'Compute'}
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
        q is the polynomial with the roots listed.
        {error && ` ${error}`}
      </p>
    </>
  );
}
