import type { HeadToHead } from '../../../../core/analysis/batch.ts';
import { formatReal } from '../../../../core/numeric/format.ts';
import { counted } from '../../../../viewer/wording.ts';

export function batchSentence(
  { cases, rotations, sweeps, fewer, more }: HeadToHead,
  name: string,
  other: string,
): string {
  if (cases === 0) return `There was no case in which both ${name} and ${other} converged.`;
  const ratios = Object.entries({ rotations, sweeps }).flatMap(([what, ratio]) =>
    ratio === undefined ? [] : `${formatReal(ratio, 3)} times the ${what}`,
  );
  return [
    `Both converged in ${counted(cases, 'case')}.`,
    ratios.length > 0 && `In the median, ${name} took ${ratios.join(' and ')} of ${other}.`,
    rotations === undefined && 'Rotations cannot be compared, since a run counted none.',
    `${name} took fewer sweeps in ${counted(fewer, 'case')}, ${other} in ${more}, and they tied in ${cases - fewer - more}.`,
  ]
    .filter(Boolean)
    .join(' ');
}
