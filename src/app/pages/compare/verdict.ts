import { capitalized, formatCount, listed } from '../../../viewer/wording.ts';

export interface Score {
  name: string;
  converged: boolean;
  rotations: number;
  sweeps: number;
}

function clause(scores: Score[], unit: 'rotations' | 'sweeps'): string {
  const least = Math.min(...scores.map((score) => score[unit]));
  const others = scores.filter((score) => score[unit] > least).map((score) => formatCount(score[unit]));
  const pair = scores.length === 2;
  if (others.length === 0) return `${pair ? 'both' : 'all'} used the same number of ${unit} (${formatCount(least)})`;
  const best = scores.filter((score) => score[unit] === least).map(({ name }) => name);
  return `${listed(best)} used ${pair ? 'fewer' : 'the fewest'} ${unit} (${formatCount(least)} against ${listed(others)})`;
}

/** A run that gave up is not ranked, however little it spent. */
export function verdictOf(scores: Score[]): string {
  const finished = scores.filter(({ converged }) => converged);
  const failed = scores.filter(({ converged }) => !converged).map(({ name }) => name);
  const parts = [
    ...(failed.length > 0 ? [`${listed(failed)} did not converge`] : []),
    finished.length < 2
      ? 'there are no two finished runs to rank'
      : `${clause(finished, 'rotations')}, and ${clause(finished, 'sweeps')}`,
  ];
  return `${capitalized(parts.join('; '))}.`;
}
