import type { Tie } from '../../core/analysis/spectrum/stalled-run.ts';
import { writerFor } from './numbers.ts';

/** Why a shift cannot part two eigenvalues that it scales alike, and what would. */
export function causeOfTie({ eigenvalues, conjugate }: Omit<Tie, 'position'>): string {
  const [a, b] = eigenvalues.map(writerFor(eigenvalues));
  return conjugate
    ? `The eigenvalues ${a} and ${b} are a conjugate pair, so every real shift is equally far from both, and favours neither. A complex shift would part them.`
    : `This shift gives the eigenvalues ${a} and ${b} the same weight, so it favours neither. Another shift would part them.`;
}

/** Why the lowest of these blocks cannot converge, and what would help. The run has stalled from `firstRow` down. */
export function explainTies([{ position, eigenvalues, conjugate }, ...others]: Tie[], firstRow: number): string {
  const cause = causeOfTie({ eigenvalues, conjugate });
  const more =
    others.length === 1
      ? ` The block below row ${others[0].position + 1} is tied in the same way.`
      : ` Another ${others.length} blocks are tied in the same way.`;
  const waiting = firstRow > 1 ? ` Rows 1–${firstRow} have split off above it, and get no more sweeps.` : '';
  return `The block below row ${position + 1} cannot converge. ${cause}${others.length > 0 ? more : ''}${waiting}`;
}
