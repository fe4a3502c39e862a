import type { Tone } from '../shapes.ts';

/** For white paper, whatever the page's theme. */
export const PRINT_COLOURS: Record<Tone, string> = {
  ink: '1e2230',
  muted: '5b6170',
  faint: 'a9acb5',
  grid: 'efede8',
  accent: 'c23c09',
  ghost: 'efbfaa',
  wash: 'fdeee6',
  good: '1c7246',
  'good-wash': 'e2f3e9',
  region: '1763ab',
};
