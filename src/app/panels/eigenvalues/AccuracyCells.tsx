import { MAX_DIGITS, splitDigits, trustedDigits } from '../../../core/analysis/trusted-digits.ts';
import type { Complex } from '../../../core/numeric/complex.ts';
import { formatBound, formatReal } from '../../../core/numeric/format.ts';
import type { ErrorEstimate } from '../../../core/results/errors/estimate.ts';
import styles from './eigenvalues.module.css';

/** Until the error is known, no digit is marked. */
export function Digits({ value, error = 0, digits }: { value: number; error: number | undefined; digits?: number }) {
  const { trusted, doubtful, exponent } = splitDigits(value, error, digits);
  return (
    <>
      {trusted}
      {doubtful && (
        <span className={styles.doubtful} data-testid="doubtful-digits">
          {doubtful}
        </span>
      )}
      {exponent}
    </>
  );
}

export function AccuracyCells({ value, estimate }: { value: Complex; estimate: ErrorEstimate | undefined }) {
  if (!estimate) return <td colSpan={2} />;
  const digits = trustedDigits(value, estimate.error);
  const { condition } = estimate.reference;
  return (
    <>
      <td className={styles.condition} data-testid="condition">
        {Number.isFinite(condition) ? formatReal(condition, 2) : '∞'}
      </td>
      <td className={styles.digits} data-testid="digits" title={`The error is at most ${formatBound(estimate.error)}.`}>
        <span>{digits}</span>
        <span className={styles.bar} aria-hidden="true">
          <span style={{ width: `${(100 * digits) / MAX_DIGITS}%` }} />
        </span>
      </td>
    </>
  );
}
