import { counted } from '../../../viewer/wording.ts';
import styles from './eigenvalues.module.css';

/** They are all alike, so one row stands for them, on every page of the table. */
export function InfiniteRow({ count, columns }: { count: number; columns: number }) {
  return (
    <tr data-testid="infinite">
      <td />
      <td className={styles.infinite} colSpan={columns - 2}>
        <strong>∞</strong> {counted(count, 'infinite eigenvalue')}
      </td>
      <td />
    </tr>
  );
}

export function InfiniteNote({ ofPolynomial }: { ofPolynomial: boolean }) {
  return (
    <p className={styles.note}>
      Eigenvalues are infinite because {ofPolynomial ? 'the leading coefficient' : 'B'} is singular to rounding error.
      Their count rests on decisions about rank, so a huge eigenvalue can be taken for an infinite one, or the other way
      round.
    </p>
  );
}
