import { greatest } from 'd3-array';
import { formatBound } from '../../../core/numeric/format.ts';
import { ILL_CONDITIONED, MAX_ESTIMATED_ORDER } from '../../../core/problems/limits.ts';
import { PanelLink } from '../../../react/parts/PanelLink.tsx';
import { counted, formatCount } from '../../../viewer/wording.ts';
import styles from './eigenvalues.module.css';
import type { Estimates } from './use-error-estimates.ts';

/** Shown only if some eigenvalue may have lost half of its digits. */
export function TrustWarning({ value: estimates = [] }: Estimates) {
  const doubtful = estimates.filter((estimate) => estimate.doubtful);
  const worst = greatest(doubtful, ({ error }) => error);
  if (!worst) return null;
  return (
    <p className={styles.warning} role="status" data-testid="trust-warning">
      <strong>Warning.</strong> {counted(doubtful.length, 'eigenvalue')} may have lost about half of{' '}
      {doubtful.length === 1 ? 'its' : 'their'} digits or more, and could be off by as much as{' '}
      {formatBound(worst.error)}.{' '}
      {worst.reference.condition >= ILL_CONDITIONED
        ? 'The problem is ill conditioned: a change as small as a rounding error can move its eigenvalues far.'
        : 'The condition number does not explain that, so another method or other options may do better.'}{' '}
      <PanelLink to="pseudospectra" enlarged>
        See how far rounding reaches
      </PanelLink>{' '}
      <PanelLink to="diagnosis">Read the diagnosis</PanelLink>
    </p>
  );
}

/** What the table's marks mean, or why it has none. */
export function TrustNote({ value, error, polynomial, pair, possible, pending, button }: Estimates) {
  if (!possible || error) {
    const reason = error ?? `That is possible up to order ${formatCount(MAX_ESTIMATED_ORDER)}.`;
    return (
      <p className={styles.note} data-testid="trust-note">
        These digits have not been checked. {reason}
      </p>
    );
  }
  if (!value) {
    return (
      <p className={styles.note} data-testid="trust-note">
        {pending ? 'Checking the digits…' : 'These digits have not been checked.'}{' '}
        {button('Check the digits', 'Cancel the check')}
      </p>
    );
  }
  return (
    <p className={styles.note} data-testid="trust-note">
      Digits that are <span className={styles.doubtful}>grey and underlined</span> cannot be trusted. The condition
      number says how many times{' '}
      {polynomial
        ? 'a small relative change of the coefficients can be magnified in the root.'
        : `a small change of the ${pair ? 'matrices' : 'matrix'}, after balancing, can be magnified in the eigenvalue.`}
    </p>
  );
}
