import { capitalized, formatCount, listed } from '../../../viewer/wording.ts';

export interface Score {
  name: string;
  converged: boolean;
  rotations: number;
  sweeps: number;
}

/** Who spent least of this unit, and what they did. */
function ranked(scores: Score[], unit: 'rotations' | 'sweeps'): { who: string; used: string } {
  const least = Math.min(...scores.map((score) => score[unit]));
  const others = scores.filter((score) => score[unit] > least).map((score) => formatCount(score[unit]));
  const pair = scores.length === 2;
  if (others.length === 0)
    return { who: pair ? 'both' : 'all', used: `the same number of ${unit} (${formatCount(least)})` };
  return {
    who: listed(scores.filter((score) => score[unit] === least).map(({ name }) => name)),
    used: `${pair ? 'fewer' : 'the fewest'} ${unit} (${formatCount(least)} against ${listed(others)})`,
  };
}

function rankingOf(scores: Score[]): string {
  const [rotations, sweeps] = [ranked(scores, 'rotations'), ranked(scores, 'sweeps')];
  const link = sweeps.who === rotations.who ? ' and' : `, and ${sweeps.who} used`;
  return `${rotations.who} used ${rotations.used}${link} ${sweeps.used}`;
}

/** A run that gave up is not ranked, however little it spent. */
export function verdictOf(scores: Score[]): string {
  const finished = scores.filter(({ converged }) => converged);
  const failed = scores.filter(({ converged }) => !converged).map(({ name }) => name);
  const parts = [
    ...(failed.length > 0 ? [`${listed(failed)} did not converge`] : []),
    finished.length < 2 ? 'there are no two finished runs to rank' : rankingOf(finished),
  ];
  return `${capitalized(parts.join('; '))}.`;
}
